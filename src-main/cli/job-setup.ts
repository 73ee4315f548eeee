import { InputError } from '../../src-core/input-error';
import { createJob, type Job } from '../../src-core/job/job';
import type { Part } from '../../src-core/job/part';
import type { Stock } from '../../src-core/job/stock';
import { jobProblems } from '../../src-core/job/validate';
import { messageText } from '../../src-core/message';
import { newStock } from '../../src-core/production/edits';
import type { JobState, Production } from '../../src-core/production/production';
import { sameData } from '../../src-core/same-data';
import { formatLength } from '../../src-core/units';
import type { Arguments } from './arguments';
import { withCuttingFlags } from './export-flags';
import type { InputReader } from './input-reader';
import { rotationRule } from './settings';
import { stockOf } from './stock';

/** Room for a kerf and a lead-in on most machines, in millimetres. */
const DRAWING_GAPS = { spacing: 5, margin: 10 };

/** The job that the inputs make, with the options laid over it. */
export async function setUpJob(
  args: Arguments,
  inputs: InputReader,
  parts: Part[],
  production: Production,
): Promise<Job> {
  const base = inputs.base ?? createJob({ name: inputs.parts[0]?.name, ...DRAWING_GAPS });
  const given = await stockOf(args, inputs);
  const continues = args.has('keep-layout') || production.cuts.length > 0;
  const stock = continues ? inPlaceOfSaved(given, { job: base, production }) : given;
  // An option holds for the whole job, so it replaces what single materials have.
  const overridden = {
    ...(args.has('spacing') && { spacing: undefined }),
    ...(args.has('margin') && { margin: undefined }),
  };
  const rotation = rotationRule(args);
  const asked: Job = {
    ...base,
    parts: parts.map((part) => ({
      ...part,
      rotation: rotation ?? part.rotation,
      mirror: part.mirror || args.has('mirror'),
    })),
    drawings: inputs.drawings.length > 0 ? [...(base.drawings ?? []), ...inputs.drawings] : base.drawings,
    stock: stock.length > 0 ? stock : base.stock,
    sets: args.whole('sets', 1) ?? base.sets,
    spacing: args.length('spacing') ?? base.spacing,
    margin: args.length('margin') ?? base.margin,
    materials: base.materials?.map((settings) => ({ ...settings, ...overridden })),
    partsInHoles: base.partsInHoles && !args.has('no-parts-in-holes'),
  };
  const job = await withCuttingFlags(asked, args);
  if (job.stock.length === 0)
    throw new InputError('No sheet is given. Add --sheet 3000x1500, --sheet remnant.dxf or --roll 1500.');
  const [problem] = jobProblems(job);
  if (problem)
    throw new InputError(
      `Cannot nest ${args.inputs.length === 1 ? args.inputs[0] : 'these inputs'}. ${messageText(problem, args.unit)}`,
    );

  for (const gap of ['spacing', 'margin'] as const)
    if (!inputs.base && !args.has(gap))
      inputs.note(`The ${gap} is ${formatLength(job[gap], args.unit)} ${args.unit}. Change it with --${gap}.`);
  return job;
}

/** Stock of a size that the saved job has stays that stock, so that its sheets and its cuts still belong to it. */
function inPlaceOfSaved(given: Stock[], saved: Pick<JobState, 'job' | 'production'>): Stock[] {
  const unclaimed = new Set(saved.job.stock);
  return newStock(saved, given).flatMap((stock) => {
    const same = [...unclaimed].filter((old) => sameData(old.form, stock.form) && unclaimed.delete(old));
    return same.length > 0 ? same.map((old) => ({ ...old, count: stock.count, cost: stock.cost ?? old.cost })) : stock;
  });
}
