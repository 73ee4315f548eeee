// How much of its stock a plan uses.
import { sumOf } from '../../src-core/collections';
import { boxWidth } from '../../src-core/geometry/box';
import { rightmost } from './collider';
import type { Plan, Sheet } from './plan';
import type { Problem } from './problem';

/** Along x, from the sheet's edge to one margin past the furthest part. */
function usedLength({ spacing, margin }: Problem, { bin, placed }: Sheet): number {
  return placed.length > 0 ? rightmost(placed) - bin.room.minX + 2 * margin - spacing : 0;
}

/** A roll counts as many times its bin's area and cost as it has millimetres used. */
export function binUnits(problem: Problem, sheet: Sheet): number {
  return sheet.bin.roll ? usedLength(problem, sheet) : 1;
}

export function utilisation(problem: Problem, sheet: Sheet): number {
  return problem.areaOf(sheet.placed) / (sheet.bin.area * binUnits(problem, sheet) || 1);
}

/** How many more of each bin may be used, by its index. */
export function stockLeft({ bins }: Problem, plan: Plan): number[] {
  const left = bins.map(({ count }) => count);
  for (const { bin, count } of plan) left[bin.index] -= count;
  return left;
}

/** The share of the sheet's length that its parts reach. */
export function reachedShare({ bin, placed }: Sheet): number {
  return placed.length > 0 ? (rightmost(placed) - bin.room.minX) / boxWidth(bin.room) : 0;
}

/** A loose sheet can be shortened and a tight one cannot, so what the outlines cover counts as well as their reach. */
function likelyReach(problem: Problem, sheet: Sheet): number {
  const covered = sumOf(sheet.placed, (one) => problem.itemOf(one).grossArea) / sheet.bin.area;
  const reach = reachedShare(sheet);
  return 0.4 * reach + 0.6 * Math.min(reach, covered);
}

/** The index of the sheet that leaves the offcut: a roll, else the least used. -1 in an empty plan. */
export function lastSheetIndex(problem: Problem, plan: Plan): number {
  const use = (sheet: Sheet): number => (problem.offcutFirst ? likelyReach : utilisation)(problem, sheet);
  const fullness = plan.map((sheet) => (sheet.bin.roll ? -1 : use(sheet)));
  return fullness.reduce((last, value, index) => (last < 0 || value <= fullness[last] ? index : last), -1);
}
