// How a search for the missing parts spares exported sheets, and when it has run for long enough.
import { sumOf } from '../collections';
import { type Layout, UNPLACED_REASONS } from '../job/layout';
import type { NestRequest } from '../job/nest-request';
import type { JobSheet } from './job-sheets';
import type { Plan } from './plan';
import { sheetKey } from './same-sheet';

const SECONDS_A_PIECE = 0.5;
/** A longer search may yet save the new sheet, or find smaller stock for it. */
const SECONDS_FOR_NEW_SHEET = 4;
/** Left over for a reason that no search mends. */
const FINAL_REASONS: string[] = [UNPLACED_REASONS.tooLarge, UNPLACED_REASONS.noMaterial, UNPLACED_REASONS.filler];

const sheetCount = ({ sheets }: Layout): number => sumOf(sheets, ({ count }) => count);
const pieceCount = ({ sheets }: Layout): number => sumOf(sheets, ({ count, placements }) => count * placements.length);
const isComplete = ({ unplaced }: Layout): boolean => unplaced.every(({ reason }) => FINAL_REASONS.includes(reason));

/** The request with its exported sheets locked, or null unless it is open to both exported sheets and others. */
export function sparingExported(request: NestRequest, sheets: JobSheet[]): NestRequest | null {
  if (!request.start) return null;
  const exported = new Set<number | undefined>(sheets.flatMap(({ file, number }) => (file === null ? [] : number)));
  const { layout, keep } = request.start;
  const open = layout.sheets.filter(({ locked }) => !locked);
  const spared = open.filter(({ number }) => exported.has(number));
  if (spared.length === 0 || spared.length === open.length) return null;
  const withLocks = layout.sheets.map((sheet) => (spared.includes(sheet) ? { ...sheet, locked: true } : sheet));
  return { ...request, start: { layout: { ...layout, sheets: withLocks }, keep } };
}

export function fitsSpareRoom(kept: Layout, found: Layout): boolean {
  return isComplete(found) && sheetCount(found) <= sheetCount(kept);
}

/** How long the search that found this layout is worth running in all. */
export function placingSeconds(kept: Layout, found: Layout): number {
  if (!isComplete(found)) return Infinity;
  const forSheets = fitsSpareRoom(kept, found) ? 0 : SECONDS_FOR_NEW_SHEET;
  return forSheets + SECONDS_A_PIECE * (pieceCount(found) - pieceCount(kept));
}

/** The numbers of the sheets that are new, or have gained parts. */
export function changedSheetNumbers(kept: Layout, { sheets }: Plan['layout']): number[] {
  const unchanged = new Set(kept.sheets.map((sheet) => `${sheet.number} ${sheetKey(sheet)}`));
  return sheets.filter((sheet) => !unchanged.has(`${sheet.number} ${sheetKey(sheet)}`)).map(({ number }) => number);
}
