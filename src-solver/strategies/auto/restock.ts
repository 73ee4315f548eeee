// With several kinds of stock: gives up a sheet or two for cheaper ones, and exchanges until their parts are placed again.
import type { Bin } from '../../model/bin';
import { emptySheet, isPinned, type Plan, type Sheet, singleSheets } from '../../model/plan';
import { stockLeft, utilisation } from '../../model/plan-measures';
import { topUp } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import { ROUNDING } from '../../tolerances';
import type { Search } from '../strategy';
import type { Constructions } from './constructions';
import { ExchangeSearch } from './exchange';
import type { Refitter } from './refit';
import { TUNING } from './tuning';

interface StockChange {
  kept: Sheet[];
  opened: Bin[];
  /** The utilisation that the sheets would need. */
  neededUtilisation: number;
}

/** One attempt, on `sheets`; the `bulk` of a large order stays as it is. Returns their replacement, or null. */
export function restock(
  search: Search,
  constructions: Constructions,
  refitter: Refitter,
  bulk: Plan,
  sheets: Sheet[],
  budget: Budget,
): Sheet[] | null {
  const { problem, random } = search;
  const changes = Array.from({ length: TUNING.restock.proposals }, () => propose(search, bulk, sheets)).filter(
    (one) => one !== null,
  );
  const change = changes.sort((a, b) => a.neededUtilisation - b.neededUtilisation)[
    Math.floor(random.next() ** TUNING.restock.easiestPreference * changes.length)
  ];
  if (!change) return null;
  const supply = problem.remaining([...bulk, ...change.kept]);
  const begun = topUp(problem, [...change.opened.map(emptySheet), ...change.kept], supply, constructions.columns());
  const exchanges = new ExchangeSearch(problem, refitter, random, singleSheets(begun), supply);
  exchanges.run(
    budget,
    TUNING.restock.progress,
    () => undefined,
    () => exchanges.allPlaced,
  );
  return exchanges.allPlaced ? exchanges.sheets : null;
}

function propose({ problem, random }: Search, bulk: Plan, sheets: Sheet[]): StockChange | null {
  const loose = sheets
    .filter((sheet) => !isPinned(sheet))
    .sort((a, b) => utilisation(problem, a) - utilisation(problem, b));
  const closed = new Set(
    Array.from(
      { length: 1 + random.below(TUNING.restock.mostClosed) },
      () => loose[Math.floor(random.next() ** 2 * loose.length)],
    ),
  );
  const kept = sheets.filter((sheet) => !closed.has(sheet));
  const left = stockLeft(problem, [...bulk, ...kept]);
  const opened = Array.from({ length: random.below(TUNING.restock.mostOpened + 1) }, () =>
    random.pick(problem.bins),
  ).filter(({ index, roll }) => !roll && left[index]-- > 0);
  const total = (bins: Bin[], key: 'cost' | 'area'): number => bins.reduce((sum, bin) => sum + bin[key], 0);
  const [before, after] = [sheets.map(({ bin }) => bin), [...kept.map(({ bin }) => bin), ...opened]];
  const saving = total(before, 'cost') - total(after, 'cost');
  const cheaper =
    Math.abs(saving) > ROUNDING * total(before, 'cost')
      ? saving > 0
      : total(after, 'area') < total(before, 'area') * (1 - ROUNDING);
  const neededUtilisation = problem.areaOf(sheets.flatMap(({ placed }) => placed)) / total(after, 'area');
  return cheaper && neededUtilisation <= 1 + ROUNDING ? { kept, opened, neededUtilisation } : null;
}
