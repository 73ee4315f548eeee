// npm run bench -- FOLDER|scale [options]: nests benchmark instances in the built solver process and prints the figures.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, parse } from 'node:path';
import { parseArgs } from 'node:util';
import { ensureBuilt } from '../build/bundles.mjs';
import { fileKind } from '../src-core/formats/file-kinds';
import { readInstance } from '../src-core/formats/instance';
import { readJobFile } from '../src-core/formats/job-file';
import type { Job } from '../src-core/job/job';
import type { Layout } from '../src-core/job/layout';
import { layoutMetrics } from '../src-core/job/metrics';
import type { SearchOptions } from '../src-core/job/nest-request';
import { Arguments } from '../src-main/cli/arguments';
import { NEST_FLAGS } from '../src-main/cli/flags';
import { rotationRule, searchOptions } from '../src-main/cli/settings';
import { nodeSpawner } from '../src-main/services/node-spawner';
import { runSolver } from '../src-main/services/solver-run';
import { type Curve, densityPlot } from './density-plot';
import { scaleJob } from './scale-job';

const USAGE = `npm run bench -- FOLDER|scale [--seeds 1] [--only a,b] [--every N] [--plot FILE.svg]
FOLDER holds benchmark instances or saved jobs. "scale" makes large jobs of curved parts instead.
--time, --work, --strategy, --variant, --rotations and --threads are as for nestwright nest.`;

const SCALES = [
  [300, 30],
  [3000, 300],
  [20_000, 20],
  [20_000, 2000],
];
const COLUMNS = { sheets: 1, unplaced: 0, density: 2, yield: 2, F: 3, K: 2, 'first s': 2, 'total s': 2, 'peak MB': 0 };

type Row = Record<keyof typeof COLUMNS, number>;

function jobsOf(source: string, only: string[] | undefined, every: number): Job[] {
  if (source === 'scale')
    return (['sheet', 'roll'] as const)
      .flatMap((stock) => SCALES.map(([parts, shapes]) => scaleJob(parts, shapes, stock)))
      .filter((_, i) => i % every === 0);
  return readdirSync(source)
    .filter(
      (file) => (file.endsWith('.json') || fileKind(file) === 'job') && (only?.includes(parse(file).name) ?? true),
    )
    .sort()
    .filter((_, i) => i % every === 0)
    .map((file) => {
      const text = readFileSync(join(source, file), 'utf8');
      const job = fileKind(file) === 'job' ? readJobFile(file, text).job : readInstance(file, text);
      return { ...job, name: parse(file).name };
    });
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
  const onRoll = job.stock.some(({ form }) => form.kind === 'roll');
  const row = {
    ...final,
    yield: onRoll ? final.density : (final.density * final.sheets) / final.K,
    'first s': steps[0].at,
    'total s': total,
    'peak MB': last.peakMemoryBytes / 2 ** 20,
  };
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
const {
  values: { seeds, only, every, plot, ...shared },
  positionals,
} = parseArgs({
  allowPositionals: true,
  options: {
    ...{ seeds: text, only: text, every: text, plot: text },
    ...{ time: text, work: text, strategy: text, rotations: text, threads: text, variant: { ...text, multiple: true } },
  },
});
if (positionals.length !== 1) {
  console.error(USAGE);
  process.exit(2);
}
const words = Object.entries(shared).flatMap(([name, given]) => [given].flat().map((value) => `--${name}=${value}`));
const args = new Arguments(words, NEST_FLAGS);
const options = searchOptions(args);
const rotation = rotationRule(args);

ensureBuilt(['node']);
const runs = [];
print('', (column) => column);
for (const job of jobsOf(positionals[0], only?.split(','), Number(every ?? 1)))
  for (let seed = 1; seed <= Number(seeds ?? 1); seed++) {
    const parts = job.parts.map((part) => ({ ...part, rotation: rotation ?? part.rotation }));
    const run = await measure({ ...job, parts }, { ...options, seed });
    print(job.name, (column) => run.row[column]);
    runs.push(run);
  }
const rows = runs.map(({ row }) => row);
print('mean', (column) => rows.reduce((sum, row) => sum + row[column], 0) / rows.length);
const curves = runs.map(({ curve }) => curve);
if (plot) writeFileSync(plot, densityPlot(curves, options.seconds ?? Math.max(...rows.map((row) => row['total s']))));
