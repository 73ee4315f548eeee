// The options that record what happened at the table.
import { InputError } from '../../src-core/input-error';
import { partNumber } from '../../src-core/job/part';
import { copiesToCut, markCut, setSpoilt, undoCut } from '../../src-core/production/cuts';
import { planOrEmpty } from '../../src-core/production/plan';
import { cutsOf, type JobState, recordOf } from '../../src-core/production/production';
import { trimLayout } from '../../src-core/production/trim';
import { type Arguments, wholeOf } from './arguments';
import type { InputReader } from './input-reader';

export const CUT_FLAGS = {
  'mark-cut': { value: 'N[,N...]', help: 'Record these sheets as cut. Use it with --as-saved --save', repeats: true },
  'undo-cut': { value: 'N[,N...]', help: 'Take that back, for every copy of these sheets', repeats: true },
  spoilt: { value: 'SHEET:PART[,...]', help: 'One of this part number was spoilt on this cut sheet', repeats: true },
};

type CutFlag = keyof typeof CUT_FLAGS;
type Source = Pick<InputReader, 'basePath' | 'note'>;

export function cutFlagGiven(args: Arguments): CutFlag | undefined {
  return (Object.keys(CUT_FLAGS) as CutFlag[]).find((name) => args.has(name));
}

export function withCutFlags(saved: JobState, args: Arguments, source: Source): JobState {
  const words = (flag: CutFlag): string[] => args.all(flag).flatMap((text) => text.split(',').map((one) => one.trim()));
  const numbers = (flag: CutFlag): Set<number> => new Set(words(flag).map((word) => wholeOf(word, `--${flag}`, 1)));
  let state = saved;
  for (const number of numbers('undo-cut')) state = withoutSheetCut(state, number, source);
  state = withSheetsCut(state, [...numbers('mark-cut')], source);
  for (const word of words('spoilt')) state = withPartSpoilt(state, word, source);
  return state;
}

function withoutSheetCut(state: JobState, number: number, { basePath }: Source): JobState {
  const { length: copies } = cutsOf(state.production, number);
  if (copies === 0) throw new InputError(`--undo-cut: sheet ${number} of ${basePath} is not marked cut.`);
  return undoCut(state, number, copies);
}

function withSheetsCut(state: JobState, numbers: number[], source: Source): JobState {
  if (numbers.length === 0) return state;
  const { job, layout } = planOrEmpty(state);
  const { outOfDate } = trimLayout(job, layout);
  const planned = layout.sheets.map(({ number }) => number);
  const refuse = (cause: string): never => {
    throw new InputError(`--mark-cut: ${source.basePath} ${cause}`);
  };
  let [after, replacedWasCut] = [state, false];
  // A replaced sheet takes its successor out of the plan, so those of the plan go first.
  for (const number of numbers.toSorted((a, b) => Number(planned.includes(b)) - Number(planned.includes(a)))) {
    const index = planned.indexOf(number);
    const copies = index >= 0 ? layout.sheets[index].count : copiesToCut(after, number);
    if (outOfDate.includes(index) && !state.production.sheets.some((record) => record.number === number))
      refuse(`has changed, and its sheet ${number} is out of date.`);
    const known = cutsOf(after.production, number).length > 0;
    if (index < 0 && known) source.note(`Sheet ${number} is marked cut already.`);
    else if (copies <= 0) refuse(`has no sheet ${number}. Its sheets to cut are: ${planned.join(', ') || 'none'}.`);
    else {
      if (index < 0) source.note(`Sheet ${number} had been replaced. It is recorded as its file had it.`);
      replacedWasCut ||= index < 0;
      after = markCut(after, number, copies, Date.now());
    }
  }
  if (!replacedWasCut) return after;
  const rest = planOrEmpty(after);
  return { ...after, layout: trimLayout(rest.job, rest.layout).layout };
}

function withPartSpoilt(state: JobState, word: string, { basePath }: Source): JobState {
  const subject = `--spoilt ${word}`;
  const numbers = word.split(':');
  if (numbers.length !== 2) throw new InputError(`${subject}: write it as SHEET:PART, such as 3:12.`);
  const [number, wanted] = numbers.map((text) => wholeOf(text, subject, 1));
  const cuts = cutsOf(state.production, number);
  if (cuts.length === 0) throw new InputError(`${subject}: sheet ${number} of ${basePath} is not marked cut.`);
  const { job, sheet } = recordOf(state.production, number);
  const id = job.parts.find((part) => partNumber(part) === wanted)?.id;
  for (const cut of cuts) {
    const index = sheet.placements.findIndex(({ part }, i) => part === id && !cut.spoilt.includes(i));
    if (index >= 0) return setSpoilt(state, cut.id, [index], true);
  }
  throw new InputError(`${subject}: sheet ${number} of ${basePath} has no good part with the number ${wanted}.`);
}
