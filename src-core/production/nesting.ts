// Between a plan and the solver.
import type { Job } from '../job/job';
import { type Layout, type SheetLayout, UNPLACED_REASONS } from '../job/layout';
import type { NestRequest, SearchOptions } from '../job/nest-request';
import { materialKey } from '../job/stock';
import { numberSheets } from './numbering';
import type { Plan } from './plan';
import type { Production } from './production';
import { isOrderCut } from './remaining';
import { nearestSheetFinder, placementKey, sheetKey } from './same-sheet';

export function hasLocks({ sheets }: Layout): boolean {
  return sheets.some((sheet) => sheet.locked || sheet.placements.some(({ locked }) => locked));
}

/** Fillers that have been tried and found no room are not missing. */
export function missingPartIds({ unplaced }: Layout): number[] {
  return unplaced.filter(({ reason }) => reason !== UNPLACED_REASONS.filler).map(({ part }) => part);
}

/**
 * Asks for the missing parts only, or gives null if none is missing. `kept` must pass the verifier. All its parts are
 * locked for the search, and so are whole sheets of the materials that lack nothing.
 */
export function missingPartsRequest(job: Job, kept: Layout, options: SearchOptions): NestRequest | null {
  const materials = new Map(job.parts.map((part) => [part.id, materialKey(part)]));
  const lacking = new Set(missingPartIds(kept).map((id) => materials.get(id)));
  if (lacking.size === 0 || isOrderCut(job)) return null;
  const sheets = kept.sheets.map((sheet) => ({
    ...sheet,
    locked: sheet.locked || !lacking.has(materials.get(sheet.placements[0].part)),
    placements: sheet.placements.map((placement) => ({ ...placement, locked: true })),
  }));
  // Not every published method can nest around parts that stay.
  const method = sheets.every(({ locked }) => locked) ? {} : ({ strategy: 'auto', variants: {} } as const);
  return { job, options: { ...options, ...method }, start: { layout: { sheets, unplaced: [] }, keep: 'locked' } };
}

/** Gives a search's sheets the numbers and the operator's locks of those that they came from, and sorts them by number. */
export function adoptLayout(before: Plan, production: Production, found: Layout): Layout {
  const unchanged = new Map(before.layout.sheets.map((sheet) => [sheetKey(sheet), sheet]));
  const nearest = nearestSheetFinder(before.layout.sheets);
  const sheets = found.sheets.map((sheet): SheetLayout => {
    const pinned = sheet.placements.filter(({ locked }) => locked);
    // Sheets that were locked whole come back with their own number, which tells equal ones apart.
    const own = before.layout.sheets.find((one) => one.number === sheet.number && sheetKey(one) === sheetKey(sheet));
    const same = own ?? (unchanged.size > 0 ? unchanged.get(sheetKey(sheet)) : undefined);
    if (same && (sheet.locked || pinned.length > 0)) return { ...same, count: sheet.count };
    const source = same ?? nearest(sheet.stock, pinned)?.sheet;
    const locks = new Set(source?.placements.filter(({ locked }) => locked).map(placementKey));
    const placements = sheet.placements.map(({ locked, ...placement }) =>
      locked && locks.has(placementKey(placement)) ? { ...placement, locked } : placement,
    );
    return { stock: sheet.stock, count: sheet.count, placements, number: source?.number };
  });
  const numbered = numberSheets(before.job, sheets, production).sort((a, b) => a.number - b.number);
  return { sheets: numbered, unplaced: found.unplaced };
}
