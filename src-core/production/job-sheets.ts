import { groupBy } from '../collections';
import type { Job } from '../job/job';
import { planOrEmpty, type Plan } from './plan';
import { type Cut, type FileRecord, type JobState, type NumberedSheet, recordOf } from './production';

/** A sheet is 'cut' once every copy is. */
export type SheetStage = 'planned' | 'exported' | 'cut';

export interface JobSheet {
  number: number;
  /** To draw and measure it with. For a sheet with a cut copy, this is the job as it was then. */
  job: Job;
  /** Its count is of all copies, cut or not. */
  sheet: NumberedSheet;
  /** Among the plan's sheets, or null when no copy is left to cut. */
  index: number | null;
  cuts: Cut[];
  /** Copies still to cut. */
  left: number;
  stage: SheetStage;
  /** The name of the latest file that holds it as it is. */
  file: string | null;
}

/** Every sheet of the job. The plan's keep their order, and the cut ones stand among them by number. */
export function jobSheets(state: JobState, plan: Plan = planOrEmpty(state)): JobSheet[] {
  const { production } = state;
  const cutsByNumber = groupBy(production.cuts, ({ sheet }) => sheet);
  const describe = (number: number, index: number | null): Omit<JobSheet, 'stage' | 'file'> => {
    const cuts = cutsByNumber.get(number) ?? [];
    const left = index === null ? 0 : plan.layout.sheets[index].count;
    if (index !== null && cuts.length === 0)
      return { number, job: state.job, sheet: plan.layout.sheets[index], index, cuts, left };
    const { job, sheet } = recordOf(production, number);
    return { number, job, sheet: { ...sheet, number, count: cuts.length + left }, index, cuts, left };
  };

  const all = plan.layout.sheets.map(({ number }, index) => describe(number, index));
  for (const number of cutsByNumber.keys()) {
    if (all.some((one) => one.number === number)) continue;
    const next = all.findIndex((one) => one.number > number);
    all.splice(next < 0 ? all.length : next, 0, describe(number, null));
  }

  const copies = copiesByNumber(all);
  const current = production.files.filter((file) => !file.removed && isCurrent(file, copies));
  const files = new Map(current.flatMap(({ name, sheets }) => sheets.map(({ number }) => [number, name])));
  return all.map((one) => {
    const file = files.get(one.number) ?? null;
    return { ...one, file, stage: one.left === 0 ? 'cut' : file === null ? 'planned' : 'exported' };
  });
}

export function copiesByNumber(sheets: Pick<JobSheet, 'number' | 'sheet'>[]): Map<number, number> {
  return new Map(sheets.map(({ number, sheet }) => [number, sheet.count]));
}

/** Whether cutting the file to its end gives the job's own sheets, as often as the job needs them. */
export function isCurrent({ sheets }: FileRecord, copies: Map<number, number>): boolean {
  return sheets.every((sheet) => copies.get(sheet.number) === sheet.copies);
}
