// Changes to a layout that keep every ordered part accounted for. Geometry is the caller's concern.
import { addCount } from '../collections';
import { type Layout, type Placement, type SheetLayout, type Unplaced, UNPLACED_REASONS } from '../job/layout';

/** One placement of a layout, by its sheet's index and its own. */
export interface Spot {
  sheet: number;
  index: number;
  /** Further placements of that sheet, which move with it as one. */
  followers?: number[];
}

export function spotOf(sheet: number, [index, ...followers]: number[]): Spot {
  return { sheet, index, followers };
}

export function indicesOf({ index, followers = [] }: Spot): number[] {
  return [index, ...followers];
}

export function withSheet(layout: Layout, sheet: number, change: Partial<SheetLayout>): Layout {
  return { ...layout, sheets: layout.sheets.with(sheet, { ...layout.sheets[sheet], ...change }) };
}

/** `moved` is in the order of the spot's indices. */
export function withPlacements(layout: Layout, spot: Spot, moved: Placement[]): Layout {
  const placements = [...layout.sheets[spot.sheet].placements];
  indicesOf(spot).forEach((index, i) => (placements[index] = moved[i]));
  return withSheet(layout, spot.sheet, { placements });
}

export function lockParts(layout: Layout, sheet: number, indices: number[], locked: boolean): Layout {
  const chosen = new Set(indices);
  const placements = layout.sheets[sheet].placements.map((old, i) => (chosen.has(i) ? { ...old, locked } : old));
  return withSheet(layout, sheet, { placements });
}

/** The sheet with these placements on `copies` of its copies, followed by the rest as they were. None is empty. */
export function changeCopies(sheet: SheetLayout, copies: number, placements: Placement[]): SheetLayout[] {
  const both = [
    { ...sheet, count: copies, placements },
    { ...sheet, count: sheet.count - copies },
  ];
  return both.filter((each) => each.count > 0 && each.placements.length > 0);
}

/** One copy of a repeated sheet takes its index, to be edited alone. The other copies follow it. */
export function splitOffOne(layout: Layout, sheet: number): Layout {
  const old = layout.sheets[sheet];
  return { ...layout, sheets: layout.sheets.toSpliced(sheet, 1, ...changeCopies(old, 1, old.placements)) };
}

/** Takes the parts off every copy of the sheet. A sheet left empty goes. */
export function takeOff(layout: Layout, sheet: number, indices: number[]): Layout {
  const old = layout.sheets[sheet];
  const chosen = new Set(indices);
  const unplaced = layout.unplaced.map((entry) => ({ ...entry }));
  const reason = UNPLACED_REASONS.takenOff;
  for (const index of chosen) {
    const { part } = old.placements[index];
    const entry = unplaced.find((each) => each.part === part && each.reason === reason);
    if (entry) entry.count += old.count;
    else unplaced.push({ part, count: old.count, reason });
  }
  const kept = old.placements.filter((_, index) => !chosen.has(index));
  return { sheets: layout.sheets.toSpliced(sheet, 1, ...changeCopies(old, old.count, kept)), unplaced };
}

/** How many of each part are left over, whatever the reason. */
export function leftOverCounts({ unplaced }: Layout): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { part, count } of unplaced) if (count > 0) addCount(counts, part, count);
  return counts;
}

/** The latest entries go first, so that placing a part undoes taking it off. */
export function withoutLeftOvers(unplaced: Unplaced[], part: number, count: number): Unplaced[] {
  let owed = count;
  const latestFirst = unplaced.toReversed().map((entry) => {
    const taken = entry.part === part ? Math.min(owed, entry.count) : 0;
    owed -= taken;
    return { ...entry, count: entry.count - taken };
  });
  return latestFirst.filter((entry) => entry.count > 0).reverse();
}
