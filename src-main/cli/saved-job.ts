// What a saved job brings to a run: its layout, its sheet numbers and its cuts.
import { randomUUID } from 'node:crypto';
import { InputError } from '../../src-core/input-error';
import { copiesToCut, markCut } from '../../src-core/production/cuts';
import { planOrEmpty } from '../../src-core/production/plan';
import {
  createProduction,
  cutsOf,
  type JobState,
  type Production,
  withRecords,
} from '../../src-core/production/production';
import { trimLayout } from '../../src-core/production/trim';
import { type Arguments, wholeOf } from './arguments';
import type { InputReader } from './input-reader';

const LAYOUT_FLAGS = ['as-saved', 'keep-layout', 'continue'] as const;

/** The layout and the records of the saved job among the inputs, with --mark-cut applied. */
export function savedPast(args: Arguments, inputs: InputReader): Omit<JobState, 'job'> {
  const { saved, basePath } = inputs;
  const [flag, other] = LAYOUT_FLAGS.filter((name) => args.has(name));
  if (other) throw new InputError(`--${flag} and --${other} cannot be used together.`);
  const nested = !!saved && (saved.layout !== null || !!saved.production?.cuts.length);
  const needing = args.has('mark-cut') ? 'mark-cut' : flag === 'keep-layout' && saved ? undefined : flag;
  if (needing && !nested)
    throw new InputError(
      `--${needing} needs a saved job with a layout${basePath ? `, and ${basePath} has none` : ''}.`,
    );
  if (!saved?.production) return { layout: null, production: createProduction(randomUUID()) };

  const state = { job: saved.job, layout: saved.layout, production: saved.production };
  const numbers = numbersToMark(args);
  if (numbers.length > 0) checkMarks(state, numbers, inputs);
  if (numbers.length > 0 && !args.has('save')) inputs.note('Without --save, the job will not remember these cuts.');
  const reserved: JobState = { ...state, production: withNumbersReserved(state) };
  const { layout, production } = numbers.reduce((past, number) => {
    const planned = planOrEmpty(past).layout.sheets.find((sheet) => sheet.number === number);
    return planned ? markCut(past, number, planned.count, Date.now()) : past;
  }, reserved);
  return { layout, production };
}

/** A run with --out and no --save leaves no record, so any sheet of a saved job may have been exported. */
export function withNumbersReserved(state: JobState): Production {
  return withRecords(state.production, state.job, planOrEmpty(state).layout.sheets);
}

function numbersToMark(args: Arguments): number[] {
  return args.all('mark-cut').flatMap((text) => {
    return text.split(',').map((word) => wholeOf(word.trim(), `--mark-cut ${text}`, 1));
  });
}

function checkMarks(state: JobState, numbers: number[], inputs: InputReader): void {
  const { job, layout } = planOrEmpty(state);
  const { outOfDate } = trimLayout(job, layout);
  const refuse = (cause: string): never => {
    throw new InputError(`--mark-cut: ${inputs.basePath} ${cause}`);
  };
  for (const number of new Set(numbers)) {
    const index = layout.sheets.findIndex((sheet) => sheet.number === number);
    const recorded = state.production.sheets.some((record) => record.number === number);
    if (outOfDate.includes(index) && !recorded) refuse(`has changed, and its sheet ${number} is out of date.`);
    if (index >= 0) continue;
    if (cutsOf(state.production, number).length > 0) inputs.note(`Sheet ${number} is marked cut already.`);
    else if (copiesToCut(state, number) > 0)
      refuse(`has replaced sheet ${number}. If it was cut all the same, open the job in the window and say so there.`);
    else
      refuse(
        `has no sheet ${number}. Its sheets to cut are: ${layout.sheets.map((one) => one.number).join(', ') || 'none'}.`,
      );
  }
}
