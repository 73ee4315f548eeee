// Makes the parts on one sheet or roll take less of its length: cut a little off, separate, and again.
import type { Placed } from '../../model/collider';
import type { Budget } from '../../search/budget';
import type { Effort, Separation } from '../../search/separator';
import { EPSILONS } from '../../tolerances';
import type { Search } from '../strategy';
import type { Strip } from './strip';
import { Sweep } from './sweep';
import { TUNING } from './tuning';

const { strip: STRIP, squeeze: SQUEEZE } = TUNING;

export interface Goal {
  /** No layout can end further left, or none needs to. */
  leastRight: number;
  /** Takes a shorter layout from another thread, if there is one. */
  catchUp(): boolean;
  /** Another thread has got there. */
  met?(): boolean;
}

export class Shortener {
  private lastProgress: number;
  private readonly free: boolean;
  private readonly sweeper: Sweep;

  constructor(
    private readonly search: Search,
    private readonly strip: Strip,
    private readonly goal: Goal,
  ) {
    this.lastProgress = search.problem.engine.meter.work;
    this.sweeper = new Sweep(search, strip);
    this.free = strip.placed.some(({ orientation }) => orientation.collider.free);
  }

  get finished(): boolean {
    const { placed, right } = this.strip;
    const { meter, epsilon } = this.search.problem.engine;
    const stuck =
      placed.length <= STRIP.fewParts && meter.work - this.lastProgress > STRIP.workPerPair * placed.length ** 2;
    return stuck || !!this.goal.met?.() || right <= this.goal.leastRight + EPSILONS.equalLength * epsilon;
  }

  /**
   * Looks for better arrangements. When a length resists, it swaps two large parts in one of the nearest misses. For the
   * share `apart` of the budget, it takes no layout from other threads.
   */
  explore(budget: Budget, turning: number, apart = 0): void {
    const { strip, goal } = this;
    const { random } = this.search;
    if (strip.placed.length > STRIP.mostWhole) return this.sweep(budget);
    const working = STRIP.workingCut * Math.min(1, (STRIP.partsAtFullCut / strip.placed.length) ** STRIP.cutFalloff);
    let cut = STRIP.firstCut;
    let misses: Separation[] = [];
    while (!this.finished && !budget.expired()) {
      if (budget.progress() >= apart && goal.catchUp()) misses = [];
      const startsOver = misses.length > 0 && random.next() < STRIP.freshChance;
      const share =
        Math.max(cut, working) *
        STRIP.fade ** budget.progress() *
        (startsOver ? STRIP.leastFreshCut ** random.next() : 1);
      const target = this.targetFor(share);
      const miss = startsOver ? undefined : misses.at(random.next() ** 2 * misses.length);
      const effort = { ...(cut > working ? STRIP.firstEffort : STRIP.workingEffort), turning };
      const result = this.attempt(
        miss ? this.disturbed(miss.placed) : strip.squeezedTo(target),
        target,
        effort,
        budget,
      );
      if (result.overlap === 0) misses = [];
      else if (cut > working) cut /= 2;
      else if (result.overlap === Infinity) return;
      else if (!startsOver) misses = [...misses, result].sort((a, b) => a.overlap - b.overlap).slice(0, STRIP.poolSize);
    }
  }

  /** Takes the last slack out of the best arrangement, in ever smaller cuts. */
  squeeze(budget: Budget): void {
    const { strip } = this;
    if (strip.placed.length > STRIP.mostWhole) return this.sweep(budget);
    this.lastProgress = this.search.problem.engine.meter.work;
    let cut = SQUEEZE.firstCut;
    while (!this.finished && !budget.expired()) {
      this.goal.catchUp();
      const target = this.targetFor(cut);
      const local = this.search.random.next() < SQUEEZE.localChance;
      const effort = {
        ...SQUEEZE.effort,
        local,
        turning: this.free && local ? SQUEEZE.turnChance : 0,
      };
      const { overlap } = this.attempt(strip.squeezedTo(target), target, effort, budget);
      const leastCut = SQUEEZE.lastCut + SQUEEZE.fadingCut * (1 - budget.progress());
      cut = overlap === 0 ? cut * SQUEEZE.growth : Math.max(cut * SQUEEZE.decay, leastCut);
    }
  }

  private sweep(budget: Budget): void {
    this.sweeper.shorten(budget, () => {
      this.goal.catchUp();
      return !this.finished;
    });
  }

  private targetFor(cut: number): number {
    return Math.max(this.goal.leastRight, this.strip.right - cut * this.strip.length);
  }

  private attempt(placed: readonly Placed[], target: number, effort: Effort, budget: Budget): Separation {
    const before = this.strip.right;
    const result = this.strip.attempt(placed, target, effort, budget);
    if (this.strip.right < before - STRIP.leastProgress * this.strip.length)
      this.lastProgress = this.search.problem.engine.meter.work;
    return result;
  }

  private disturbed(placed: Placed[]): Placed[] {
    const { problem, random } = this.search;
    const large = placed
      .filter(({ locked }) => !locked)
      .sort((a, b) => problem.itemOf(b).grossArea - problem.itemOf(a).grossArea)
      .slice(0, Math.max(STRIP.fewestSwappable, placed.length * STRIP.swappableShare));
    const a = random.pick(large);
    const b =
      random.pick(large.filter(({ orientation }) => orientation.collider !== a.orientation.collider)) ??
      random.pick(large);
    const movedTo = (one: Placed, { x, y }: Placed): Placed => ({
      orientation: one.orientation,
      x,
      y,
    });
    return placed.map((one) => (one === a ? movedTo(a, b) : one === b ? movedTo(b, a) : one));
  }
}
