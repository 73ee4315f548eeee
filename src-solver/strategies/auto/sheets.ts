// Steers the search over several sheets, or over one that cannot take every part.
import { T } from '../../kernel/kernel';
import { type Plan, type Sheet, sheetCount, singleSheets } from '../../model/plan';
import { construct } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import { spareSheets } from './first-plans';
import type { Refitter } from './refit';
import { restock } from './restock';
import type { Starts } from './starts';
import { shortenLastSheet } from './last-sheet';
import { MANY_ON_LAST_SHEET, Trader } from './trade';

const STRETCHES = T('stretches', 40);

/** The `bulk` of a large order stays as it is. Returns early once everything is on one sheet and no other is cheaper. */
export function improveSheets(
  search: Search,
  starts: Starts,
  refitter: Refitter,
  bulk: Plan,
  rest: Plan,
  budget: Budget,
): void {
  const { problem, random } = search;
  const hasRoll = problem.bins.some(({ roll }) => roll);
  // A roll takes whatever the sheets do not, so its parts join the heap.
  const traderOf = (plan: Plan): Trader => {
    const sheets = singleSheets(plan.filter(({ bin, placed }) => !bin.roll && placed.length > 0));
    const spare = hasRoll ? [] : spareSheets(problem, [...bulk, ...sheets]);
    return new Trader(problem, refitter, random, [...sheets, ...spare], problem.remaining([...bulk, ...sheets]));
  };
  const offer = (sheets: Sheet[]): void => void search.offer([...bulk, ...sheets]);
  let trader = traderOf(rest);
  let followed = search.best();
  for (let stretch = 0; stretch < STRETCHES; stretch++) {
    const time = budget.share(1 / (STRETCHES - stretch));
    const canRestock = problem.bins.length > 1 && trader.allPlaced;
    const restocked = canRestock && restock(search, starts, refitter, bulk, trader.sheets, time.share(0.5));
    if (restocked) offer((trader = traderOf(restocked)).sheets);
    if (
      trader.sheets.length <= (trader.allPlaced ? 1 : 0) &&
      (hasRoll || trader.allPlaced) &&
      (!canRestock || stretch > STRETCHES / 2)
    )
      return;

    const current = trader;
    current.run(time, budget.progress(), () => offer(current.sheets));
    if (hasRoll)
      search.offer(
        construct(
          problem,
          [...bulk, ...current.sheets, ...problem.pinned.filter(({ bin }) => bin.roll)],
          starts.scanline(),
        ),
      );
    const tidies =
      bulk.length === 0 &&
      !hasRoll &&
      stretch % 8 === 0 &&
      (current.sheets.at(-1)?.placed.length ?? 0) > MANY_ON_LAST_SHEET &&
      current.allPlaced;
    if (tidies) shortenLastSheet(search, budget.share(0.03), 'interim');
    const best = search.best();
    const behind =
      best && (tidies || sheetCount(best) < sheetCount([...bulk, ...current.sheets]) || stretch % T('sync', 5) === 4);
    if (bulk.length === 0 && best && behind && (best !== followed || T('back', 0)))
      trader = traderOf((followed = best));
  }
}
