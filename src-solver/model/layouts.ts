// Between the solver's plans and the job's layouts.
import { poseMapper } from '../../src-core/geometry/pose';
import { type Layout, type Placement, type SheetLayout, UNPLACED_REASONS } from '../../src-core/job/layout';
import type { Placed } from './collider';
import type { Item } from './item';
import { contentsKey, isPinned, type Plan, type Sheet } from './plan';
import { lastSheetIndex, stockLeft, utilisation } from './plan-measures';
import type { Problem } from './problem';

export function layoutOfPlan(problem: Problem, plan: Plan): Layout {
  const left = stockLeft(problem, plan);
  const reason = (item: Item): string => {
    const holders = problem.bins.filter((bin) => problem.choicesOn(item, bin).length > 0);
    if (problem.bins.length === 0) return UNPLACED_REASONS.noMaterial;
    if (holders.length === 0) return UNPLACED_REASONS.tooLarge;
    if (item.part.filler) return UNPLACED_REASONS.filler;
    const untouched = holders.filter((bin) => left[bin.index] > 0);
    if (untouched.some((bin) => bin.obstacles.length === 0)) return UNPLACED_REASONS.outOfTime;
    // The box of a remnant may hold a part that the remnant cannot.
    return untouched.length === holders.length ? UNPLACED_REASONS.tooLarge : UNPLACED_REASONS.outOfStock;
  };
  return {
    sheets: inCuttingOrder(problem, mergeRepeats(plan)).map((sheet) => layoutOfSheet(problem, sheet)),
    unplaced: problem.unplaced(plan).flatMap((count, index) => {
      const item = problem.items[index];
      return count > 0 ? [{ part: item.part.id, count, reason: reason(item) }] : [];
    }),
  };
}

export function layoutOfSheet(problem: Problem, { bin, count, placed }: Sheet): SheetLayout {
  const placements = placed.map((one): Placement => {
    const { collider, degrees: rotation, mirrored } = one.orientation;
    const origin = poseMapper({ x: 0, y: 0, rotation, mirrored })(collider.origin);
    const placement = {
      part: problem.itemOf(one).part.id,
      x: one.x - origin.x,
      y: one.y - origin.y,
      rotation,
      mirrored,
    };
    return one.locked ? (one.source ?? placement) : placement;
  });
  return { stock: bin.stock.id, count, placements };
}

/** Takes the sheets that hold this problem's parts, and passes over the rest. */
export function planOfSheets(problem: Problem, sheets: readonly SheetLayout[]): Sheet[] {
  return sheets.flatMap((sheet) => {
    const bin = problem.bins.find((one) => one.stock.id === sheet.stock);
    const placed = placedOfLayout(problem, sheet);
    return bin && placed.length > 0 ? [{ bin, count: sheet.count, placed }] : [];
  });
}

export function placedOfLayout(problem: Problem, { placements }: SheetLayout): Placed[] {
  return placements.flatMap((placement): Placed[] => {
    const collider = problem.itemByPart.get(placement.part)?.collider;
    if (!collider) return [];
    const orientation = problem.engine.orientations.orient(collider, placement.rotation, placement.mirrored);
    const { x, y } = poseMapper(placement)(collider.origin);
    return [placement.locked ? { orientation, x, y, locked: true, source: placement } : { orientation, x, y }];
  });
}

/** Sheets with the same parts become one layout, cut several times. */
function mergeRepeats(plan: Plan): Sheet[] {
  const merged = new Map<string, Sheet>();
  for (const sheet of plan) {
    if (sheet.placed.length === 0 || sheet.count === 0) continue;
    const locks = sheet.placed.flatMap(({ locked, orientation, x, y }) => (locked ? [[orientation.id, x, y]] : []));
    const key = `${contentsKey(sheet.bin, sheet.placed)} ${locks.join()}`;
    merged.set(key, { ...sheet, count: sheet.count + (merged.get(key)?.count ?? 0) });
  }
  return [...merged.values()];
}

/** Sheets that the operator has worked on keep their places at the front, and the one with the offcut comes last. */
function inCuttingOrder(problem: Problem, plan: Sheet[]): Sheet[] {
  const last = plan[lastSheetIndex(problem, plan)];
  const rank = (sheet: Sheet): number => (isPinned(sheet) ? -2 : sheet === last ? 1 : -utilisation(problem, sheet));
  return plan
    .map((sheet) => ({ sheet, rank: rank(sheet) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ sheet }) => sheet);
}
