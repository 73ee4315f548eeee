// npm run bench:soak -- [--count 2000] [--first 1] [--work 0.3] [--strategy auto]
// Seeded random jobs go through the built solver, the verifier and the export, and are read back by the importer.
// Those with common lines are cut on paper instead.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { ensureBuilt } from '../build/bundles.mjs';
import type { Job } from '../src-core/job/job';
import type { Layout } from '../src-core/job/layout';
import { DEFAULT_SEARCH, type SearchOptions } from '../src-core/job/nest-request';
import { STRATEGY_NAMES } from '../src-core/job/strategies';
import { createVerifier } from '../src-core/job/verify';
import { choiceOf } from '../src-main/cli/arguments';
import { nodeSpawner } from '../src-main/services/node-spawner';
import { runSolver } from '../src-main/services/solver-run';
import { randomCommonLineJob, randomJob } from './random-job';
import { readBackFaults } from './soak-read-back';

const HANG_SECONDS = 120;
/** Seven, so that they meet every unit, format and thread count that the seed also chooses. */
const COMMON_LINE_JOBS_IN_SEVEN = 3;

const { values } = parseArgs({
  options: {
    count: { type: 'string', default: '2000' },
    first: { type: 'string', default: '1' },
    work: { type: 'string', default: '0.3' },
    strategy: { type: 'string', default: 'auto' },
  },
});
const [count, first, work] = [values.count, values.first, values.work].map(Number);
const strategy = choiceOf(values.strategy, '--strategy', STRATEGY_NAMES);
const totals = { jobs: 0, refused: 0, layouts: 0, faulty: 0 };

async function soak(job: Job, options: SearchOptions): Promise<string[]> {
  const layouts: Layout[] = [];
  const faults: string[] = [];
  const run = runSolver(nodeSpawner(), { job, options }, (event) => {
    if (event.type === 'layout') layouts.push(event.layout);
    if (event.type === 'warning') faults.push(`the solver warned: ${event.message}`);
  });
  const watchdog = setTimeout(run.kill, HANG_SECONDS * 1000);
  const last = await run.ended;
  clearTimeout(watchdog);

  // A published method may decline a roll or a remnant. `auto` serves every job.
  if (last.type === 'refused' && strategy !== 'auto') {
    totals.refused++;
    return [];
  }
  if ('message' in last) faults.push(`the solver ${last.type}: ${last.message}`);
  if (last.type === 'done' && last.reason === 'stopped') faults.push(`no end within ${HANG_SECONDS} s`);
  const verifier = createVerifier(job);
  faults.push(...layouts.flatMap((layout) => verifier.verify(layout).map(({ message }) => message)));
  totals.layouts += layouts.length;
  const best = layouts.at(-1);
  if (!best) return [...faults, 'no layout'];
  return faults.length > 0 ? faults : readBackFaults(job, best, options.seed);
}

async function soakEach(seeds: Iterable<number>): Promise<void> {
  for (const seed of seeds) {
    const options = { ...DEFAULT_SEARCH, strategy, seconds: null, work, seed, threads: seed % 5 === 0 ? 2 : 1 };
    const job = seed % 7 < COMMON_LINE_JOBS_IN_SEVEN ? randomCommonLineJob(seed) : randomJob(seed);
    const faults = await soak(job, options).catch((error: Error) => [`crash: ${error.stack}`]);
    if (faults.length > 0) {
      totals.faulty++;
      console.log(`seed ${seed}: ${faults.slice(0, 3).join(' | ')}`);
    }
    if (++totals.jobs % 100 === 0) console.error(`${totals.jobs} of ${count}`);
  }
}

ensureBuilt(['node']);
// The loops share one iterator, so each seed is taken once.
const seeds = Array.from({ length: count }, (_, i) => first + i).values();
await Promise.all(Array.from({ length: availableParallelism() }, () => soakEach(seeds)));
const { jobs, layouts, refused, faulty } = totals;
console.log(
  `${jobs} jobs, ${layouts} layouts, ${refused} refused, ${faulty} faulty, in ${process.uptime().toFixed(0)} s`,
);
process.exitCode = faulty > 0 || jobs === 0 ? 1 : 0;
