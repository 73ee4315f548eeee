// The default strategy. It builds plans in several ways, then improves the best by whichever search suits the job.
import { type Plan, type Sheet, sheetCount } from '../../model/plan';
import { stockLeft } from '../../model/plan-measures';
import { construct } from '../../placement/construct';
import type { Outcome, Search, Strategy } from '../strategy';
import { isProvenOptimal } from './bounds';
import { Constructions } from './constructions';
import { findExactFits, offerAssemblies } from './exact/exact-fits';
import { CarefulPlans, offerInstantPlan } from './first-plans';
import { drainLastSheet, lastSheetShare, shortenLastSheet } from './last-sheet';
import { fitOnOneSheet } from './one-sheet';
import { isLargeOrder, LargeOrder } from './orders/large-order';
import { Refitter } from './refit';
import { SheetSearch, splitRepeats } from './sheet-search';
import { TUNING } from './tuning';

export const auto: Strategy = {
  begin: offerInstantPlan,

  run(search) {
    const parts = search.problem.partCount;
    const enough = parts <= TUNING.search.fewParts ? TUNING.search.secondsPerPair * (1 + parts ** 2) : Infinity;
    if (enough > search.budget.seconds) return improve(search);
    return improve({ ...search, budget: search.budget.share(1, enough) }) === 'optimal' ? 'optimal' : 'exhausted';
  },
};

function improve(search: Search): Outcome {
  const { problem, budget } = search;
  const best = (): Plan => search.best() ?? problem.pinned;
  // A finished layout was squeezed on the fine polygons, and would not hold on the coarse ones.
  problem.setLevel(search.resumed ? 'fine' : 'coarse');
  const constructions = new Constructions(problem);
  const exactFits = search.resumed || isProvenOptimal(problem, best()) ? [] : offerConstructions(search, constructions);
  if (isProvenOptimal(problem, best())) return 'optimal';

  const refitter = new Refitter(problem, search.random);
  let split: { bulk: Plan; rest: Plan };
  if (isLargeOrder(problem, best()))
    split = new LargeOrder(search, constructions, refitter, best()).run(exactFits, budget.share(0.75));
  else if (sheetCount(best()) > TUNING.search.mostSheetsExchanged) split = splitRepeats(best());
  else {
    fitOnOneSheet(search, constructions, budget.share(0.5));
    if (problem.offcutFirst || problem.partCount >= 4 * sheetCount(best())) drainLastSheet(search, budget.share(0.25));
    split = { bulk: [], rest: best() };
  }
  new SheetSearch(search, constructions, refitter, split.bulk, split.rest).run(
    budget.share(1 - lastSheetShare(problem, best())),
  );
  return shortenLastSheet(search, budget.share(1), 'final');
}

/** Returns the sheets found to be filled exactly. */
function offerConstructions(search: Search, constructions: Constructions): Sheet[] {
  const { problem } = search;
  const left = stockLeft(problem, problem.pinned);
  const [bin] = problem.bins.filter(({ index }) => left[index] > 0).sort((a, b) => a.cost / a.area - b.cost / b.area);
  const exactFits = bin ? findExactFits(search, bin, left[bin.index]) : [];
  if (exactFits.length > 0)
    search.offer(construct(problem, [...problem.pinned, ...exactFits], constructions.columns()));
  if (isProvenOptimal(problem, search.best() ?? [])) return exactFits;
  new CarefulPlans(search, constructions).offerAll();
  if (bin) offerAssemblies(search, bin, constructions.columns());
  return exactFits;
}
