import { InputError } from '../../src-core/input-error';
import { isJob, jobPacker } from './packed-job';
import type { TaskAnswer, TaskCall, Tasks } from './tasks';

type Result<N extends keyof Tasks> = Awaited<ReturnType<Tasks[N]>>;

/** A web worker that answers tasks in the order given. */
export class Background {
  private worker: Worker | null = null;
  private pack = jobPacker();
  private readonly waiting: ((answer: TaskAnswer) => void)[] = [];

  /** A task that fails rejects with an `InputError`, whose `words` keep their lengths as numbers. */
  run<N extends keyof Tasks>(name: N, ...args: Parameters<Tasks[N]>): Promise<Result<N>> {
    return new Promise((resolve, reject) => {
      const [first, ...rest]: unknown[] = args;
      const call: TaskCall = isJob(first) ? { name, job: this.pack(first), args: rest } : { name, args };
      this.start().postMessage(call);
      this.waiting.push((answer) =>
        'error' in answer ? reject(new InputError(answer.error)) : resolve(answer.value as Result<N>),
      );
    });
  }

  start(): Worker {
    if (this.worker) return this.worker;
    this.worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    this.worker.onmessage = ({ data }: MessageEvent<TaskAnswer>) => this.waiting.shift()?.(data);
    this.worker.onerror = () => this.cancel('A background task ended unexpectedly. Try again.');
    return this.worker;
  }

  /** Fails every task that has not been answered. */
  cancel(error: string): void {
    this.worker?.terminate();
    this.worker = null;
    this.pack = jobPacker();
    for (const settle of this.waiting.splice(0)) settle({ error });
  }
}

/** Reads drawings. It is apart so that a slow import can be cancelled, and never holds up a save. */
export const reader = new Background();

export const background = new Background();
