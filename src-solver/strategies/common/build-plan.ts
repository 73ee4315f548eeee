import type { Plan } from '../../model/plan';
import { construct, type Fill } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { completeInColumns } from './last-resort';

/** Each offer scores the whole plan, so a long plan is shown only when it has grown by this factor. */
const SHOWING_GROWTH = 1.1;

/**
 * Builds on `base`, sheet after sheet. `fill` must add nothing once the budget has expired. A search's first plan is
 * shown as it grows, and completed if time runs out. A later one is only cut short.
 */
export function buildPlan(search: Search, budget: Budget, base: Plan, fill: Fill): Plan {
  const { problem } = search;
  const best = search.best();
  if (best && problem.placesAll(best)) return construct(problem, base, fill);
  let nextShown = 0;
  const plan = construct(problem, base, fill, undefined, (grown) => {
    if (grown.length < nextShown) return;
    nextShown = SHOWING_GROWTH * grown.length;
    search.offer(grown);
  });
  return budget.expired() ? completeInColumns(problem, plan) : plan;
}
