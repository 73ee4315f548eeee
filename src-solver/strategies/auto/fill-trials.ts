// Fills each sheet on columns many times over, in varied ways, and keeps the best.
import { sumOf } from '../../../src-core/collections';
import type { Random } from '../../../src-core/random';
import { rightmost } from '../../model/collider';
import { footprintsOf } from '../../model/footprint';
import type { Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import { type Fill, takeRepeats } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import { ROUNDING } from '../../tolerances';
import type { Constructions } from './constructions';
import { TUNING } from './tuning';

export class FillTrials {
  private readonly footprints: number[];
  private readonly worth: number[];

  constructor(
    private readonly problem: Problem,
    private readonly constructions: Constructions,
    private readonly random: Random,
  ) {
    this.footprints = footprintsOf(problem);
    this.worth = this.footprints.map((footprint) => footprint ** TUNING.fillTrials.sizePreference);
  }

  /** Each sheet gets its share of what is left of the budget, by the parts on it. The first trial is always made. */
  fill(budget: Budget): Fill {
    return (sheet, supply) => {
      const { constructions, problem } = this;
      let best = constructions.columns(constructions.order)(sheet, supply);
      const added = best.placed.slice(sheet.placed.length);
      if (added.length === 0) return best;
      const repeats = takeRepeats(problem, added, [...supply], Infinity);
      const time = budget.share(
        Math.min(1, (repeats * added.length) / sumOf(supply, (count) => count)) / problem.bins.length,
      );
      for (let idle = 0; idle < TUNING.fillTrials.patience * added.length && !time.expired(); idle++) {
        const trial = this.trial(sheet, best, supply, time);
        if (this.isBetter(trial, best, sheet.placed.length + sumOf(supply, (count) => count)))
          [best, idle] = [trial, 0];
      }
      return best;
    };
  }

  private trial(sheet: Sheet, best: Sheet, supply: Readonly<Supply>, budget: Budget): Sheet {
    const { constructions, problem, random } = this;
    const { freshChance, blurs, kinds, depths, leftwards } = TUNING.fillTrials;
    const added = best.placed.slice(sheet.placed.length);
    const kept = random.next() < freshChance ? [] : added.slice(0, added.length * random.next() ** 2);
    const left = [...supply];
    takeRepeats(problem, kept, left, 1);
    const rule = {
      ...TUNING.constructions.rule,
      kinds: random.pick(kinds),
      depth: random.pick(depths),
      leftward: random.pick(leftwards),
    };
    const fill = constructions.columns(constructions.blurredOrder(random, random.pick(blurs)), budget, { rule });
    return fill({ ...sheet, placed: [...sheet.placed, ...kept] }, left);
  }

  /** By the worth placed at each priority, and then, where all `wanted` parts are placed, by length. */
  private isBetter(trial: Sheet, best: Sheet, wanted: number): boolean {
    const { problem } = this;
    if (best.placed.length === wanted)
      return trial.placed.length === wanted && rightmost(trial.placed) < rightmost(best.placed);
    for (const priority of problem.priorities.toReversed()) {
      const [gained, held] = [trial, best].map(({ placed }) =>
        sumOf(placed, (one) => {
          const { part, index } = problem.itemOf(one);
          return part.priority === priority ? this.worth[index] : 0;
        }),
      );
      if (Math.abs(gained - held) > ROUNDING * held) return gained > held;
    }
    return false;
  }
}
