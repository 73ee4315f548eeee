// For the methods that pack empty rectangular sheets of one size.
import type { StrategyName } from '../../../src-core/job/strategies';
import type { Problem } from '../../model/problem';
import type { Search } from '../strategy';
import { completeInColumns } from './last-resort';
import { refusal, refuseStock } from './refusals';

/** A pass that is short of time offers a sheet no piece above this share of the area of one that it has turned away. */
export const HASTY_RETRY = 0.7;

/** Something to show, and to keep if the search is stopped before the method's first plan. */
export function offerColumns(search: Search): void {
  search.offer(completeInColumns(search.problem, search.best() ?? search.problem.pinned));
}

export function refuseUnlikeSheets(strategy: StrategyName, problem: Problem): string | null {
  const stock = refuseStock(strategy, problem, ['roll', 'remnant']);
  if (stock) return stock;
  if (problem.bins.length > 1)
    return refusal(strategy, 'choose among several sheet sizes', 'Keep one size of sheet for each material');
  if (problem.pinned.length > 0)
    return refusal(strategy, 'nest around locked parts', 'Unlock them or lock their whole sheet');
  return null;
}
