import { InputError } from '../../src-core/input-error';
import { createJob, type Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { NestRequest } from '../../src-core/job/nest-request';
import { validateJob } from '../../src-core/job/validate';
import { verifyLayout } from '../../src-core/job/verify';
import { formatLength } from '../../src-core/units';
import type { Arguments } from './arguments';
import type { InputReader } from './input-reader';
import { rotationRule } from './settings';
import { stockOf } from './stock';

/** Room for a kerf and a lead-in on most machines, in millimetres. */
const DRAWING_GAPS = { spacing: 5, margin: 10 };

/** The job that the inputs make, with the options laid over it. */
export async function setUpJob(args: Arguments, inputs: InputReader): Promise<Job> {
  const base = inputs.base ?? createJob({ name: inputs.parts[0]?.name, ...DRAWING_GAPS });
  const stock = await stockOf(args, inputs);
  const rotation = rotationRule(args);
  const job: Job = {
    ...base,
    parts: inputs.parts.map((part) => ({
      ...part,
      rotation: rotation ?? part.rotation,
      mirror: part.mirror || args.has('mirror'),
    })),
    stock: stock.length > 0 ? stock : base.stock,
    sets: args.whole('sets', 1) ?? base.sets,
    spacing: args.length('spacing') ?? base.spacing,
    margin: args.length('margin') ?? base.margin,
    partsInHoles: base.partsInHoles && !args.has('no-parts-in-holes'),
  };
  if (job.stock.length === 0)
    throw new InputError('No sheet is given. Add --sheet 3000x1500, --sheet remnant.dxf or --roll 1500.');
  const [problem] = validateJob(job);
  if (problem)
    throw new InputError(`Cannot nest ${args.inputs.length === 1 ? args.inputs[0] : 'these inputs'}. ${problem}`);

  for (const gap of ['spacing', 'margin'] as const)
    if (!inputs.base && !args.has(gap))
      inputs.note(`The ${gap} is ${formatLength(job[gap], args.unit)} ${args.unit}. Change it with --${gap}.`);
  return job;
}

/** What of a saved job's layout the search must start from: its locks always, and all of it with --continue. */
export function startOf(args: Arguments, inputs: InputReader): NestRequest['start'] {
  const layout = args.has('continue') ? savedLayout('continue', inputs) : inputs.saved?.layout;
  const locks = layout?.sheets.some(({ locked, placements }) => locked || placements.some((one) => one.locked));
  if (!layout || !(locks || args.has('continue'))) return undefined;
  if (args.has('sheet') || args.has('roll')) {
    const kept = locks ? 'locked parts' : 'layout';
    throw new InputError(
      `${inputs.basePath}: its ${kept} cannot be kept on other stock. Leave out --sheet and --roll.`,
    );
  }
  return { layout, keep: args.has('continue') ? 'all' : 'locked' };
}

/** For --as-saved. */
export function layoutAsSaved(job: Job, inputs: InputReader): Layout {
  const layout = savedLayout('as-saved', inputs);
  const cause = inputs.saved?.stale ? 'The job has changed since.' : verifyLayout(job, layout).at(0)?.message;
  if (cause)
    throw new InputError(`${inputs.basePath}: its layout is out of date. ${cause} Nest it without --as-saved.`);
  return layout;
}

function savedLayout(flag: string, { saved, basePath }: InputReader): Layout {
  if (saved?.layout) return saved.layout;
  throw new InputError(`--${flag} needs a saved job with a layout${basePath ? `, and ${basePath} has none` : ''}.`);
}
