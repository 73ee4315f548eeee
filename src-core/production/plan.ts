// The plan is what is still to cut. The solver, the verifier, hand edits and export work on it, and meet no cut sheet.
import { addCount, sumOf } from '../collections';
import { type Job, orderedQuantity } from '../job/job';
import { type Layout, type SheetLayout, type Unplaced, UNPLACED_REASONS } from '../job/layout';
import { sameData } from '../same-data';
import { numberSheets, withNumber } from './numbering';
import type { JobState, NumberedSheet } from './production';
import { isOrderCut, placedCounts, remainingJob } from './remaining';

export interface Plan {
  /** With the quantities and the stock that remain. */
  job: Job;
  /** Names only what the job has. It is not verified: an edit may have left it with faults. */
  layout: { sheets: NumberedSheet[]; unplaced: Unplaced[] };
}

const NO_LAYOUT: Layout = { sheets: [], unplaced: [] };

/** Null until something has been nested or cut. `remaining` is for a caller that has it already. */
export function planOf(state: JobState, remaining = remainingJob(state.job, state.production)): Plan | null {
  return state.layout || state.production.cuts.length > 0 ? planOrEmpty(state, remaining) : null;
}

export function planOrEmpty(
  { job: ordered, layout, production }: JobState,
  job = remainingJob(ordered, production),
): Plan {
  const { sheets: earlier, unplaced } = layout ?? NO_LAYOUT;
  const known = withoutLost(job, earlier);
  // Until a number has been recorded, the sheets are simply counted off.
  const sheets =
    production.sheets.length === 0 && !production.foreignNumbers
      ? known.map((sheet, i) => withNumber(sheet, i + 1))
      : numberSheets(job, known, production);
  const fitted = { sheets, unplaced: leftOvers(job, sheets, unplaced) };
  // The same object spares the window from drawing and measuring it again.
  return { job, layout: layout && sameData(layout, fitted) ? (layout as Plan['layout']) : fitted };
}

/** Whatever of the order is not on the sheets, under its earlier reason as far as that goes. */
export function leftOvers(job: Job, sheets: SheetLayout[], earlier: Unplaced[]): Unplaced[] {
  const placed = placedCounts(sheets);
  const missing = new Map(job.parts.map((part) => [part.id, orderedQuantity(job, part) - (placed.get(part.id) ?? 0)]));
  const explained = earlier.flatMap((entry) => {
    const count = Math.min(entry.count, missing.get(entry.part) ?? 0);
    if (count <= 0 || entry.reason === UNPLACED_REASONS.notNested) return [];
    addCount(missing, entry.part, -count);
    return { ...entry, count };
  });
  const rest = [...missing].filter(([, count]) => count > 0);
  const reason = isOrderCut(job) ? UNPLACED_REASONS.filler : UNPLACED_REASONS.notNested;
  return [...explained, ...rest.map(([part, count]) => ({ part, count, reason }))];
}

/** Whether the order has grown since the last search. */
export function awaitsNesting({ unplaced }: Layout): boolean {
  return unplaced.some(({ reason }) => reason === UNPLACED_REASONS.notNested);
}

/** Fillers that found no room are not missed. */
export function missingParts({ job, layout }: { job: Job; layout: Layout }): number {
  const fillers = new Set(job.parts.filter(({ filler }) => filler).map(({ id }) => id));
  return sumOf(layout.unplaced, ({ part, count }) => (fillers.has(part) ? 0 : count));
}

function withoutLost(job: Job, sheets: SheetLayout[]): SheetLayout[] {
  const [parts, stock] = [job.parts, job.stock].map((items) => new Set(items.map(({ id }) => id)));
  return sheets.flatMap((sheet) => {
    const placements = sheet.placements.filter(({ part }) => parts.has(part));
    if (!stock.has(sheet.stock) || placements.length === 0) return [];
    return placements.length === sheet.placements.length ? sheet : { ...sheet, placements };
  });
}
