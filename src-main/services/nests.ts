import type { NestSnapshot } from '../../src-core/bridge';
import type { NestRequest, SolverEvent } from '../../src-core/job/nest-request';
import type { Log } from './log';
import { runSolver, type SolverRun, type Spawner } from './solver-run';

interface Search extends Omit<NestSnapshot, 'elapsedSeconds'> {
  startedAt: number;
  solver: SolverRun;
}

/** A window's searches, one at a time. The latest is remembered for a page that is reloaded. */
export class Nests {
  private latest: Search | null = null;

  constructor(
    private readonly spawn: Spawner,
    private readonly log: Log,
    private readonly emit: (run: string, event: SolverEvent) => void,
  ) {}

  start(run: string, request: NestRequest): void {
    this.kill();
    const { job, options } = request;
    this.log.write('info', `Nest: ${job.parts.length} parts, ${job.stock.length} stock, ${JSON.stringify(options)}`);
    const events: SolverEvent[] = [];
    const onEvent = (event: SolverEvent): void => {
      const outdated = event.type === 'layout' ? events.findIndex(({ type }) => type === 'layout') : -1;
      if (outdated >= 0) events.splice(outdated, 1);
      events.push(event);
      if (event.type !== 'layout') this.log.write(event.type === 'failed' ? 'error' : 'info', JSON.stringify(event));
      this.emit(run, event);
    };
    const solver = runSolver(this.spawn, request, onEvent, (text) => this.log.write('error', `Solver: ${text}`));
    this.latest = { run, request, events, solver, startedAt: performance.now() };
  }

  stop(run: string | undefined = this.latest?.run): void {
    if (run === this.latest?.run) this.latest?.solver.stop();
  }

  kill(): void {
    this.latest?.solver.kill();
  }

  snapshot(): NestSnapshot | null {
    if (!this.latest) return null;
    const { run, request, events, startedAt } = this.latest;
    return { run, request, events: [...events], elapsedSeconds: (performance.now() - startedAt) / 1000 };
  }
}
