// How the solver's 1.5 GB are shared out. Every thread has its own heap, tables and fields.
import type { ResourceLimits } from 'node:worker_threads';

export const MAX_THREADS = 8;

// In megabytes, as measured on jobs of thousands of parts. The rest is for the coordinator, and a reserve.
const FOR_ALL_THREADS = 1150;
const HEAP_AND_TABLES = 105;
const MOST_FIELDS = 280;

export function fieldMegabytes(threads: number): number {
  return Math.min(MOST_FIELDS, FOR_ALL_THREADS / Math.min(threads, MAX_THREADS) - HEAP_AND_TABLES);
}

export function heapLimits(threads: number): ResourceLimits {
  return {
    // Building fields makes much short-lived garbage, which a larger nursery collects more cheaply.
    maxYoungGenerationSizeMb: threads <= 2 ? 48 : threads <= 4 ? 24 : 12,
    // Far above any need, but under a limit this low V8 lets less garbage gather before it collects.
    maxOldGenerationSizeMb: 768,
  };
}
