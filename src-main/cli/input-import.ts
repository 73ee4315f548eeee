// Imports drawings on several threads. Each claims the next file from a shared counter, so none waits for another.
import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { sumOf } from '../../src-core/collections';
import { importAnyDrawing } from '../../src-core/drawing/import-drawing';
import type { ImportOptions } from '../../src-core/drawing/options';
import { InputError } from '../../src-core/input-error';
import { importThreads } from '../../src-core/intake/import-threads';
import type { ImportResult } from '../../src-core/intake/intake';
import { APP_ROOT } from '../services/installation';
import { readBounded } from '../services/read-files';
import { asBriefWork } from './brief-work';

export interface ImportTask {
  /** The largest first, so that no thread starts a long file as the others end. */
  paths: string[];
  options: ImportOptions;
  /** One shared number: the index of the next path that no thread has claimed. */
  next: Int32Array;
}

export interface ImportAnswer {
  path: string;
  result: ImportResult;
}

const WORKER_FILE = join(APP_ROOT, 'out', 'node', 'importer.js');
/** About two seconds of importing. */
const MOST_BRIEF_BYTES = 8 * 2 ** 20;

async function importFile(path: string, options: ImportOptions): Promise<ImportResult> {
  try {
    return { drawing: await importAnyDrawing(path, await readBounded(path), options) };
  } catch (error) {
    if (error instanceof InputError) return { error: error.words };
    throw error;
  }
}

export async function importUnclaimed(
  { paths, options, next }: ImportTask,
  answer: (answer: ImportAnswer) => void,
): Promise<void> {
  for (let i; (i = Atomics.add(next, 0, 1)) < paths.length;)
    answer({ path: paths[i], result: await importFile(paths[i], options) });
}

/** In the order of `paths`, which must all differ. */
export async function importFiles(
  paths: string[],
  options: ImportOptions,
  mostThreads = Infinity,
  cores = availableParallelism(),
): Promise<ImportResult[]> {
  const sizes = new Map(paths.map((path) => [path, statSync(path, { throwIfNoEntry: false })?.size ?? 0]));
  const largestFirst = [...sizes].sort((a, b) => b[1] - a[1]).map(([path]) => path);
  const task: ImportTask = { paths: largestFirst, options, next: new Int32Array(new SharedArrayBuffer(4)) };
  const threads = Math.min(mostThreads, importThreads([...sizes.values()], cores));
  const brief = threads === 1 && sumOf([...sizes.values()], (size) => size) <= MOST_BRIEF_BYTES;
  const results = new Map<string, ImportResult>();
  const workers = Array.from({ length: threads - 1 }, () => new Worker(WORKER_FILE, { workerData: task }));

  await new Promise<void>((resolve, reject) => {
    const hear = ({ path, result }: ImportAnswer): void => {
      if (results.set(path, result).size === paths.length) resolve();
    };
    // What a failed worker had claimed is imported here afterwards, where a fault is reported like any other.
    const ended = workers.map(
      (worker) => new Promise((end) => worker.on('message', hear).on('error', end).on('exit', end)),
    );
    const importHere = (): Promise<void> => importUnclaimed(task, hear);
    Promise.all([brief ? asBriefWork(importHere) : importHere(), ...ended]).then(() => resolve(), reject);
  }).finally(() => workers.forEach((worker) => void worker.terminate()));

  const ordered: ImportResult[] = [];
  for (const path of paths) ordered.push(results.get(path) ?? (await importFile(path, options)));
  return ordered;
}
