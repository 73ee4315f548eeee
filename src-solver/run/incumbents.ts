// One thread's best plan for each material, and the layout that they make together.
import type { Layout, SheetLayout } from '../../src-core/job/layout';
import { compareScores, prioritiesOf, type Score } from '../../src-core/job/ranking';
import { layoutOfPlan, planOfSheets } from '../model/layouts';
import { occupiedSheets, type Plan } from '../model/plan';
import { stockLeft } from '../model/plan-measures';
import type { Problem } from '../model/problem';
import { addScores, scorePlan, withoutFillers } from '../model/score';
import { addFillers } from '../placement/fillers';

interface Incumbent {
  plan: Plan;
  score: Score;
  tidiness: number;
  filled?: Plan;
}

export class Incumbents {
  private readonly incumbents = new Map<Problem, Incumbent>();
  private readonly priorities: number[];

  constructor(
    private readonly problems: Problem[],
    private readonly lockedSheets: SheetLayout[],
  ) {
    this.priorities = prioritiesOf(problems.flatMap(({ items }) => items.map(({ part }) => part)));
  }

  get complete(): boolean {
    return this.incumbents.size === this.problems.length;
  }

  best(problem: Problem): Plan | null {
    return this.incumbents.get(problem)?.plan ?? null;
  }

  offer(problem: Problem, sheets: Plan, tidiness = 0): boolean {
    const plan = occupiedSheets(sheets);
    const score = [...scorePlan(problem, plan, this.priorities), -tidiness];
    const incumbent = this.incumbents.get(problem);
    if (incumbent && compareScores(score, incumbent.score) >= 0) return false;
    this.incumbents.set(problem, { plan, score, tidiness });
    return true;
  }

  /** Takes a problem's share of a layout from elsewhere, if it is better and the stock allows. */
  adopt(layout: Layout, problem: Problem): void {
    const sheets = layout.sheets.filter(({ locked }) => !locked);
    const plan = withoutFillers(problem, planOfSheets(problem, sheets));
    this.shareOutStock(problem);
    if (stockLeft(problem, plan).every((left) => left >= 0)) this.offer(problem, plan);
  }

  /** Leaves a problem the stock that locked sheets and other materials do not use. */
  shareOutStock(problem: Problem): void {
    const taken = [
      ...this.lockedSheets,
      ...this.problems
        .filter((other) => other !== problem)
        .flatMap((other) => this.best(other) ?? other.pinned)
        .map(({ bin, count }) => ({ stock: bin.stock.id, count })),
    ];
    for (const bin of problem.bins) {
      const used = taken.reduce((sum, { stock, count }) => sum + (stock === bin.stock.id ? count : 0), 0);
      // A roll is endless: each material gets a length of it.
      bin.count = bin.roll ? bin.inStock : bin.inStock - used;
    }
  }

  whole(): { layout: Layout; score: Score } {
    const plans = this.problems.map((problem) => {
      const incumbent = this.incumbents.get(problem);
      return incumbent ? (incumbent.filled ??= addFillers(problem, incumbent.plan)) : problem.pinned;
    });
    const layouts = this.problems.map((problem, i) => layoutOfPlan(problem, plans[i]));
    return {
      layout: {
        sheets: [...this.lockedSheets, ...layouts.flatMap(({ sheets }) => sheets)],
        unplaced: layouts.flatMap(({ unplaced }) => unplaced),
      },
      score: addScores(
        this.problems.map((problem, i) => [
          ...scorePlan(problem, plans[i], this.priorities),
          -(this.incumbents.get(problem)?.tidiness ?? 0),
        ]),
      ),
    };
  }
}
