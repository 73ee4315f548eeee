// Steers the search over several sheets, or over one that cannot take every part.
import { emptySheet, type Plan, type Sheet, sheetCount, singleSheets } from '../../model/plan';
import { lastSheetIndex, stockLeft } from '../../model/plan-measures';
import { construct } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import type { Constructions } from './constructions';
import { ExchangeSearch } from './exchange';
import { shortenLastSheet } from './last-sheet';
import { ParallelExchange } from './parallel-exchange';
import type { Refitter } from './refit';
import { restock } from './restock';
import { TUNING } from './tuning';

/** The sheets that are cut several times, and the odd ones. */
export function splitRepeats(plan: Plan): { bulk: Plan; rest: Plan } {
  return { bulk: plan.filter(({ count }) => count > 1), rest: plan.filter(({ count }) => count === 1) };
}

export class SheetSearch {
  private readonly hasRoll: boolean;
  private readonly parallel: ParallelExchange;
  private exchanges: ExchangeSearch;
  private followed: Plan | null;

  /** The `bulk` of a large order stays as it is. */
  constructor(
    private readonly search: Search,
    private readonly constructions: Constructions,
    private readonly refitter: Refitter,
    private readonly bulk: Plan,
    rest: Plan,
  ) {
    this.hasRoll = search.problem.bins.some(({ roll }) => roll);
    this.parallel = new ParallelExchange(search, refitter);
    this.exchanges = this.exchangesOf(rest);
    this.followed = search.best();
  }

  /** Returns early once there is nothing to exchange and no cheaper stock to try. */
  run(budget: Budget): void {
    const { search, constructions, refitter, bulk } = this;
    for (let stretch = 0; stretch < TUNING.sheetSearch.stretches && (stretch === 0 || !budget.expired()); stretch++) {
      const time = budget.share(1 / (TUNING.sheetSearch.stretches - stretch));
      const canRestock = search.problem.bins.length > 1 && this.exchanges.allPlaced;
      const restocked =
        canRestock &&
        restock(
          search,
          constructions,
          refitter,
          bulk,
          this.exchanges.sheets,
          time.share(TUNING.sheetSearch.restockShare),
        );
      if (restocked) this.exchanges = this.exchangesOf(restocked);
      if (restocked) this.offer();
      if (!this.exchanges.canExchange && (!canRestock || stretch > TUNING.sheetSearch.stretches / 2)) return;
      if (this.isShared) {
        this.parallel.exchange(stretch, time, budget.progress());
        this.follow(search.best() ?? []);
      } else this.exchanges.run(time, budget.progress(), () => this.offer());
      if (this.hasRoll) this.offerWithRoll();
      else if (bulk.length === 0)
        this.catchUp(
          stretch % TUNING.sheetSearch.stretchesBetweenCatchUps === TUNING.sheetSearch.stretchesBetweenCatchUps - 1,
          budget,
        );
    }
  }

  private get isShared(): boolean {
    const { problem, thread } = this.search;
    const plain = this.bulk.length === 0 && !this.hasRoll && this.exchanges.allPlaced;
    return (
      plain &&
      problem.partCount >= TUNING.sheetSearch.leastPartsShared &&
      thread.count > 1 &&
      this.exchanges.sheets.length > 2
    );
  }

  /** Follows the best plan of any thread: at once when it saves a sheet, otherwise only when due. */
  private catchUp(due: boolean, budget: Budget): void {
    const { search, exchanges } = this;
    if (due && search.problem.offcutFirst && exchanges.allPlaced)
      shortenLastSheet(search, budget.share(TUNING.sheetSearch.interimShare), 'interim');
    const best = search.best();
    if (best && best !== this.followed && (due || sheetCount(best) < exchanges.sheets.length)) this.follow(best);
  }

  private follow(plan: Plan): void {
    this.followed = plan;
    this.exchanges = this.exchangesOf(plan);
  }

  private offer(): void {
    this.search.offer([...this.bulk, ...this.exchanges.sheets]);
  }

  private offerWithRoll(): void {
    const { problem } = this.search;
    const pinnedRolls = problem.pinned.filter(({ bin }) => bin.roll);
    this.search.offer(
      construct(problem, [...this.bulk, ...this.exchanges.sheets, ...pinnedRolls], this.constructions.columns()),
    );
  }

  /** A roll takes whatever the sheets do not, so its parts join the pool. */
  private exchangesOf(plan: Plan): ExchangeSearch {
    const { problem, random } = this.search;
    const sheets = singleSheets(plan.filter(({ bin, placed }) => !bin.roll && placed.length > 0));
    const pinnedRolls = problem.pinned.filter(({ bin }) => bin.roll);
    const pool = problem.remaining([...this.bulk, ...sheets, ...pinnedRolls]);
    if (pool.some(Boolean))
      return new ExchangeSearch(problem, this.refitter, random, [...sheets, ...this.spareSheets(sheets)], pool);
    const offcut = problem.offcutFirst ? sheets[lastSheetIndex(problem, sheets)] : undefined;
    return new ExchangeSearch(problem, this.refitter, random, sheets, pool, offcut);
  }

  /** Unused stock, for parts that the quick packers could not place but the separator may. */
  private spareSheets(inUse: Plan): Sheet[] {
    const { problem } = this.search;
    const left = stockLeft(problem, [...this.bulk, ...inUse]);
    return this.hasRoll ? [] : problem.bins.filter(({ index }) => left[index] > 0).map(emptySheet);
  }
}
