import { sumOf } from '../collections';

/** A thread takes about as long to start and warm up as this much DXF takes to import. */
const BYTES_PER_THREAD = 500_000;
/** Until a thread has read this much, the engine keeps a second core busy compiling for it and collecting its garbage. */
const BYTES_TO_NEED_ONE_CORE = 16 * 2 ** 20;
/** A drawing near the limits needs gigabytes, so the largest files are not all read at once. */
const MOST_BYTES_AT_ONCE = 100 * 2 ** 20;
const MOST_THREADS = 8;

/** How many threads should import files of these sizes. At least one. */
export function importThreads(sizes: number[], cores: number): number {
  const largest = sizes.reduce((most, size) => Math.max(most, size), 1);
  const total = sumOf(sizes, (size) => size);
  // The first thread is busy with the largest file, so only the rest can be shared out.
  const worthwhile = 1 + Math.floor((total - largest) / BYTES_PER_THREAD);
  const room = Math.min(cores, Math.floor(Math.max(cores / 2, total / BYTES_TO_NEED_ONE_CORE)));
  return Math.max(1, Math.min(worthwhile, sizes.length, room, MOST_THREADS, Math.floor(MOST_BYTES_AT_ONCE / largest)));
}
