import { counted } from '../../src-core/counted';
import { InputError } from '../../src-core/input-error';
import { type Job, orderedQuantity } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { layoutMetrics } from '../../src-core/job/metrics';
import type { NestRequest, SolverEvent } from '../../src-core/job/nest-request';
import { isStillGaining, type Outlook } from '../../src-core/job/outlook';
import { runSolver } from '../services/solver-run';
import { solverSpawner } from './early-solver';
import { clearProgress, showProgress, tell } from './terminal';

export interface SearchResult {
  /** Null when the search ended before its first layout. */
  layout: Layout | null;
  ended: 'limit' | 'stopped' | 'complete' | 'failed';
  /** Since the command started. */
  firstLayoutSeconds: number | null;
  solverMemoryBytes: number;
  /** Absent where no search ran. */
  known?: { fewestSheets: boolean; stillGaining: boolean };
}

const TICK_MS = 200;
/** Kept back from --time for starting the solver and writing the result. */
const RESERVE_SECONDS = 0.1;
const EXPORT_SECONDS_PER_VERTEX = 3e-6;
/** A solver that is this late is told to stop, provided that it has given a layout. */
const LATE_SECONDS = 0.4;

/** Runs the solver until its limit or Ctrl-C. The time limit counts from the start of this process. */
export async function search(request: NestRequest, exporting: boolean): Promise<SearchResult> {
  const limit = request.options.seconds;
  const reserve = RESERVE_SECONDS + (exporting ? Math.min(exportSeconds(request.job), (limit ?? 0) / 10) : 0);
  const seconds = limit === null ? null : Math.max(0.001, limit - process.uptime() - reserve);
  const result: SearchResult = { layout: null, ended: 'limit', firstLayoutSeconds: null, solverMemoryBytes: 0 };
  let outlook: Outlook | undefined;
  const hear = (event: SolverEvent): void => {
    if (event.type === 'warning') tell(`Warning: ${event.message}`);
    if (event.type !== 'layout') return;
    ({ layout: result.layout, outlook } = event);
    result.firstLayoutSeconds ??= process.uptime();
  };
  const run = runSolver(solverSpawner, { ...request, options: { ...request.options, seconds } }, hear);

  let interrupted = false;
  const interrupt = (): void => {
    if (!interrupted) tell('Stopping.');
    interrupted = true;
    run.stop();
  };
  // These stay for the rest of the run, so that an impatient second Ctrl-C cannot cut the writing short.
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  const describe = layoutDescriber(request);
  const ticker = setInterval(() => {
    const now = process.uptime();
    if (limit !== null && result.layout && now > limit + LATE_SECONDS) run.stop();
    if (process.stderr.isTTY) showProgress(limit && now / limit, `${now.toFixed(0)} s  ${describe(result.layout)}`);
  }, TICK_MS);
  const last = await run.ended;
  clearInterval(ticker);
  clearProgress();

  if (last.type === 'refused') throw new InputError(last.message);
  if (last.type === 'failed') tell(`Error: ${last.message}`);
  if (last.type !== 'done') return { ...result, ended: 'failed' };
  const ended = last.reason === 'stopped' && !interrupted ? 'limit' : last.reason;
  const known = outlook && {
    fewestSheets: outlook.fewestSheets,
    stillGaining: ended !== 'complete' && isStillGaining(outlook, last.seconds),
  };
  return { ...result, ended, solverMemoryBytes: last.peakMemoryBytes, known };
}

/** As if no sheet were repeated. Fillers are left out, since their quantity is only a ceiling. */
function exportSeconds(job: Job): number {
  const vertices = job.parts.flatMap((part) => {
    const { outline, holes, marks } = part.geometry;
    return part.filler
      ? []
      : [outline, ...holes, ...marks].map((path) => path.vertices.length * orderedQuantity(job, part));
  });
  return EXPORT_SECONDS_PER_VERTEX * vertices.reduce((total, count) => total + count, 0);
}

function layoutDescriber({ job }: NestRequest): (layout: Layout | null) => string {
  let [described, text]: [Layout | null, string] = [null, 'preparing'];
  return (layout) => {
    if (!layout || layout === described) return text;
    const { sheets, density } = layoutMetrics(job, (described = layout));
    return (text = `${counted(sheets, 'sheet')}, ${density.toFixed(1)}% used  (Ctrl-C keeps this)`);
  };
}
