// Simplified polygons can cost a sheet by a fraction of a millimetre. This tries again on the precise ones.
import { sumOf } from '../../../src-core/collections';
import { type Plan, sheetCount } from '../../model/plan';
import { lastSheetIndex } from '../../model/plan-measures';
import type { Problem } from '../../model/problem';
import { construct } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { Constructions } from './constructions';
import { drainLastSheet } from './last-sheet';
import { TUNING } from './tuning';

export function mayFitCloser(problem: Problem, plan: Plan): boolean {
  const { mostKinds, mostKindsInPatterns } = TUNING.closeFits;
  const kinds = problem.remaining(problem.pinned).filter(Boolean).length;
  return (
    (sheetCount(plan) > 1 || !problem.placesAll(plan)) &&
    kinds <= (isNearMiss(problem, plan) ? mostKinds : mostKindsInPatterns) &&
    !problem.items.every(({ collider }) => collider.polygons.isExact)
  );
}

/** The problem stays at the precise level if that gave the best plan, which would not hold on any other. */
export function tryCloseFits(search: Search, budget: Budget): void {
  const { problem } = search;
  const before = search.best() ?? [];
  if (budget.expired() || !mayFitCloser(problem, before)) return;
  const { level } = problem;
  problem.setLevel('precise');
  const constructions = new Constructions(problem);
  const time = budget.share(TUNING.closeFits.constructingShare);
  const exact = constructions.exact(constructions.order, time);
  for (const fill of [constructions.chain(constructions.patterned(constructions.order, time), exact), exact])
    search.offer(construct(problem, problem.pinned, fill));
  const rebuilt = search.best() !== before;
  if (!rebuilt && isNearMiss(problem, before)) drainLastSheet(search, budget);
  if (search.best() === before) problem.setLevel(level);
}

function isNearMiss(problem: Problem, plan: Plan): boolean {
  const last = plan[lastSheetIndex(problem, plan)];
  if (!last || last.bin.roll || !problem.placesAll(plan)) return false;
  const { fewParts, smallShare } = TUNING.closeFits;
  const covered = sumOf(last.placed, (one) => problem.itemOf(one).grossArea);
  return last.placed.length <= fewParts || covered < smallShare * last.bin.area;
}
