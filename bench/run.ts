// npm run bench -- FOLDER|scale [options]: nests benchmark instances in the built solver process and prints the figures.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBuilt } from '../build/bundles.mjs';
import { readInstance } from '../src-core/formats/instance';
import type { Job } from '../src-core/job/job';
import type { Layout } from '../src-core/job/layout';
import { layoutMetrics } from '../src-core/job/metrics';
import { DEFAULT_SEARCH, type SearchOptions } from '../src-core/job/nest-request';
import { STRATEGY_NAMES } from '../src-core/job/strategies';
import { nodeSpawner } from '../src-main/services/node-spawner';
import { runSolver } from '../src-main/services/solver-run';
import { type Curve, densityPlot } from './density-plot';
import { scaleJob } from './scale-job';

const USAGE = `npm run bench -- FOLDER|scale [--time 10] [--seeds 1] [--only a,b] [--every N] [--strategy NAME] [--threads N] [--plot FILE.svg]
FOLDER holds benchmark instances. "scale" makes large jobs of curved parts instead.`;

const SCALES = [
  [300, 30],
  [3000, 300],
  [20_000, 20],
];
const COLUMNS = { sheets: 1, unplaced: 0, density: 2, F: 3, K: 2, 'first s': 2, 'total s': 2, 'peak MB': 0 };

type Row = Record<keyof typeof COLUMNS, number>;

function jobsOf(source: string, only: string[] | undefined, every: number): Job[] {
  if (source === 'scale')
    return (['sheet', 'roll'] as const)
      .flatMap((stock) => SCALES.map(([parts, shapes]) => scaleJob(parts, shapes, stock)))
      .filter((_, i) => i % every === 0);
  return readdirSync(source)
    .filter((file) => file.endsWith('.json') && (only?.includes(basename(file, '.json')) ?? true))
    .sort()
    .filter((_, i) => i % every === 0)
    .map((file) => ({
      ...readInstance(file, readFileSync(join(source, file), 'utf8')),
      name: basename(file, '.json'),
    }));
}

/** Times run from before the process is started, as an operator would feel them. */
async function measure(job: Job, options: SearchOptions): Promise<{ row: Row; curve: Curve }> {
  const began = performance.now();
  const seconds = (): number => (performance.now() - began) / 1000;
  const heard: { at: number; layout: Layout }[] = [];
  const last = await runSolver(nodeSpawner(), { job, options }, (event) => {
    if (event.type === 'layout') heard.push({ at: seconds(), layout: event.layout });
    else if (event.type === 'warning') console.error(`${job.name}: ${event.message}`);
  }).ended;
  const total = seconds();
  if (last.type !== 'done') throw new Error(`${job.name}: ${'message' in last ? last.message : last.type}`);
  const steps = heard.map(({ at, layout }) => ({ at, ...layoutMetrics(job, layout) }));
  const final = steps[steps.length - 1];
  const row = { ...final, 'first s': steps[0].at, 'total s': total, 'peak MB': last.peakMemoryBytes / 2 ** 20 };
  return { row, curve: steps };
}

function print(name: string, cell: (column: keyof Row) => number | string): void {
  const cells = (Object.keys(COLUMNS) as (keyof Row)[]).map((column) => {
    const value = cell(column);
    return (typeof value === 'number' ? value.toFixed(COLUMNS[column]) : value).padStart(9);
  });
  console.log(name.padEnd(22) + cells.join(''));
}

const text = { type: 'string' } as const;
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { time: text, seeds: text, only: text, every: text, strategy: text, threads: text, plot: text },
});
const strategy = STRATEGY_NAMES.find((name) => name === (values.strategy ?? 'auto'));
if (positionals.length !== 1 || !strategy) {
  console.error(USAGE);
  process.exit(2);
}

ensureBuilt(['node']);
const seconds = Number(values.time ?? 10);
const runs = [];
print('', (column) => column);
for (const job of jobsOf(positionals[0], values.only?.split(','), Number(values.every ?? 1)))
  for (let seed = 1; seed <= Number(values.seeds ?? 1); seed++) {
    const run = await measure(job, {
      ...DEFAULT_SEARCH,
      strategy,
      seconds,
      seed,
      threads: Number(values.threads) || null,
    });
    print(job.name, (column) => run.row[column]);
    runs.push(run);
  }
const rows = runs.map(({ row }) => row);
print('mean', (column) => rows.reduce((sum, row) => sum + row[column], 0) / rows.length);
if (values.plot)
  writeFileSync(
    values.plot,
    densityPlot(
      runs.map(({ curve }) => curve),
      seconds,
    ),
  );
