// Making a PDF blocks its thread, so it has one of its own, and the command line still hears signals.
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { PdfNews, PdfTask } from '../../src-core/formats/report/pdf-task';
import { InputError } from '../../src-core/input-error';
import { SOLVER_FILE } from '../services/installation';
import { clearProgress, showProgress, tell } from './terminal';

const WORKER_FILE = join(dirname(SOLVER_FILE), 'report.js');
/** A log has no progress bar, so it gets a line this often. */
const LOG_EVERY_MS = 3000;

/** Null when SIGINT or SIGTERM stopped it. */
export function makePdf(task: PdfTask, path: string): Promise<Uint8Array | null> {
  const worker = new Worker(WORKER_FILE, { workerData: task });
  let [percent, stopped] = [0, false];
  const stop = (): void => {
    stopped = true;
    void worker.terminate();
  };
  const progress = (): string => `Writing ${path}: ${percent}%`;
  const log = setInterval(() => process.stderr.isTTY || tell(progress()), LOG_EVERY_MS);
  process.on('SIGINT', stop).on('SIGTERM', stop);
  if (!process.stderr.isTTY) tell(`Writing ${path}.`);
  return new Promise<Uint8Array | null>((resolve, reject) => {
    worker.on('error', reject);
    worker.on('exit', () => (stopped ? resolve(null) : reject(new Error(`The thread for ${path} ended early.`))));
    worker.on('message', (news: PdfNews) => {
      if (news.type === 'progress') {
        percent = news.percent;
        showProgress(percent / 100, progress());
      } else if (news.type === 'done') resolve(news.bytes);
      else reject(new (news.type === 'refused' ? InputError : Error)(`${path}: ${news.message}`));
    });
  }).finally(() => {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    clearInterval(log);
    clearProgress();
  });
}
