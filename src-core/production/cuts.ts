// Marking sheets cut, taking that back, and spoilt parts.
import { InputError } from '../input-error';
import type { Job } from '../job/job';
import type { SheetLayout } from '../job/layout';
import { materialSuits, sheetMaterial } from '../job/stock';
import { planOrEmpty } from './plan';
import {
  type Cut,
  cutsOf,
  type Draft,
  type JobState,
  type Production,
  recordOf,
  type SheetRecord,
  withRecords,
} from './production';
import { nearestSheetFinder, recordMatcher, recordChecksum } from './same-sheet';

/** How many more copies can be marked: those of the plan, or of a file that was exported before the plan changed. */
export function copiesToCut(state: JobState, number: number): number {
  const planned = planOrEmpty(state).layout.sheets.find((sheet) => sheet.number === number)?.count ?? 0;
  const done = cutsOf(state.production, number).length;
  const exported = state.production.files.flatMap(({ sheets }) => sheets.filter((sheet) => sheet.number === number));
  return Math.max(planned, ...exported.map(({ copies }) => copies - done));
}

export function markCut(state: JobState, number: number, copies: number, at: number): JobState {
  if (!(copies >= 1 && copies <= copiesToCut(state, number)))
    throw new InputError(`Sheet ${number} does not have that many copies left to cut.`);
  const planned = planOrEmpty(state).layout.sheets.filter((sheet) => sheet.number === number);
  const recorded = withRecords(state.production, state.job, planned);
  const layout = recordChecksum(recordOf(recorded, number));
  const done = cutsOf(recorded, number).length;
  const added = Array.from({ length: copies }, (_, i): Cut => {
    return { id: [recorded.id, number, layout, done + i + 1].join('/'), sheet: number, at, spoilt: [] };
  });
  return withCuts(state, recorded, [...recorded.cuts, ...added], added);
}

/** The copies that were marked last go back into the plan. */
export function undoCut(state: JobState, number: number, copies = 1): JobState {
  const { production } = state;
  const undone = cutsOf(production, number).slice(-copies);
  const kept = production.cuts.filter((cut) => !undone.includes(cut));
  return withCuts(state, production, kept, undone);
}

/** A spoilt part does not count as made, so it is missing from the plan again. */
export function setSpoilt(state: JobState, cutId: string, placements: number[], spoilt: boolean): JobState {
  const cuts = state.production.cuts.map((cut) => {
    if (cut.id !== cutId) return cut;
    const onSheet = placements.filter((i) => i in recordOf(state.production, cut.sheet).sheet.placements);
    const others = cut.spoilt.filter((i) => !placements.includes(i));
    return { ...cut, spoilt: spoilt ? [...new Set([...others, ...onSheet])] : others };
  });
  return { ...state, production: { ...state.production, cuts } };
}

/** The parts that count as made, but were cut from stock that does not suit the material they have now. */
export function cutFromOtherMaterial({ job, production }: JobState): { cut: Cut; placements: number[] }[] {
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  return production.cuts.flatMap((cut) => {
    const { job: then, sheet } = recordOf(production, cut.sheet);
    const used = sheetMaterial(then.stock[0], then.parts[0]);
    const placements = sheet.placements.flatMap(({ part }, i) =>
      materialSuits(parts.get(part) ?? used, used) || cut.spoilt.includes(i) ? [] : i,
    );
    return placements.length > 0 ? { cut, placements } : [];
  });
}

function withCuts(state: JobState, recorded: Production, cuts: Cut[], changed: Cut[]): JobState {
  const unposted = [...new Set([...recorded.unposted, ...changed.map(({ id }) => id)])];
  const production = { ...recorded, cuts, unposted };
  return { ...followCuts(state, state.production, production), production };
}

/**
 * Takes the copies that have been cut out of a draft, and puts back those whose cut was undone. Every step of the
 * history goes through here, so that Undo cannot bring back a sheet that is cut.
 */
export function followCuts({ job, layout }: Draft, before: Production, after: Production): Draft {
  const gained = (number: number): number => cutsOf(after, number).length - cutsOf(before, number).length;
  const changed = after.cuts.length === before.cuts.length ? [] : after.sheets.filter(({ number }) => gained(number));
  return changed.reduce(
    (draft: Draft, record) => {
      const plan = planOrEmpty({ ...draft, production: before }).layout;
      const copies = gained(record.number);
      const sheets =
        copies > 0 ? withoutCopies(job, plan.sheets, record, copies) : withCopies(plan.sheets, record, -copies);
      return sheets ? { job, layout: { ...plan, sheets } } : draft;
    },
    { job, layout },
  );
}

function withoutCopies(job: Job, sheets: SheetLayout[], record: SheetRecord, copies: number): SheetLayout[] | null {
  const matches = recordMatcher(job);
  const equal = sheets.filter((sheet) => matches(record, sheet));
  const same = equal.find(({ number }) => number === record.number) ?? equal.at(0);
  // A sheet that was changed after its file went to the machine is that same piece of stock.
  const nearest = same ? null : nearestSheetFinder(sheets)(record.sheet.stock, record.sheet.placements);
  const taken = same ?? (nearest && 2 * nearest.shared >= record.sheet.placements.length ? nearest.sheet : null);
  if (!taken) return null;
  const rest = { ...taken, count: taken.count - copies, number: same ? record.number : taken.number };
  return sheets.flatMap((sheet) => (sheet !== taken ? sheet : rest.count > 0 ? rest : []));
}

function withCopies(sheets: SheetLayout[], record: SheetRecord, copies: number): SheetLayout[] {
  const { number } = record;
  const same = sheets.find((sheet) => sheet.number === number);
  if (same) return sheets.map((sheet) => (sheet === same ? { ...sheet, count: sheet.count + copies } : sheet));
  const next = sheets.findIndex((sheet) => (sheet.number ?? 0) > number);
  return sheets.toSpliced(next < 0 ? sheets.length : next, 0, { ...record.sheet, number, count: copies });
}
