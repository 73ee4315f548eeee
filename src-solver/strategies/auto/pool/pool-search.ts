// For several sheets of many parts. The last sheets are emptied into a pool, the pool is worked into the others, and
// what stays in it makes the new last sheets. The first thread leads, and gives each of the others zones of its own.
import { sumOf } from '../../../../src-core/collections';
import { isPinned, type Plan, type Sheet, sheetCount } from '../../../model/plan';
import { lastSheetIndex, reachedShare } from '../../../model/plan-measures';
import type { Problem, Supply } from '../../../model/problem';
import { construct } from '../../../placement/construct';
import type { Budget } from '../../../search/budget';
import type { Search } from '../../strategy';
import type { Constructions } from '../constructions';
import { FillTrials } from '../fill-trials';
import { TUNING } from '../tuning';
import { followLeader, Leader } from './teamwork';
import { ZoneSearch } from './zone-search';
import { cutIntoZones, joinZones, shareZones } from './zones';

/** It needs many parts on a sheet and sizes to choose from, and to meet the same pairs again so that their fields pay. */
export function suitsPool(problem: Problem, plan: Plan): boolean {
  const { leastPerSheet, fewKinds, mostFields, mostFieldsPerPart } = TUNING.pool;
  const [parts, sheets] = [problem.looseCount, sheetCount(plan)];
  if (sheets < 2 || parts < leastPerSheet * sheets || !problem.offcutFirst || !problem.placesAll(plan)) return false;
  return problem.items.length > fewKinds && problem.fieldCount <= Math.min(mostFields, mostFieldsPerPart * parts);
}

/** Returns the plan that it ends on. That need not be the best as yet, since its last sheet is loosely packed. */
export function searchWithPool(search: Search, constructions: Constructions, budget: Budget): Plan {
  const zoneSearch = new ZoneSearch(search.problem, search.random);
  const follows = search.notes && search.thread.index > 0;
  const plan = follows
    ? followLeader(search, zoneSearch, budget)
    : new PoolSearch(search, constructions, zoneSearch).run(budget);
  return plan ?? search.best() ?? [];
}

class PoolSearch {
  private readonly leader: Leader;
  /** Those that are not emptied. */
  private sheets: Sheet[] = [];
  private pool: Supply = [];

  constructor(
    private readonly search: Search,
    private readonly constructions: Constructions,
    private readonly zoneSearch: ZoneSearch,
  ) {
    this.leader = new Leader(search);
  }

  /** A large pool has a part for every gap, so it starts with several sheets. It ends with the last alone. */
  run(budget: Budget): Plan {
    const { search } = this;
    const { firstPool, nextPool, stageShare, refillShare } = TUNING.pool;
    let plan = search.best() ?? [];
    const sheets = sheetCount(plan);
    let wanted = Math.min(firstPool.most * sheets, Math.max(firstPool.sheets, firstPool.least * sheets));
    for (; !budget.expired() && this.emptySheets(plan, wanted); wanted *= nextPool) {
      const isFinal = sheetCount(plan) - sheetCount(this.sheets) <= 1;
      this.work(budget.share(isFinal ? 1 - refillShare : stageShare));
      plan = this.refilled(budget.share(isFinal && this.pool.some(Boolean) ? 1 : refillShare));
      search.offer(plan);
      if (isFinal && this.pool.some(Boolean)) break;
    }
    this.leader.dismiss(plan);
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

  private work(budget: Budget): void {
    const { search } = this;
    const { leastRoundSeconds, secondsPerPart, roundsPerOffer } = TUNING.pool;
    const seconds = Math.max(leastRoundSeconds, secondsPerPart * search.problem.partCount);
    for (let round = 1; !budget.expired() && this.pool.some(Boolean); round++) {
      this.round(budget, budget.share(1, seconds));
      if (round % roundsPerOffer === 0 && !budget.expired()) search.offer(this.refilled(budget.share(0)));
    }
  }

  private round(budget: Budget, stretch: Budget): void {
    const progress = budget.progress();
    const { search, leader } = this;
    const { random, problem } = search;
    const threads = Math.min(
      leader.threads,
      sumOf(this.pool, (count) => count),
    );
    const zoned = cutIntoZones(this.sheets, threads, random);
    const shares = shareZones(
      zoned.flatMap(({ zones }) => zones),
      threads,
      random,
    )
      .filter((zones) => zones.length > 0)
      .map((zones) => ({ zones, pool: this.pool.map(() => 0) }));
    let turn = random.below(shares.length);
    this.pool.forEach((count, index) => {
      for (let copy = 0; copy < count; copy++) shares[turn++ % shares.length].pool[index]++;
    });
    leader.handOut(shares, progress, stretch.seconds);
    this.zoneSearch.run(shares[0], progress, budget, stretch);
    leader.collect(shares);
    this.sheets = zoned.map(joinZones);
    this.pool = this.pool.map((_, index) => sumOf(shares, ({ pool }) => pool[index]));
    problem.engine.meter.charge(10 * sumOf(this.sheets, ({ placed }) => placed.length));
  }

  /** The budget is for trying several ways to lay out the pool. */
  private refilled(budget: Budget): Plan {
    const { problem, random } = this.search;
    const fill = new FillTrials(problem, this.constructions, random).fill(budget);
    return construct(problem, this.sheets, (sheet, supply) =>
      sheet.placed.length === 0 || sheet.bin.roll ? fill(sheet, supply) : sheet,
    );
  }
}
