// The default strategy. It builds plans in several ways, then improves the best by whichever search suits the job.
import { T } from '../../kernel/kernel';
import { type Plan, sheetCount, singleSheets, stockLeft } from '../../model/plan';
import { construct } from '../../placement/construct';
import type { Outcome, Search, Strategy } from '../strategy';
import { findExactFits, offerAssemblies } from './exact/exact-fits';
import { offerCarefulPlans, offerInstantPlan, partCount } from './first-plans';
import { isLargeOrder, LargeOrder } from './orders/large-order';
import { Refitter } from './refit';
import { improveSheets } from './sheets';
import { drainLastSheet, fitOnOneSheet, isFlawless, lastSheetShare, shortenLastSheet } from './last-sheet';
import { Starts } from './starts';

export const auto: Strategy = { begin: offerInstantPlan, run };

function run(search: Search): Outcome {
  const { problem, budget, random } = search;
  const best = (): Plan => search.best() ?? problem.pinned;
  if (isFlawless(problem, best())) return 'optimal';
  // A finished layout was squeezed on the fine polygons, and would not hold on the coarse ones.
  problem.setLevel(search.resumed ? 'fine' : 'coarse');
  const starts = new Starts(problem);
  const refitter = new Refitter(problem, random);

  const left = stockLeft(problem, problem.pinned);
  const [bin] = problem.bins.filter(({ index }) => left[index] > 0).sort((a, b) => a.cost / a.area - b.cost / b.area);
  const exactFits = bin && !search.resumed ? findExactFits(search, bin, left[bin.index]) : [];
  if (exactFits.length > 0) search.offer(construct(problem, [...problem.pinned, ...exactFits], starts.scanline()));
  if (isFlawless(problem, best())) return 'optimal';
  if (!search.resumed) offerCarefulPlans(search, starts);
  if (bin && !search.resumed) offerAssemblies(search, bin, starts.scanline());
  if (isFlawless(problem, best())) return 'optimal';

  let [bulk, rest]: Plan[] = [[], best()];
  if (isLargeOrder(problem, rest))
    ({ bulk, rest } = new LargeOrder(search, starts, refitter, rest).run(exactFits, budget.share(T('cg', 0.75))));
  else if (singleSheets(rest).length > 500)
    [bulk, rest] = [rest.filter(({ count }) => count > 1), rest.filter(({ count }) => count === 1)];
  fitOnOneSheet(search, starts, budget.share(0.5));
  const perSheet = partCount(problem) / sheetCount(best());
  if (bulk.length === 0 && perSheet >= T('drainFrom', 6)) drainLastSheet(search, budget.share(T('drain', 0.6)));
  if (bulk.length === 0) rest = best();
  improveSheets(search, starts, refitter, bulk, rest, budget.share(1 - lastSheetShare(problem, best())));
  return shortenLastSheet(search, budget.share(1), 'final');
}
