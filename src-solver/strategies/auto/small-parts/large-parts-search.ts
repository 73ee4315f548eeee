// A search that leaves the small parts out. They would only block voids that larger parts could use, and slow every
// move. They are put into the voids of its plans on their way to the whole search.
import { compareScores, type Score } from '../../../../src-core/job/ranking';
import type { Item } from '../../../model/item';
import { occupiedSheets, type Plan } from '../../../model/plan';
import type { Problem } from '../../../model/problem';
import { scorePlan } from '../../../model/score';
import type { Search } from '../../strategy';
import type { Constructions } from '../constructions';
import { isLargeOrder } from '../orders/large-order';
import { TUNING } from '../tuning';
import { chooseSmallParts } from './choose';
import { VoidFiller } from './void-filler';

const SMALL = TUNING.smallParts;

/** Null where no parts are small, or where plans are judged by how full each sheet is. */
export function leaveSmallPartsOut(whole: Search, constructions: Constructions): LargePartsSearch | null {
  const { problem, budget } = whole;
  const plan = whole.best() ?? [];
  const byLength = problem.offcutFirst || problem.bins.some(({ roll }) => roll);
  if (!byLength || problem.partCount > SMALL.mostParts || !problem.placesAll(plan) || isLargeOrder(problem, plan))
    return null;
  const filler = new VoidFiller(problem, constructions);
  const small = chooseSmallParts(problem, plan, filler, budget.share(SMALL.choosingShare));
  return small.size > 0 ? new LargePartsSearch(whole, small, filler) : null;
}

export class LargePartsSearch {
  /** Its budget ends early once the voids no longer take the small parts. */
  readonly search: Search;
  private readonly problem: Problem;
  private kept?: { plan: Plan; score: Score; tidiness: number };
  private heard: Plan | null = null;
  private unsent = false;
  private overflows = 0;
  private nextPassWork = 0;

  constructor(
    private readonly whole: Search,
    private readonly small: ReadonlySet<Item>,
    private readonly filler: VoidFiller,
  ) {
    this.problem = whole.problem.without(small);
    this.search = {
      ...whole,
      problem: this.problem,
      budget: whole.budget.share(SMALL.searchShare).until(() => this.hasEnded),
      best: () => this.best(),
      ownBest: () => this.ownBest(),
      offer: (plan, tidiness) => this.offer(plan, tidiness),
    };
    this.best();
  }

  /** The voids of the last plan that it passed on did not take all the small parts. */
  get overflowed(): boolean {
    return this.overflows > 0;
  }

  /** Offers its best plan to the whole search, with the small parts in it. */
  passOn(): void {
    if (!this.kept || !this.unsent) return;
    const { meter } = this.problem.engine;
    const before = meter.work;
    const { plan, overflowed } = this.filler.complete(this.kept.plan);
    this.unsent = false;
    if (!this.hasEnded) this.overflows = overflowed ? this.overflows + 1 : 0;
    this.whole.offer(plan, this.kept.tidiness);
    this.nextPassWork = meter.work + SMALL.workPerFilling * (meter.work - before);
  }

  private get hasEnded(): boolean {
    return this.overflows >= SMALL.mostOverflows;
  }

  private passOnIfDue(): void {
    if (this.problem.engine.meter.work >= this.nextPassWork) this.passOn();
  }

  private best(): Plan | null {
    this.passOnIfDue();
    const theirs = this.whole.best();
    if (theirs && theirs !== this.heard && this.keep(this.problem.planWithout(theirs, this.small))) this.unsent = false;
    this.heard = theirs;
    return this.kept?.plan ?? null;
  }

  private ownBest(): Plan | null {
    this.passOnIfDue();
    return this.kept?.plan ?? null;
  }

  private offer(plan: Plan, tidiness?: number): boolean {
    const better = this.keep(plan, tidiness);
    this.unsent ||= better;
    this.passOnIfDue();
    return better;
  }

  private keep(sheets: Plan, tidiness = 0): boolean {
    const plan = occupiedSheets(sheets);
    const score = [...scorePlan(this.problem, plan, this.problem.priorities.toReversed()), -tidiness];
    if (this.kept && compareScores(score, this.kept.score) >= 0) return false;
    this.kept = { plan, score, tidiness };
    return true;
  }
}
