// What a saved job brings to a run: its layout, its sheet numbers and its cuts.
import { randomUUID } from 'node:crypto';
import { InputError } from '../../src-core/input-error';
import { planOrEmpty } from '../../src-core/production/plan';
import { createProduction, type JobState, type Production, withRecords } from '../../src-core/production/production';
import type { Arguments } from './arguments';
import { cutFlagGiven, withCutFlags } from './cut-flags';
import type { InputReader } from './input-reader';

const LAYOUT_FLAGS = ['as-saved', 'keep-layout', 'continue'] as const;

/** The layout and the records of the saved job among the inputs, with the cuts that the options give. */
export function savedPast(args: Arguments, inputs: InputReader): Omit<JobState, 'job'> {
  const { saved, basePath } = inputs;
  const [flag, other] = LAYOUT_FLAGS.filter((name) => args.has(name));
  if (other) throw new InputError(`--${flag} and --${other} cannot be used together.`);
  const nested = !!saved && (saved.layout !== null || !!saved.production?.cuts.length);
  const cutFlag = cutFlagGiven(args);
  const needing = cutFlag ?? (flag === 'keep-layout' && saved ? undefined : flag);
  if (needing && !nested)
    throw new InputError(
      `--${needing} needs a saved job with a layout${basePath ? `, and ${basePath} has none` : ''}.`,
    );
  if (!saved?.production) return { layout: null, production: createProduction(randomUUID()) };

  if (cutFlag && !args.has('save')) inputs.note(`Without --save, the job will not remember --${cutFlag}.`);
  const state = withCutFlags({ job: saved.job, layout: saved.layout, production: saved.production }, args, inputs);
  return { layout: state.layout, production: withNumbersReserved(state) };
}

/** A run with --out and no --save leaves no record, so any sheet of a saved job may have been exported. */
export function withNumbersReserved(state: JobState): Production {
  return withRecords(state.production, state.job, planOrEmpty(state).layout.sheets);
}
