import { counted } from '../../src-core/counted';
import { InputError } from '../../src-core/input-error';
import { missingParts, planOrEmpty } from '../../src-core/production/plan';
import { Arguments } from './arguments';
import { importOptions } from './drawing-flags';
import { EXIT } from './exit-status';
import { NEST_FLAGS } from './flags';
import { InputReader } from './input-reader';
import { setUpJob } from './job-setup';
import { approachFor, withLayout } from './laying-out';
import { inputOptions } from './list-flags';
import { Outputs } from './outputs';
import { Reports } from './report';
import { type NestResult, resultJson, resultLines } from './result';
import { withRevisions } from './revisions';
import { savedPast } from './saved-job';
import { search, type SearchResult } from './search';
import { searchOptions } from './settings';
import { print, printJson, tell } from './terminal';

const MOST_REFUSALS = 10;
const NO_SEARCH = { ended: 'complete', firstLayoutSeconds: null, solverMemoryBytes: 0 } as const;

export async function nest(words: string[]): Promise<number> {
  const args = new Arguments(words, NEST_FLAGS);
  const options = searchOptions(args);
  const reports = new Reports(args);
  const inputs = await readInputs(args);
  const { layout: saved, production } = savedPast(args, inputs);
  const { parts, layout } = withRevisions(args, inputs, saved);
  const job = reports.priced(await setUpJob(args, inputs, parts, production));
  const outputs = new Outputs(args, job, reports, inputs.basePath);
  const approach = approachFor(args, { job, layout, production }, options, inputs.basePath);
  outputs.check();
  inputs.messages.forEach(tell);

  const found: SearchResult = approach.request
    ? await search(approach.request, args.has('out'))
    : { ...NO_SEARCH, layout: approach.before.layout };
  if (!found.layout) {
    if (found.ended !== 'failed') tell('The search ended before its first layout. Nothing was written.');
    return found.ended === 'stopped' ? EXIT.interrupted : EXIT.fault;
  }

  const state = withLayout({ job, layout, production }, approach, found.layout);
  const settings = inputs.saved ?? { unit: args.unit, search: options, export: outputs.options };
  const result: NestResult = { ...found, state, inputs, files: new Map(), warnings: [] };
  try {
    const { interrupted, ...written } = await outputs.write(state, settings);
    Object.assign(result, written);
    if (interrupted) return EXIT.interrupted;
  } finally {
    if (args.has('json')) printJson({ ...resultJson(result), quote: await reports.quoteJson(state) });
    else print(resultLines(result, args.unit));
  }
  return conclude(result);
}

async function readInputs(args: Arguments): Promise<InputReader> {
  if (args.inputs.length === 0)
    throw new InputError('Name what to nest, as in: nestwright nest bracket.dxf:12 --sheet 3000x1500 --out cut');
  const inputs = new InputReader(importOptions(args), inputOptions(args));
  await inputs.read(args.inputs);
  const refusals = args.has('strict') || inputs.parts.length === 0 ? [...inputs.problems, ...inputs.warnings] : [];
  if (refusals.length > 0) throw new InputError(refusals.slice(0, MOST_REFUSALS).join(' '));
  return inputs;
}

/** Says last, where it is seen, whatever keeps the result from being the whole order. */
function conclude({ state, inputs, ended }: NestResult): number {
  const left = missingParts(planOrEmpty(state));
  const { length: problems } = inputs.problems;
  if (left > 0) tell(`Not placed: ${counted(left, 'part')}.`);
  if (problems > 0)
    tell(`Parts or holes may be missing from this layout: see the ${counted(problems, 'problem')} above.`);
  if (ended === 'failed') return EXIT.fault;
  return left > 0 || problems > 0 ? EXIT.leftOver : EXIT.done;
}
