// A plan's place in the ranking of layouts.
import { type Score, scoreFacts } from '../../src-core/job/ranking';
import type { Plan } from './plan';
import { binUnits, lastSheetIndex, reachedShare, utilisation } from './plan-measures';
import type { Problem } from './problem';

export function scorePlan(problem: Problem, plan: Plan, priorities: number[]): Score {
  const { items, offcutFirst } = problem;
  const ordered = withoutFillers(problem, plan);
  const last = ordered[lastSheetIndex(problem, ordered)];
  const unplaced = problem.unplaced(plan).map((count, i) => ({
    part: { priority: items[i].part.priority, filler: items[i].filler },
    area: count * items[i].area,
  }));
  const sheets = ordered.map((sheet) => {
    const units = binUnits(problem, sheet);
    const { count, bin } = sheet;
    return { count, cost: units * bin.cost, area: units * bin.area, utilisation: utilisation(problem, sheet) };
  });
  return scoreFacts({ unplaced, sheets, lastSheetUsed: last ? reachedShare(last) : 0, offcutFirst }, priorities);
}

/** Locked fillers stay. */
export function withoutFillers(problem: Problem, plan: Plan): Plan {
  const fillers = problem.items.filter(({ filler }) => filler);
  return fillers.length > 0 ? problem.planWithout(plan, new Set(fillers)) : plan;
}

export function addScores(scores: Score[]): Score {
  return scores.reduce((sum, score) => sum.map((value, i) => value + score[i]), scores[0]?.map(() => 0) ?? []);
}
