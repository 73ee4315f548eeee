// For several sheets of many parts. The last sheets are emptied into a pool, the pool is worked into the others, and
// what stays in it makes the new last sheets.
import { highest, sumOf } from '../../../../src-core/collections';
import { footprintsOf } from '../../../model/footprint';
import { isPinned, type Plan, type Sheet, sheetCount } from '../../../model/plan';
import { lastSheetIndex, reachedShare } from '../../../model/plan-measures';
import type { Problem, Supply } from '../../../model/problem';
import { construct } from '../../../placement/construct';
import type { Budget } from '../../../search/budget';
import type { Search } from '../../strategy';
import type { Constructions } from '../constructions';
import { FillTrials } from '../fill-trials';
import { TUNING } from '../tuning';
import { dismissFollowers, followLeader, isFollower, leadRound, teamSize } from '../zones/teamwork';
import { cutIntoZones, joinZones, type Share, shareZones } from '../zones/zones';
import { PoolExchange } from './pool-exchange';

/** It needs many parts on a sheet and sizes to choose from, and to meet the same pairs again so that their fields pay. */
export function suitsPool(problem: Problem, plan: Plan): boolean {
  const { leastPerSheet, fewKinds, mostFields, mostFieldsPerPart } = TUNING.pool;
  const [parts, sheets] = [problem.looseCount, sheetCount(plan)];
  if (sheets < 2 || parts < leastPerSheet * sheets || !problem.offcutFirst || !problem.placesAll(plan)) return false;
  return problem.items.length > fewKinds && problem.fieldCount <= Math.min(mostFields, mostFieldsPerPart * parts);
}

/** Returns the plan that it ends on. That need not be the best as yet, since its last sheet is loosely packed. */
export function searchWithPool(search: Search, constructions: Constructions, budget: Budget): Plan {
  search.problem.widenAngles(TUNING.pool.widenBelowFullness);
  const exchange = new PoolExchange(search.problem, search.random);
  if (!isFollower(search)) return new PoolSearch(search, constructions, exchange).run(budget);
  // The leader may have a plan that suits no pool.
  let waitedInVain = false;
  const wait = (): void => {
    waitedInVain = budget.expired();
    search.notes?.pause();
  };
  const following = search.budget.until(() => waitedInVain);
  return followLeader(search, exchange, following, wait) ?? search.best() ?? [];
}

class PoolSearch {
  /** Those that are not emptied. */
  private sheets: Sheet[] = [];
  private pool: Supply = [];
  /** The best plan that this search has offered or started from. */
  private known: Plan | null = null;

  constructor(
    private readonly search: Search,
    private readonly constructions: Constructions,
    private readonly exchange: PoolExchange,
  ) {}

  /** A large pool has a part for every gap, so it starts with several sheets. It ends with the last alone. */
  run(budget: Budget): Plan {
    const { search } = this;
    const { firstPool, nextPool, stageShare, refillShare } = TUNING.pool;
    let plan = (this.known = search.best() ?? []);
    const sheets = sheetCount(plan);
    let wanted = Math.min(firstPool.most * sheets, Math.max(firstPool.sheets, firstPool.least * sheets));
    while (!budget.expired() && this.emptySheets(plan, wanted)) {
      const isFinal = sheetCount(plan) - sheetCount(this.sheets) <= 1;
      if (!this.work(budget.share(isFinal ? 1 - refillShare : stageShare))) {
        plan = this.known = search.best() ?? plan;
        continue;
      }
      const ends = isFinal && this.pool.some(Boolean);
      plan = this.offer(budget.share(ends ? 1 : refillShare));
      if (ends) break;
      wanted *= nextPool;
    }
    const left = sumOf(this.pool, (count) => count);
    // So few parts are quickly laid out, and placing them too would save a sheet.
    if (left > 0 && left <= TUNING.lastSheet.fewAwkward) {
      this.work(search.budget.share(TUNING.pool.nearMissShare));
      plan = this.offer(budget.share(0));
    }
    dismissFollowers(search, this.exchange, plan);
    return plan;
  }

