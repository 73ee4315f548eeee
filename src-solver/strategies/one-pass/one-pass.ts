// Kierkosz and Łuczak, "A one-pass heuristic for nesting problems". See docs/methods.md.
import { emptySheet, type Plan } from '../../model/plan';
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import { buildPlan } from '../common/build-plan';
import { keepSimpleOutlinesExact } from '../common/exact-outlines';
import { METHOD_SHARE } from '../common/last-resort';
import { refusal, refuseStock } from '../common/refusals';
import type { Search, Strategy } from '../strategy';
import { FITTINGS } from './fitting';
import { Pass } from './pass';

/** The function that the paper found best for each of its problems. */
const BEST_FITTING: Record<string, string> = { knapsack: 'opt2.5', fill: 'opt3', 'cutting-stock': 'opt2.5' };

export const onePass: Strategy = {
  refusal(problem, variants) {
    if (isOneSheet(variants.problem) && (problem.bins.length > 1 || problem.pinned.length > 1))
      return refusal('one-pass', 'tell which single sheet to fill', 'Leave one sheet in the job');
    return refuseStock('one-pass', problem, ['roll']);
  },

  run(search) {
    const { problem, variants, thread } = search;
    keepSimpleOutlinesExact(problem);
    const kind = variants.problem === 'by-job' ? kindOf(problem) : variants.problem;
    const budget = search.budget.share(METHOD_SHARE);
    const names = fittingNames(variants.fit, kind).filter((_, rank) => rank % thread.count === thread.index);
    for (const name of names) {
      const pass = new Pass(problem, FITTINGS[name], budget);
      const plan = isOneSheet(kind) ? fillOneSheet(problem, pass) : cutStock(search, pass, budget);
      search.offer(plan);
      if (budget.expired()) return 'expired';
      if (variants.fit !== 'all' && problem.placesAll(plan)) break;
    }
    return 'exhausted';
  },
};

function isOneSheet(kind: string): boolean {
  return kind === 'knapsack' || kind === 'fill';
}

/** One sheet in stock is a knapsack, or a fill when no quantity can run out on it. */
function kindOf(problem: Problem): string {
  const [bin, ...others] = problem.bins;
  if (others.length > 0 || bin.count !== 1) return 'cutting-stock';
  const supply = problem.remaining();
  return problem.items.every(({ index, area }) => supply[index] === 0 || (supply[index] + 1) * area > bin.area)
    ? 'fill'
    : 'knapsack';
}

function fittingNames(choice: string, kind: string): string[] {
  if (choice in FITTINGS) return [choice];
  // In a knapsack one part more or less decides, and a pass is quick, so the other functions get their turn too.
  const others = choice === 'all' || kind === 'knapsack' ? Object.keys(FITTINGS) : [];
  return [...new Set([BEST_FITTING[kind], ...others])];
}

function fillOneSheet(problem: Problem, pass: Pass): Plan {
  const [sheet = emptySheet(problem.bins[0]), ...rest] = problem.pinned;
  if (sheet.bin.count < 1) return [];
  const filled = { ...pass.fill(sheet, problem.remaining(problem.pinned), 1), count: 1 };
  return [filled, { ...sheet, count: sheet.count - 1 }, ...rest];
}

/** Sheet after sheet. Each pattern is copied for as long as its parts last. */
function cutStock(search: Search, pass: Pass, budget: Budget): Plan {
  const { problem } = search;
  const stock = problem.bins.reduce((sum, { count }) => sum + count, 0);
  return buildPlan(search, budget, problem.pinned, (sheet, supply) => pass.fill(sheet, supply, stock));
}
