import type { Job } from '../../src-core/job/job';
import { jobPacker } from './job-parcel';
import type { TaskAnswer, TaskCall, Tasks } from './tasks';

const TAKE_A_JOB: (keyof Tasks)[] = ['writeJobFile', 'verifyLayout', 'exportLayout'];

/** A web worker that answers tasks in the order given. */
class Background {
  private worker: Worker | null = null;
  private pack = jobPacker();
  private readonly waiting: ((answer: TaskAnswer) => void)[] = [];

  run<N extends keyof Tasks>(name: N, ...args: Parameters<Tasks[N]>): Promise<ReturnType<Tasks[N]>> {
    return new Promise((resolve, reject) => {
      const call: TaskCall = TAKE_A_JOB.includes(name)
        ? { name, parcel: this.pack(args[0] as Job), args: args.slice(1) }
        : { name, args };
      this.start().postMessage(call);
      this.waiting.push((answer) =>
        'error' in answer ? reject(new Error(answer.error)) : resolve(answer.value as ReturnType<Tasks[N]>),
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
