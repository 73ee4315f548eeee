import { counted } from '../../src-core/counted';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { Arguments } from './arguments';
import { importOptions } from './drawing-flags';
import { EXIT } from './exit-status';
import { NEST_FLAGS } from './flags';
import { InputReader } from './input-reader';
import { layoutAsSaved, setUpJob, startOf } from './job-setup';
import { Outputs } from './outputs';
import { type NestResult, resultJson, resultLines } from './result';
import { search, type SearchResult } from './search';
import { searchOptions } from './settings';
import { print, printJson, tell } from './terminal';

const MOST_REFUSALS = 10;
const NO_SEARCH = { ended: 'complete', firstLayoutSeconds: null, solverMemoryBytes: 0 } as const;

export async function nest(words: string[]): Promise<number> {
  const args = new Arguments(words, NEST_FLAGS);
  const options = searchOptions(args);
  const outputs = new Outputs(args);
  const inputs = await readInputs(args);
  const job = await setUpJob(args, inputs);
  const start = startOf(args, inputs);
  const asSaved = args.has('as-saved') && layoutAsSaved(job, inputs);
  outputs.check();
  inputs.messages.forEach(tell);

  const found: SearchResult = asSaved
    ? { ...NO_SEARCH, layout: asSaved }
    : await search({ job, options, start }, args.has('out'));
  const { layout } = found;
  if (!layout) {
    if (found.ended !== 'failed') tell('The search ended before its first layout. Nothing was written.');
    return found.ended === 'stopped' ? EXIT.interrupted : EXIT.fault;
  }

  const settings = inputs.saved ?? { unit: args.unit, search: options, export: outputs.options };
  const result: NestResult = { ...found, job, layout, inputs, files: [] };
  try {
    result.files = await outputs.write({ ...settings, job, layout, stale: false });
  } finally {
    if (args.has('json')) printJson(resultJson(result));
    else print(resultLines(result, args.unit));
  }
  return conclude(result);
}

async function readInputs(args: Arguments): Promise<InputReader> {
  if (args.inputs.length === 0)
    throw new InputError('Name what to nest, as in: nestwright nest bracket.dxf:12 --sheet 3000x1500 --out cut');
  const inputs = new InputReader(importOptions(args));
  await inputs.read(args.inputs);
  const refusals = args.has('strict') || inputs.parts.length === 0 ? [...inputs.problems, ...inputs.warnings] : [];
  if (refusals.length > 0) throw new InputError(refusals.slice(0, MOST_REFUSALS).join(' '));
  return inputs;
}

/** Says last, where it is seen, whatever keeps the result from being the whole order. */
function conclude({ job, layout, inputs, ended }: NestResult): number {
  const left = neededLeftOver(job, layout);
  const { length: problems } = inputs.problems;
  if (left > 0) tell(`Not placed: ${counted(left, 'part')}.`);
  if (problems > 0)
    tell(`Parts or holes may be missing from this layout: see the ${counted(problems, 'problem')} above.`);
  if (ended === 'failed') return EXIT.fault;
  return left > 0 || problems > 0 ? EXIT.leftOver : EXIT.done;
}

function neededLeftOver(job: Job, { unplaced }: Layout): number {
  const fillers = new Set(job.parts.filter(({ filler }) => filler).map(({ id }) => id));
  return unplaced.reduce((total, { part, count }) => total + (fillers.has(part) ? 0 : count), 0);
}
