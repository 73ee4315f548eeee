// One pass over a large job, with as many kinds of part competing for each place as the time allows.
import { sumOf } from '../../../src-core/collections';
import type { Fill } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Constructions } from './constructions';
import { TUNING } from './tuning';

/** Past the end of the budget it goes on at its quickest, until the `limit`. */
export function pacedFill(constructions: Constructions, budget: Budget, limit: Budget): Fill {
  const { rule: firstRule, mostKinds, kindsPerRival, partsBetweenChecks, damping } = TUNING.pacedFill;
  const most = Math.min(mostKinds, Math.ceil(constructions.order.length / kindsPerRival));
  const rule = { ...firstRule };
  let [partsLeft, placed, secondsLeft] = [0, 0, budget.secondsLeft()];
  const onPlaced = (): void => {
    partsLeft--;
    if (++placed % partsBetweenChecks > 0) return;
    const now = budget.secondsLeft();
    const affordable = now > 0 ? now / (1 + partsLeft) / ((secondsLeft - now) / partsBetweenChecks) : 0;
    rule.kinds = Math.max(1, Math.min(most, rule.kinds * Math.min(2, affordable) ** damping));
    secondsLeft = now;
  };
  const fill = constructions.columns(constructions.order, limit, { rule, onPlaced });
  return (sheet, supply) => {
    partsLeft = sumOf(supply, (count) => count);
    return fill(sheet, supply);
  };
}
