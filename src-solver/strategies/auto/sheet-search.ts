// Steers the search over several sheets, or over one that cannot take every part.
import {
  emptySheet,
  lastSheetIndex,
  type Plan,
  type Sheet,
  sheetCount,
  singleSheets,
  stockLeft,
} from '../../model/plan';
import { construct } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { shortenLastSheet } from './last-sheet';
import type { Refitter } from './refit';
import { restock } from './restock';
import type { Starts } from './starts';
import { Teamwork } from './teamwork';
import { Trader } from './trade';

const STRETCHES = 40;
const STRETCHES_BETWEEN_CATCH_UPS = 5;
/** With fewer parts one thread soon runs out of trades, and threads do better each to go its own way. */
const LEAST_PARTS_SHARED = 130;

/** The sheets that are cut several times, and the odd ones. */
export function splitRepeats(plan: Plan): { bulk: Plan; rest: Plan } {
  return { bulk: plan.filter(({ count }) => count > 1), rest: plan.filter(({ count }) => count === 1) };
}

export class SheetSearch {
  private readonly hasRoll: boolean;
  private readonly teamwork: Teamwork;
  private trader: Trader;
  private followed: Plan | null;

  /** The `bulk` of a large order stays as it is. */
  constructor(
    private readonly search: Search,
    private readonly starts: Starts,
    private readonly refitter: Refitter,
    private readonly bulk: Plan,
    rest: Plan,
  ) {
    this.hasRoll = search.problem.bins.some(({ roll }) => roll);
    this.teamwork = new Teamwork(search, refitter);
    this.trader = this.traderOf(rest);
    this.followed = search.best();
  }

  /** Returns early once there is nothing to trade and no cheaper stock to try. */
  run(budget: Budget): void {
    const { search, starts, refitter, bulk } = this;
    for (let stretch = 0; stretch < STRETCHES && (stretch === 0 || !budget.expired()); stretch++) {
      const time = budget.share(1 / (STRETCHES - stretch));
      const canRestock = search.problem.bins.length > 1 && this.trader.allPlaced;
      const restocked = canRestock && restock(search, starts, refitter, bulk, this.trader.sheets, time.share(0.5));
      if (restocked) this.trader = this.traderOf(restocked);
      if (restocked) this.offer();
      if (!this.trader.canTrade && (!canRestock || stretch > STRETCHES / 2)) return;
      if (this.isShared) {
        this.teamwork.trade(stretch, time, budget.progress());
        this.follow(search.best() ?? []);
      } else this.trader.run(time, budget.progress(), () => this.offer());
      if (this.hasRoll) this.offerWithRoll();
      else if (bulk.length === 0)
        this.catchUp(stretch % STRETCHES_BETWEEN_CATCH_UPS === STRETCHES_BETWEEN_CATCH_UPS - 1, budget);
    }
  }

  private get isShared(): boolean {
    const { problem, thread } = this.search;
    const plain = this.bulk.length === 0 && !this.hasRoll && this.trader.allPlaced;
    return plain && problem.partCount >= LEAST_PARTS_SHARED && thread.count > 1 && this.trader.sheets.length > 2;
  }

  /** Follows the best plan of any thread: at once when it saves a sheet, otherwise only when due. */
  private catchUp(due: boolean, budget: Budget): void {
    const { search, trader } = this;
    if (due && search.problem.offcutFirst && trader.allPlaced) shortenLastSheet(search, budget.share(0.03), 'interim');
    const best = search.best();
    if (best && best !== this.followed && (due || sheetCount(best) < trader.sheets.length)) this.follow(best);
  }

  private follow(plan: Plan): void {
    this.followed = plan;
    this.trader = this.traderOf(plan);
  }

  private offer(): void {
    this.search.offer([...this.bulk, ...this.trader.sheets]);
  }

  private offerWithRoll(): void {
    const { problem } = this.search;
    const pinnedRolls = problem.pinned.filter(({ bin }) => bin.roll);
    this.search.offer(
      construct(problem, [...this.bulk, ...this.trader.sheets, ...pinnedRolls], this.starts.scanline()),
    );
  }

  /** A roll takes whatever the sheets do not, so its parts join the heap. */
  private traderOf(plan: Plan): Trader {
    const { problem, random } = this.search;
    const sheets = singleSheets(plan.filter(({ bin, placed }) => !bin.roll && placed.length > 0));
    const pinnedRolls = problem.pinned.filter(({ bin }) => bin.roll);
    const heap = problem.remaining([...this.bulk, ...sheets, ...pinnedRolls]);
    if (heap.some(Boolean))
      return new Trader(problem, this.refitter, random, [...sheets, ...this.spareSheets(sheets)], heap);
    const offcut = problem.offcutFirst ? sheets[lastSheetIndex(problem, sheets)] : undefined;
    return new Trader(problem, this.refitter, random, sheets, heap, offcut);
  }

  /** Unused stock, for parts that the quick packers could not place but the separator may. */
  private spareSheets(inUse: Plan): Sheet[] {
    const { problem } = this.search;
    const left = stockLeft(problem, [...this.bulk, ...inUse]);
    return this.hasRoll ? [] : problem.bins.filter(({ index }) => left[index] > 0).map(emptySheet);
  }
}
