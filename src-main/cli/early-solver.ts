// The solver process starts while the inputs are still being read, since each takes about as long as the other.
import { nodeSpawner } from '../services/node-spawner';
import type { SolverListener, SolverProcess, Spawner } from '../services/solver-run';

let early: { process: SolverProcess; listener?: SolverListener; exited: boolean } | undefined;

/** Ends the process afterwards, if `work` never asked for it. */
export async function withEarlySolver<Result>(work: () => Promise<Result>): Promise<Result> {
  const started: NonNullable<typeof early> = {
    exited: false,
    process: nodeSpawner()({
      message: (event) => started.listener?.message(event),
      output: (text) => started.listener?.output(text),
      exit(how) {
        started.exited = true;
        started.listener?.exit(how);
      },
    }),
  };
  early = started;
  try {
    return await work();
  } finally {
    started.process.kill();
  }
}

/** Hands over the early process, or starts another if that is taken or gone. */
export const solverSpawner: Spawner = (listener) => {
  if (!early || early.listener || early.exited) return nodeSpawner()(listener);
  early.listener = listener;
  return early.process;
};
