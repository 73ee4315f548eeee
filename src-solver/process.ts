// The entry of the solver process, under Electron's utilityProcess or Node's fork.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { messageOf } from '../src-core/input-error';
import type { SolverCommand, SolverEvent } from '../src-core/job/nest-request';
import { Coordinator } from './run/coordinator';
import { heapLimits } from './run/memory';
import type { Assignment } from './run/messages';

interface ParentPort {
  on(event: 'message', listener: (event: { data: SolverCommand }) => void): void;
  postMessage(event: SolverEvent): void;
}

const { parentPort } = process as { parentPort?: ParentPort };
const PARENT_CHECK_MS = 500;
let coordinator: Coordinator | undefined;

/** One thread loads while the request is on its way. */
const waitingWorkers = [startWorker(availableParallelism())];

function startWorker(threads: number): Worker {
  return new Worker(new URL('./worker.js', import.meta.url), { resourceLimits: heapLimits(threads) });
}

function emit(event: SolverEvent): void {
  if (parentPort) parentPort.postMessage(event);
  else if (process.connected) process.send?.(event);
}

function obey(command: SolverCommand): void {
  if (command.type === 'stop') return coordinator?.stop();
  const spawn = (assignment: Assignment): Worker => {
    const worker = waitingWorkers.pop() ?? startWorker(assignment.thread.count);
    worker.postMessage(assignment);
    return worker;
  };
  coordinator ??= new Coordinator(command.request, spawn, emit);
}

function fail(error: unknown): void {
  console.error(error);
  emit({ type: 'failed', message: `The solver failed: ${messageOf(error)}` });
  // Leaves time for the message to go out.
  setTimeout(() => process.exit(1), 200);
}

if (parentPort) parentPort.on('message', ({ data }) => obey(data));
else process.on('message', obey);
process.on('disconnect', () => process.exit(0));
process.on('uncaughtException', fail);
process.on('unhandledRejection', fail);
// Ctrl-C reaches every process of a terminal. The host answers it with a stop.
process.on('SIGINT', () => undefined);

// A utility process hears no disconnect, so it looks for its parent.
const parent = process.ppid;
setInterval(() => {
  try {
    process.kill(parent, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ESRCH') process.exit(0);
  }
}, PARENT_CHECK_MS);
