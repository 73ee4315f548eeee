// Makes the parts on one sheet or roll take less of its length: cut a little off, separate, and again.
import type { Placed } from '../../model/collider';
import type { Budget } from '../../search/budget';
import type { Effort, Separation } from '../../search/separator';
import { EPSILONS } from '../../tolerances';
import type { Search } from '../strategy';
import type { Strip } from './strip';
import { TUNING } from './tuning';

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

  constructor(
    private readonly search: Search,
    private readonly strip: Strip,
    private readonly goal: Goal,
  ) {
    this.lastProgress = search.problem.engine.meter.work;
    this.free = strip.placed.some(({ orientation }) => orientation.collider.free);
  }

  get finished(): boolean {
    const { placed, right } = this.strip;
    const { meter, epsilon } = this.search.problem.engine;
    const stuck =
      placed.length <= TUNING.strip.fewParts &&
      meter.work - this.lastProgress > TUNING.strip.workPerPair * placed.length ** 2;
    return stuck || !!this.goal.met?.() || right <= this.goal.leastRight + EPSILONS.equalLength * epsilon;
  }

  /** Looks for better arrangements. When a length resists, it swaps two large parts in one of the nearest misses. */
  explore(budget: Budget, turning: number): void {
    const { strip, goal } = this;
    const { random } = this.search;
    if (strip.placed.length > 2 * TUNING.strip.window) return this.sweep(budget);
    const working = TUNING.strip.workingCut * Math.min(1, (TUNING.strip.partsAtFullCut / strip.placed.length) ** 0.7);
    let cut = TUNING.strip.firstCut;
    let misses: Separation[] = [];
    while (!this.finished && !budget.expired()) {
      if (goal.catchUp()) misses = [];
      const startsOver = misses.length > 0 && random.next() < TUNING.strip.freshChance;
      const share =
        Math.max(cut, working) * TUNING.strip.fade ** budget.progress() * (startsOver ? 0.3 ** random.next() : 1);
      const target = this.targetFor(share);
      const miss = startsOver ? undefined : misses.at(random.next() ** 2 * misses.length);
      const effort = cut > working ? { patience: 30, turning } : { patience: 80, strikes: 2, turning };
      const result = this.attempt(
        miss ? this.disturbed(miss.placed) : strip.squeezedTo(target),
        target,
        effort,
        budget,
      );
      if (result.overlap === 0) misses = [];
      else if (cut > working) cut /= 2;
      else if (!startsOver)
        misses = [...misses, result].sort((a, b) => a.overlap - b.overlap).slice(0, TUNING.strip.poolSize);
    }
  }

  /** Takes the last slack out of the best arrangement, in ever smaller cuts. */
  squeeze(budget: Budget): void {
    const { strip } = this;
    if (strip.placed.length > 2 * TUNING.strip.window) return this.sweep(budget);
    this.lastProgress = this.search.problem.engine.meter.work;
    let cut = 0.001;
    while (!this.finished && !budget.expired()) {
      this.goal.catchUp();
      const target = this.targetFor(cut);
      const local = this.search.random.next() < 0.5;
      const effort = {
        patience: 50,
        strikes: 2,
        local,
        turning: this.free && local ? TUNING.strip.squeezeTurnChance : 0,
      };
      const { overlap } = this.attempt(strip.squeezedTo(target), target, effort, budget);
      cut = overlap === 0 ? cut * 1.5 : Math.max(cut * 0.7, 2e-5 + 0.0005 * (1 - budget.progress()));
    }
  }

  /** A long strip, one stretch at a time, with cuts that adapt so that most succeed. */
  private sweep(budget: Budget): void {
    let cut = 0.005;
    while (!this.finished && !budget.expired()) {
      this.goal.catchUp();
      const patience = Math.round(Math.min(100, 0.1 / cut));
      const gained = this.strip.attemptWindow(cut, { patience }, budget);
      cut = Math.max(2e-4, Math.min(0.05, cut * (gained ? 1.1 : 0.7)));
    }
  }

  private targetFor(cut: number): number {
    return Math.max(this.goal.leastRight, this.strip.right - cut * this.strip.length);
  }

  private attempt(placed: readonly Placed[], target: number, effort: Effort, budget: Budget): Separation {
    const before = this.strip.right;
    const result = this.strip.attempt(placed, target, effort, budget);
    if (this.strip.right < before - 1e-4 * this.strip.length) this.lastProgress = this.search.problem.engine.meter.work;
    return result;
  }

  private disturbed(placed: Placed[]): Placed[] {
    const { problem, random } = this.search;
    const large = placed
      .filter(({ locked }) => !locked)
      .sort((a, b) => problem.itemOf(b).grossArea - problem.itemOf(a).grossArea)
      .slice(0, Math.max(3, placed.length * 0.8));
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
