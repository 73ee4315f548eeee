// Puts small parts into the holes and voids of a plan.
import { rightmost } from '../../../model/collider';
import type { Plan, Sheet } from '../../../model/plan';
import { lastSheetIndex } from '../../../model/plan-measures';
import type { Problem, Supply } from '../../../model/problem';
import { construct, topUp } from '../../../placement/construct';
import type { Constructions } from '../constructions';

export class VoidFiller {
  constructor(
    private readonly problem: Problem,
    private readonly constructions: Constructions,
  ) {}

  /** Takes what it places out of `supply`. The last sheet comes last, and gets no longer. */
  fillVoids(plan: Plan, supply: Supply): Sheet[] {
    const { constructions, problem } = this;
    const last = plan[lastSheetIndex(problem, plan)];
    const lastLast = plan.toSorted((a, b) => Number(a === last) - Number(b === last));
    return topUp(problem, lastLast, supply, (sheet, left) => {
      const room = sheet === last ? { ...sheet.bin.room, maxX: rightmost(sheet.placed) } : undefined;
      return constructions.columns(constructions.order, undefined, { room })(sheet, left);
    });
  }

  /** Adds the parts that the plan lacks. It has `overflowed` if some found no void and took new room. */
  complete(plan: Plan): { plan: Plan; overflowed: boolean } {
    const { constructions, problem } = this;
    const supply = problem.remaining(plan);
    const filled = this.fillVoids(plan, supply);
    if (!supply.some(Boolean)) return { plan: filled, overflowed: false };
    return {
      plan: construct(problem, filled, constructions.columns(constructions.order, undefined, { wide: true })),
      overflowed: true,
    };
  }
}
