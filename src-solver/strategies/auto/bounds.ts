// What no search can beat, so that one may end early.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { rightmost } from '../../model/collider';
import type { Item } from '../../model/item';
import { type Plan, type Sheet, sheetCount } from '../../model/plan';
import { reachedShare, stockLeft } from '../../model/plan-measures';
import type { Problem } from '../../model/problem';
import { EPSILONS, EXACT_FILL, ROUNDING } from '../../tolerances';

/** No layout of these parts can end further left: by their area, by the widest of them, or by those locked. */
export function leastRight(problem: Problem, { bin, placed }: Sheet): number {
  let [area, widest] = [0, 0];
  for (const [item, copies] of problem.tally(placed)) {
    area += copies * leastAreaTaken(item);
    if (!item.collider.free || item.collider.choices.length === 1)
      widest = Math.max(widest, Math.min(...problem.choicesOn(item, bin).map(({ box }) => boxWidth(box))));
  }
  return Math.max(
    bin.room.minX + Math.max(widest, area / boxHeight(bin.room)),
    rightmost(placed.filter(({ locked }) => locked)),
  );
}

/** A rectangle takes its whole box, spacing included, unless it has a hole that others may use. */
function leastAreaTaken({ area, grossArea, boxFullness, collider }: Item): number {
  if (collider.shape.holes.length > 0) return area;
  const { box } = collider.choices[0];
  return boxFullness > 1 - ROUNDING ? boxWidth(box) * boxHeight(box) : grossArea;
}

/** The parts lie on the sheets that hold locked ones, and leave the largest offcut that those allow. */
function addsNothingToPinned({ pinned, engine }: Problem, plan: Plan): boolean {
  if (pinned.length === 0 || sheetCount(plan) !== sheetCount(pinned)) return false;
  const shortest = (sheets: Plan): number => sheets.reduce((least, sheet) => Math.min(least, reachedShare(sheet)), 1);
  const rolls = plan.filter(({ bin }) => bin.roll);
  const lockedEnd = ({ placed }: Sheet): number => rightmost(placed.filter(({ locked }) => locked));
  return (
    rolls.every((roll) => rightmost(roll.placed) <= lockedEnd(roll) + engine.touch) &&
    shortest(plan) <= shortest(pinned) + ROUNDING
  );
}

/** Whether nothing is left to gain: every sheet but the last is full, and the last is as short as it can be. */
export function isProvenOptimal(problem: Problem, plan: Plan): boolean {
  const rates = problem.bins.map(({ cost, area }) => cost / area);
  const tolerance = EPSILONS.equalLength * problem.engine.epsilon;
  const isFull = (sheet: Sheet): boolean =>
    !sheet.bin.roll && problem.areaOf(sheet.placed) > sheet.bin.area * (1 - EXACT_FILL);
  const open = plan.filter((sheet) => !isFull(sheet));
  if (!problem.placesAll(plan))
    return open.length === 0 && stockLeft(problem, plan).every((left) => left <= 0) && problem.priorities.length === 1;
  if (addsNothingToPinned(problem, plan)) return true;
  if (open.length === 0) return plan.every(({ bin }) => rates[bin.index] <= Math.min(...rates));
  return (
    problem.bins.length === 1 &&
    open.length === 1 &&
    open[0].count === 1 &&
    rightmost(open[0].placed) <= leastRight(problem, open[0]) + tolerance
  );
}
