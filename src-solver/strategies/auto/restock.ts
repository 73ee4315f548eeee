// With several kinds of stock: gives up a sheet or two for cheaper ones, and trades until their parts are placed again.
import type { Bin } from '../../model/bin';
import { emptySheet, isPinned, type Plan, type Sheet, singleSheets, stockLeft, utilisation } from '../../model/plan';
import { topUp } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Search } from '../strategy';
import type { Refitter } from './refit';
import type { Starts } from './starts';
import { Trader } from './trade';

interface Exchange {
  kept: Sheet[];
  opened: Bin[];
  /** The utilisation that the sheets would need. */
  strain: number;
}

const PROPOSALS = 30;

/** One attempt, on `sheets`; the `bulk` of a large order stays as it is. Returns their replacement, or null. */
export function restock(
  search: Search,
  starts: Starts,
  refitter: Refitter,
  bulk: Plan,
  sheets: Sheet[],
  budget: Budget,
): Sheet[] | null {
  const { problem, random } = search;
  const exchanges = Array.from({ length: PROPOSALS }, () => propose(search, bulk, sheets)).filter(
    (one) => one !== null,
  );
  const exchange = exchanges.sort((a, b) => a.strain - b.strain)[Math.floor(random.next() ** 3 * exchanges.length)];
  if (!exchange) return null;
  const supply = problem.remaining([...bulk, ...exchange.kept]);
  const begun = topUp(problem, [...exchange.opened.map(emptySheet), ...exchange.kept], supply, starts.scanline());
  const trader = new Trader(problem, refitter, random, singleSheets(begun), supply);
  trader.run(
    budget,
    0.3,
    () => undefined,
    () => trader.allPlaced,
  );
  return trader.allPlaced ? trader.sheets : null;
}

function propose({ problem, random }: Search, bulk: Plan, sheets: Sheet[]): Exchange | null {
  const loose = sheets
    .filter((sheet) => !isPinned(sheet))
    .sort((a, b) => utilisation(problem, a) - utilisation(problem, b));
  const closed = new Set(
    Array.from({ length: 1 + random.below(3) }, () => loose[Math.floor(random.next() ** 2 * loose.length)]),
  );
  const kept = sheets.filter((sheet) => !closed.has(sheet));
  const left = stockLeft(problem, [...bulk, ...kept]);
  const opened = Array.from({ length: random.below(4) }, () => random.pick(problem.bins)).filter(
    ({ index, roll }) => !roll && left[index]-- > 0,
  );
  const total = (bins: Bin[], key: 'cost' | 'area'): number => bins.reduce((sum, bin) => sum + bin[key], 0);
  const [before, after] = [sheets.map(({ bin }) => bin), [...kept.map(({ bin }) => bin), ...opened]];
  const saving = total(before, 'cost') - total(after, 'cost');
  const cheaper =
    Math.abs(saving) > 1e-9 * total(before, 'cost')
      ? saving > 0
      : total(after, 'area') < total(before, 'area') * (1 - 1e-9);
  const strain = problem.areaOf(sheets.flatMap(({ placed }) => placed)) / total(after, 'area');
  return cheaper && strain <= 1 + 1e-9 ? { kept, opened, strain } : null;
}
