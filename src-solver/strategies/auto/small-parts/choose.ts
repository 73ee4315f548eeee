// Which parts are so small and few that the voids between the others will take them all.
import { sumOf } from '../../../../src-core/collections';
import { footprintsOf } from '../../../model/footprint';
import type { Item } from '../../../model/item';
import type { Plan } from '../../../model/plan';
import type { Problem } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { TUNING } from '../tuning';
import type { VoidFiller } from './void-filler';

const SMALL = TUNING.smallParts;

/** The plan's voids must take more than are ordered, since a search leaves fewer. Empty if the parts are few. */
export function chooseSmallParts(problem: Problem, plan: Plan, filler: VoidFiller, budget: Budget): Set<Item> {
  const footprints = footprintsOf(problem);
  const loose = problem.remaining(problem.pinned);
  const most = SMALL.mostFootprint * sumOf(loose, (count, index) => count * footprints[index]);
  let sum = 0;
  const ascending = problem.items
    .filter(({ index }) => loose[index] > 0)
    .sort((a, b) => footprints[a.index] - footprints[b.index])
    .filter(({ index }) => (sum += loose[index] * footprints[index]) <= most);
  const small = new Set(ascending);
  const areMany = (): boolean => sumOf([...small], ({ index }) => loose[index]) > SMALL.leastShare * problem.looseCount;
  for (let round = 1, isLast = false; !isLast && areMany(); round++) {
    const supply = problem.items.map((item) => (small.has(item) ? Math.ceil(SMALL.surplus * loose[item.index]) : 0));
    filler.fillVoids(problem.planWithout(plan, small), supply);
    const leftOver = ascending.filter(({ index }) => supply[index] > 0);
    if (leftOver.length === 0) break;
    isLast = round === SMALL.rounds || budget.expired();
    // The smaller of them may have lost their places only to the surplus of the larger.
    for (const item of leftOver.slice(isLast ? 0 : leftOver.length >> 1)) small.delete(item);
  }
  return areMany() ? small : new Set();
}
