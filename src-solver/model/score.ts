import { binUnits, lastSheetIndex, type Plan, reachedShare, utilisation } from './plan';
import type { Problem } from './problem';

/** Lower is better, and earlier entries outrank later ones. The scores of a job's materials add up. */
export type Score = number[];

/** What a whole sheet's length of offcut is worth, against the sum of squared utilisations. */
const OFFCUT_WORTH = { first: 5, second: 0.02 };

/**
 * In order: the area left unplaced at each priority, highest first; cost; sheet area; how far the waste is gathered
 * into one clean offcut; and filler area.
 */
export function scorePlan(problem: Problem, plan: Plan, priorities: number[]): Score {
  const score = new Array<number>(priorities.length).fill(0);
  let fillers = 0;
  problem.unplaced(plan).forEach((count, index) => {
    const { part, area } = problem.items[index];
    if (part.filler) fillers += count * area;
    else if (count > 0) score[priorities.indexOf(part.priority)] += count * area;
  });
  const ordered = withoutFillers(problem, plan);
  let [cost, area, spread] = [0, 0, 0];
  for (const sheet of ordered) {
    const units = sheet.count * binUnits(problem, sheet);
    cost += units * sheet.bin.cost;
    area += units * sheet.bin.area;
    spread -= sheet.count * utilisation(problem, sheet) ** 2;
  }
  const last = ordered[lastSheetIndex(problem, ordered)];
  if (last) spread += OFFCUT_WORTH[problem.offcutFirst ? 'first' : 'second'] * reachedShare(last);
  return [...score, cost, area, spread, fillers];
}

/** Locked fillers stay. */
export function withoutFillers(problem: Problem, plan: Plan): Plan {
  if (!problem.items.some(({ part }) => part.filler)) return plan;
  return plan
    .map((sheet) => ({
      ...sheet,
      placed: sheet.placed.filter((one) => one.locked || !problem.itemOf(one).part.filler),
    }))
    .filter(({ placed }) => placed.length > 0);
}

/** Negative when `a` is better. Differences of rounding are ties. */
export function compareScores(a: Score, b: Score): number {
  for (let i = 0; i < a.length; i++)
    if (Math.abs(a[i] - b[i]) > 1e-10 * (Math.abs(a[i]) + Math.abs(b[i]))) return a[i] - b[i];
  return 0;
}

export function addScores(scores: Score[]): Score {
  return scores.reduce((sum, score) => sum.map((value, i) => value + score[i]), scores[0]?.map(() => 0) ?? []);
}
