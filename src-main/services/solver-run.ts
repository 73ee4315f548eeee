import { isLastEvent, type NestRequest, type SolverCommand, type SolverEvent } from '../../src-core/job/nest-request';

export { isLastEvent };

export interface SolverListener {
  message(event: SolverEvent): void;
  /** What the process printed. */
  output(text: string): void;
  /** `how` is an exit code, a signal or the reason that it never started. */
  exit(how: string): void;
}

export interface SolverProcess {
  send(command: SolverCommand): void;
  kill(): void;
}

/** Starts the solver bundle in a process of its own. It calls the listener only after it has returned. */
export type Spawner = (listener: SolverListener) => SolverProcess;

export interface SolverRun {
  /** The last event follows within half a second. */
  stop(): void;
  /** As `stop`, without waiting for a last layout. */
  kill(): void;
  /** Gives the last event, once it has been delivered. */
  ended: Promise<SolverEvent>;
}

const STOP_GRACE_MS = 400;

/** Serves one request. Whatever becomes of the process, `onEvent` hears exactly one last event and nothing after it. */
export function runSolver(
  spawn: Spawner,
  request: NestRequest,
  onEvent: (event: SolverEvent) => void,
  onOutput: (text: string) => void = () => undefined,
): SolverRun {
  const startedAt = performance.now();
  let over = false;
  let hasLayout = false;
  let outOfMemory = false;
  let lateStop: NodeJS.Timeout | undefined;
  let end: (event: SolverEvent) => void;
  const ended = new Promise<SolverEvent>((resolve) => (end = resolve));

  function deliver(event: SolverEvent): void {
    if (over) return;
    hasLayout ||= event.type === 'layout';
    if (isLastEvent(event)) {
      over = true;
      clearTimeout(lateStop);
      process.off('exit', solver.kill);
      solver.kill();
      end(event);
    }
    onEvent(event);
  }

  function kill(): void {
    deliver({ type: 'done', reason: 'stopped', seconds: (performance.now() - startedAt) / 1000, peakMemoryBytes: 0 });
  }

  function stop(): void {
    if (over || lateStop) return;
    lateStop = setTimeout(kill, STOP_GRACE_MS);
    solver.send({ type: 'stop' });
  }

  const solver = spawn({
    message: deliver,
    output(text) {
      outOfMemory ||= /out of memory/i.test(text);
      onOutput(text);
    },
    exit(how) {
      const cause = outOfMemory ? 'ran out of memory' : `ended unexpectedly (${how})`;
      const outcome = hasLayout ? '. The best layout so far is kept.' : ' before its first layout.';
      deliver({ type: 'failed', message: `The solver ${cause}${outcome}` });
    },
  });
  process.on('exit', solver.kill);
  solver.send({ type: 'nest', request });
  return { stop, kill, ended };
}
