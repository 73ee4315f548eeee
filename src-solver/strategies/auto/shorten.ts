// Makes the parts on one sheet or roll take less of its length: cut a little off, separate, and again.
import type { Placed } from '../../model/figure';
import type { Budget } from '../../search/budget';
import type { Effort, Separation } from '../../search/separator';
import type { Search } from '../strategy';
import { type Strip, WINDOW } from './strip';

export interface Goal {
  /** No layout can end further left, or none needs to. */
  leastRight: number;
  /** Takes a shorter layout from another thread, if there is one. */
  catchUp(): boolean;
  /** Another thread has got there. */
  met?(): boolean;
}

/** Cuts are shares of the length. They halve from the first to the working one, which fades over the search. */
const [FIRST_CUT, WORKING_CUT, FADE] = [0.03, 0.007, 0.35];
/** Beyond this many parts, the working cut shrinks with their number. */
const PARTS_AT_FULL_CUT = 40;
const POOL_SIZE = 12;
/** After a miss, the chance of starting over from the best layout with a smaller cut. */
const FRESH_CHANCE = 0.1;
const SQUEEZE_TURN_CHANCE = 0.3;
/** The last sheet of a large job may hold a handful of parts. This much work for each pair, in vain, is enough. */
const [FEW_PARTS, WORK_PER_PAIR] = [6, 1e6];

export class Shortener {
  private lastProgress: number;
  private readonly free: boolean;

  constructor(
    private readonly search: Search,
    private readonly strip: Strip,
    private readonly goal: Goal,
  ) {
    this.lastProgress = search.problem.catalogue.work;
    this.free = strip.placed.some(({ orientation }) => orientation.figure.free);
  }

  get finished(): boolean {
    const { placed, right } = this.strip;
    const { work, slack } = this.search.problem.catalogue;
    const stuck = placed.length <= FEW_PARTS && work - this.lastProgress > WORK_PER_PAIR * placed.length ** 2;
    return stuck || !!this.goal.met?.() || right <= this.goal.leastRight + 100 * slack;
  }

  /** Looks for better arrangements. When a length resists, it swaps two large parts in one of the nearest misses. */
  explore(budget: Budget, turning: number): void {
    const { strip, goal } = this;
    const { random } = this.search;
    if (strip.placed.length > 2 * WINDOW) return this.sweep(budget);
    const working = WORKING_CUT * Math.min(1, (PARTS_AT_FULL_CUT / strip.placed.length) ** 0.7);
    let cut = FIRST_CUT;
    let misses: Separation[] = [];
    while (!this.finished && !budget.expired()) {
      if (goal.catchUp()) misses = [];
      const startsOver = misses.length > 0 && random.next() < FRESH_CHANCE;
      const share = Math.max(cut, working) * FADE ** budget.progress() * (startsOver ? 0.3 ** random.next() : 1);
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
      else if (!startsOver) misses = [...misses, result].sort((a, b) => a.overlap - b.overlap).slice(0, POOL_SIZE);
    }
  }

  /** Takes the last slack out of the best arrangement, in ever smaller cuts. */
  squeeze(budget: Budget): void {
    const { strip } = this;
    if (strip.placed.length > 2 * WINDOW) return this.sweep(budget);
    this.lastProgress = this.search.problem.catalogue.work;
    let cut = 0.001;
    while (!this.finished && !budget.expired()) {
      this.goal.catchUp();
      const target = this.targetFor(cut);
      const local = this.search.random.next() < 0.5;
      const effort = {
        patience: 50,
        strikes: 2,
        local,
        turning: this.free && local ? SQUEEZE_TURN_CHANCE : 0,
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
    if (this.strip.right < before - 1e-4 * this.strip.length) this.lastProgress = this.search.problem.catalogue.work;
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
      random.pick(large.filter(({ orientation }) => orientation.figure !== a.orientation.figure)) ?? random.pick(large);
    const movedTo = (one: Placed, { x, y }: Placed): Placed => ({
      orientation: one.orientation,
      x,
      y,
    });
    return placed.map((one) => (one === a ? movedTo(a, b) : one === b ? movedTo(b, a) : one));
  }
}
