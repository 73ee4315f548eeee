// Lets threads exchange on one plan at once. Each takes its own share of the full sheets, and all use the last sheet: exchanges
// between two full sheets seldom fit. A thread logs its exchanges and makes them again on whatever better plan it hears
// of, so that the gains of all add up.
import { addTo, groupBy } from '../../../src-core/collections';
import { type Placed, rightmost } from '../../model/collider';
import type { Item } from '../../model/item';
import { contentsKey, type Sheet, singleSheets } from '../../model/plan';
import { lastSheetIndex } from '../../model/plan-measures';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { ExchangeSearch, type SheetChange } from './exchange';
import type { Refitter } from './refit';
import { TUNING } from './tuning';

interface Exchange {
  full: SheetChange[];
  last?: SheetChange;
}

export class ParallelExchange {
  private readonly keys = new WeakMap<readonly Placed[], string>();
  /** Those of the round before are kept too, since the other threads may not have heard of them yet. */
  private log: { earlier: Exchange[]; current: Exchange[] } = { earlier: [], current: [] };

  constructor(
    private readonly search: Search,
    private readonly refitter: Refitter,
  ) {}

  /** Improves the best plan, which must place every part. Each `round` splits the sheets between the threads afresh. */
  exchange(round: number, budget: Budget, progress: number): void {
    const { problem, random } = this.search;
    this.merge(budget);
    this.log = { earlier: this.log.current, current: [] };
    const { full, last: firstLast } = this.bestSheets();
    const sheets = [...this.ownShare(full, round), firstLast];
    const pool = problem.items.map(() => 0);
    const exchanges = new ExchangeSearch(
      problem,
      this.refitter,
      random,
      sheets,
      pool,
      problem.offcutFirst ? firstLast : undefined,
    );
    const pending: Exchange[] = [];
    let last = firstLast;
    exchanges.onExchange = (sides) => {
      const onLast = sides.find(({ before }) => before === last);
      pending.push({ full: sides.filter((side) => side !== onLast), last: onLast });
      last = onLast?.after ?? last;
    };
    exchanges.run(budget, progress, () => {
      this.log.current.push(...pending.splice(0));
      this.merge(budget);
    });
    this.merge(budget);
  }

  private bestSheets(): { full: Sheet[]; last: Sheet } {
    const full = singleSheets(this.search.best() ?? []);
    const [last] = full.splice(lastSheetIndex(this.search.problem, full), 1);
    return { full, last };
  }

  /** Every thread computes the same split from the sheets' contents, so no message is needed. With more threads than sheets, some work on the same one. */
  private ownShare(sheets: Sheet[], round: number): Sheet[] {
    const { thread } = this.search;
    const shares = Math.min(thread.count, sheets.length);
    return sheets
      .map((sheet) => ({ sheet, key: hash(`${round} ${this.keyOf(sheet)}`) }))
      .sort((a, b) => a.key - b.key)
      .filter((_, rank) => Math.floor((rank * shares) / sheets.length) === thread.index % shares)
      .map(({ sheet }) => sheet);
  }

  /** Passes over an exchange whose sheets are gone: the plan has it already, or another thread changed them first. */
  private merge(budget: Budget): void {
    const best = this.bestSheets();
    const byKey = groupBy(best.full, (sheet) => this.keyOf(sheet));
    let { last } = best;
    let changed = false;
    const replay = (exchange: Exchange): boolean => {
      const piles = exchange.full.map(({ before }) => byKey.get(this.keyOf(before)) ?? []);
      if (piles.some((pile) => pile.length < piles.filter((other) => other === pile).length)) return true;
      const next = exchange.last ? this.redo(exchange.last, last, budget) : last;
      if (!next) return false;
      [last, changed] = [next, true];
      for (const pile of piles) pile.pop();
      for (const { after } of exchange.full) addTo(byKey, this.keyOf(after), after);
      return true;
    };
    this.log = { earlier: this.log.earlier.filter(replay), current: this.log.current.filter(replay) };
    if (changed) this.search.offer([...[...byKey.values()].flat(), last]);
  }

  /** The same parts off and on, for a last sheet that other threads may have changed since. */
  private redo({ before, after }: SheetChange, last: Sheet, budget: Budget): Sheet | null {
    const { problem } = this.search;
    if (this.keyOf(before) === this.keyOf(last)) return after;
    const rise = problem.tally(after.placed);
    for (const [item, copies] of problem.tally(before.placed)) rise.set(item, (rise.get(item) ?? 0) - copies);
    const [out, added] = [[] as Placed[], [] as Item[]];
    for (const [item, copies] of rise) {
      if (copies >= 0) added.push(...new Array<Item>(copies).fill(item));
      else {
        const found = last.placed.filter((one) => !one.locked && problem.itemOf(one) === item);
        if (found.length < -copies) return null;
        out.push(...found.slice(copies));
      }
    }
    const maxX = problem.offcutFirst ? rightmost(last.placed) : undefined;
    return (
      this.refitter.refit({ sheet: last, out, added, maxX }, Infinity, TUNING.sheetSearch.patience, budget)?.sheet ??
      null
    );
  }

  private keyOf({ bin, placed }: Sheet): string {
    if (!this.keys.has(placed)) this.keys.set(placed, contentsKey(bin, placed));
    return this.keys.get(placed) as string;
  }
}

/** FNV-1a. */
function hash(text: string): number {
  let value = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value;
}