  /** Empties the last sheet, and more up to about `wanted` full ones. False when that leaves nothing to work on. */
  private emptySheets(plan: Plan, wanted: number): boolean {
    const { problem } = this.search;
    const pinned = plan.filter(isPinned);
    const others = plan.filter((sheet) => !isPinned(sheet));
    for (let taken = 0; others.length > 0;) {
      const index = lastSheetIndex(problem, others);
      const last = others[index];
      const used = last.bin.roll ? Infinity : reachedShare(last);
      if (taken > 0 && taken + used / 2 > wanted) break;
      others.splice(index, 1, ...(last.count > 1 ? [{ ...last, count: last.count - 1 }] : []));
      taken += used;
    }
    this.sheets = [...pinned, ...others];
    this.pool = problem.remaining(this.sheets);
    return this.sheets.some(({ bin }) => !bin.roll) && this.pool.some(Boolean);
  }

  /** False when it broke off because another thread, still constructing, has sent a better plan. */
  private work(budget: Budget): boolean {
    for (let round = 1; !budget.expired() && this.pool.some(Boolean); round++) {
      this.round(budget);
      if (this.search.best() !== this.known) return false;
      if (round % TUNING.pool.roundsPerOffer === 0 && !budget.expired()) this.offer(budget.share(0));
    }
    return true;
  }

  private round(budget: Budget): void {
    const { search } = this;
    const { random, problem } = search;
    const { leastRoundSeconds, secondsPerPart, leastPoolPerThread } = TUNING.pool;
    const seconds = Math.max(leastRoundSeconds, secondsPerPart * problem.partCount);
    const threads = teamSize(search);
    problem.engine.meter.charge(10 * sumOf(this.sheets, ({ placed }) => placed.length));
    const zoned = cutIntoZones(this.sheets, threads, random);
    const shares = shareZones(
      zoned.flatMap(({ zones }) => zones),
      threads,
      random,
    ).map((zones) => ({ zones, pool: this.pool.map(() => 0) }));
    if (shares.length === 1 || sumOf(this.pool, (count) => count) < leastPoolPerThread * threads)
      return this.race(budget, seconds);

    let turn = random.below(shares.length);
    this.pool.forEach((count, index) => {
      for (let copy = 0; copy < count; copy++) shares[turn++ % shares.length].pool[index]++;
    });
    leadRound(search, this.exchange, shares, budget, seconds);
    this.sheets = zoned.map(joinZones);
    this.pool = this.pool.map((_, index) => sumOf(shares, ({ pool }) => pool[index]));
  }

  /** With too little to share out, every thread works on a copy of everything, and the best is kept. */
  private race(budget: Budget, seconds: number): void {
    const { search } = this;
    const footprints = footprintsOf(search.problem);
    const copies = Array.from({ length: teamSize(search) }, () => {
      const zoned = cutIntoZones(this.sheets, 1, search.random);
      const share: Share = { zones: zoned.flatMap(({ zones }) => zones), pool: [...this.pool] };
      return { zoned, share };
    });
    leadRound(
      search,
      this.exchange,
      copies.map(({ share }) => share),
      budget,
      seconds,
    );
    const best = highest(copies, ({ share }) => -sumOf(share.pool, (count, index) => count * footprints[index]));
    [this.sheets, this.pool] = [best.zoned.map(joinZones), best.share.pool];
  }

  /** Lays out the pool on sheets of its own, in as many ways as the budget allows. */
  private offer(budget: Budget): Plan {
    const { search } = this;
    const fill = new FillTrials(search.problem, this.constructions, search.random).fill(budget);
    const plan = construct(search.problem, this.sheets, (sheet, supply) =>
      sheet.placed.length === 0 || sheet.bin.roll ? fill(sheet, supply) : sheet,
    );
    if (search.offer(plan)) this.known = search.best();
    return plan;
  }
}
