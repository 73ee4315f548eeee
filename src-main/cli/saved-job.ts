// What a saved job brings to a run: its layout, its sheet numbers and its cuts.
import { randomUUID } from 'node:crypto';
import { resolve } from 'node:path';
import { fileKind, JOB_EXTENSION } from '../../src-core/formats/file-kinds';
import { InputError } from '../../src-core/input-error';
import { planOrEmpty } from '../../src-core/production/plan';
import {
  createProduction,
  hasExportsOrCuts,
  type JobState,
  type Production,
  withRecords,
} from '../../src-core/production/production';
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
  // Jobs that are made from one unused file are different orders to the stock library.
  const isNewJob = args.has('save') && !savesInPlace(args, basePath) && !hasExportsOrCuts(saved.production);
  const production = isNewJob ? { ...saved.production, id: randomUUID() } : saved.production;
  const state = withCutFlags({ job: saved.job, layout: saved.layout, production }, args, inputs);
  return { layout: state.layout, production: withNumbersReserved(state) };
}

/** A run with --out and no --save leaves no record, so any sheet of a saved job may have been exported. */
export function withNumbersReserved(state: JobState): Production {
  return withRecords(state.production, state.job, planOrEmpty(state).layout.sheets);
}

export function pathToSave(args: Arguments): string | undefined {
  const path = args.text('save');
  return path && (fileKind(path) === 'job' ? path : path + JOB_EXTENSION);
}

export function savesInPlace(args: Arguments, savedPath = ''): boolean {
  const path = pathToSave(args);
  return !!path && resolve(path) === resolve(savedPath);
}
