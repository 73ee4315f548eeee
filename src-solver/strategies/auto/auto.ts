// The default strategy. It builds plans in several ways, then improves the best by whichever searches suit the job.
import { type Plan, type Sheet, sheetCount } from '../../model/plan';
import { lastSheetIndex, stockLeft } from '../../model/plan-measures';
import { construct } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import type { Outcome, Search, Strategy } from '../strategy';
import { isProvenOptimal } from './bounds';
import { mayFitCloser, tryCloseFits } from './close-fits';
import { Constructions } from './constructions';
import { findExactFits, offerAssemblies } from './exact/exact-fits';
import { CarefulPlans, offerInstantPlan } from './first-plans';
import { drainLastSheet, drainWithLastFirst, lastSheetShare, shortenLastSheet, shortenPlan } from './last-sheet';
import { fitOnOneSheet } from './one-sheet';
import { isLargeOrder, LargeOrder } from './orders/large-order';
import { searchWithPool, suitsPool } from './pool/pool-search';
import { Refitter } from './refit';
import { shareCoarsePolygons } from './shared-polygons';
import { SheetSearch, splitRepeats } from './sheet-search';
import { leaveSmallPartsOut } from './small-parts/large-parts-search';
import { tidy, tidyAll } from './tidy';
import { TUNING } from './tuning';

const SHARES = TUNING.shares;

export const auto: Strategy = {
  begin: offerInstantPlan,

  conclude: (search) => tidyAll(search, search.budget),

  run(search) {
    const { problem, budget } = search;
    const { fewParts, secondsPerPair, secondsPerLockedPart } = TUNING.search;
    const loose = problem.looseCount;
    const enough = secondsPerPair * (1 + loose ** 2) + secondsPerLockedPart * (problem.partCount - loose);
    if (loose > fewParts || enough > budget.seconds) return improve(search);
    return improve({ ...search, budget: budget.share(1, enough) }) === 'optimal' ? 'optimal' : 'exhausted';
  },
};

function improve(search: Search): Outcome {
  const { problem, budget } = search;
  // A finished layout was squeezed on the fine polygons, and would not hold on the coarse ones.
  problem.setLevel(search.resumed ? 'fine' : 'coarse');
  if (!search.resumed) shareCoarsePolygons(search);
  const constructions = new Constructions(problem);
  if (!search.resumed && !isOptimal(search)) new CarefulPlans(search, constructions).offerFirst();
  const large = isOptimal(search) ? null : leaveSmallPartsOut(search, constructions);
  if (!large) return runStages(search, constructions);

  const outcome = runStages(large.search, new Constructions(large.search.problem));
  large.passOn();
  if (!large.overflowed) return isOptimal(search) ? 'optimal' : outcome === 'expired' ? 'expired' : 'exhausted';
  const { latestConstructing, latestExchanging } = TUNING.smallParts;
  if (budget.progress() < latestConstructing) return runStages(search, constructions);
  if (budget.progress() < latestExchanging) improveSheets(search, constructions, []);
  return finish(search);
}

function runStages(search: Search, constructions: Constructions): Outcome {
  const own = gainsApart(search) ? { ...search, notes: null, best: search.ownBest } : search;
  const exactFits = search.resumed || isOptimal(own) ? [] : offerConstructions(own, constructions);
  if (isOptimal(own)) {
    tidyAll(search, search.budget.share(2 * SHARES.tidyOthers));
    return 'optimal';
  }
  improveSheets(own, constructions, exactFits);
  return finish(search);
}

/** Whether each thread should work on a plan of its own, until the best is finished. */
function gainsApart(search: Search): boolean {
  const { problem, budget } = search;
  return budget.seconds > TUNING.pool.secondsPerPartApart * problem.looseCount && suitsPool(problem, bestPlan(search));
}

function finish(search: Search): Outcome {
  const { budget } = search;
  tryCloseFits(search, budget.share(SHARES.closeFits));
  tidy(search, 'others', budget.share(SHARES.tidyOthers));
  const beforeTidying = budget.share(1, budget.secondsLeft() - SHARES.tidyLast * budget.seconds);
  const outcome = shortenLastSheet(search, beforeTidying, 'final');
  tidy(search, 'last', budget.extended(TUNING.tidy.overtimeSeconds));
  return outcome;
}

function isOptimal(search: Search): boolean {
  return isProvenOptimal(search.problem, bestPlan(search));
}

function bestPlan(search: Search): Plan {
  return search.best() ?? search.problem.pinned;
}

/** Moves parts between sheets, and leaves the last sheet its share of the time. */
function improveSheets(search: Search, constructions: Constructions, exactFits: Sheet[]): void {
  const { problem } = search;
  const refitter = new Refitter(problem, search.random);
  const exchange = ({ bulk, rest }: { bulk: Plan; rest: Plan }, time: Budget): void =>
    new SheetSearch(search, constructions, refitter, bulk, rest).run(time);

  let split: { bulk: Plan; rest: Plan } | undefined;
  if (isLargeOrder(problem, bestPlan(search))) {
    split = new LargeOrder(search, constructions, refitter, bestPlan(search)).run(
      exactFits,
      search.budget.share(SHARES.largeOrder),
    );
  } else if (sheetCount(bestPlan(search)) > TUNING.search.mostSheetsExchanged) split = splitRepeats(bestPlan(search));
  else fitOnOneSheet(search, constructions, search.budget.share(SHARES.oneSheet));
  const whole = (): { bulk: Plan; rest: Plan } => split ?? { bulk: [], rest: bestPlan(search) };

  const { budget } = search;
  if (suitsPool(problem, bestPlan(search))) {
    if (problem.bins.length > 1) exchange(whole(), budget.share(SHARES.restock));
    const onLast = bestPlan(search)[lastSheetIndex(problem, bestPlan(search))].placed.length / problem.partCount;
    const plan = searchWithPool(search, constructions, budget.share(SHARES.pool - SHARES.lastSheetWeight * onLast));
    shortenPlan(search, plan, budget.share(SHARES.poolTail));
    drainLastSheet(search, budget.share(SHARES.drainAfterPool));
    return;
  }
  if (!split) drain(search, constructions);
  const closeFits = mayFitCloser(problem, bestPlan(search)) ? SHARES.keptForCloseFits : 0;
  exchange(whole(), budget.share(1 - Math.max(closeFits, lastSheetShare(problem, bestPlan(search)))));
}

function drain(search: Search, constructions: Constructions): void {
  const { problem, budget } = search;
  const partsPerSheet = problem.partCount / sheetCount(bestPlan(search));
  if (!problem.offcutFirst && partsPerSheet < TUNING.search.leastPartsDrained) return;
  drainLastSheet(search, budget.share(SHARES.drain));
  if (!problem.offcutFirst || problem.bins.length > 1 || partsPerSheet < TUNING.pool.leastPerSheet) return;
  drainWithLastFirst(search, constructions, budget.share(SHARES.lastFirst));
  drainLastSheet(search, budget.share(SHARES.drainCrowded));
}

/** Returns the sheets found to be filled exactly. */
function offerConstructions(search: Search, constructions: Constructions): Sheet[] {
  const { problem } = search;
  const left = stockLeft(problem, problem.pinned);
  const [bin] = problem.bins.filter(({ index }) => left[index] > 0).sort((a, b) => a.cost / a.area - b.cost / b.area);
  const exactFits = bin ? findExactFits(search, bin, left[bin.index]) : [];
  if (exactFits.length > 0)
    search.offer(construct(problem, [...problem.pinned, ...exactFits], constructions.columns()));
  if (isOptimal(search)) return exactFits;
  new CarefulPlans(search, constructions).offerOthers();
  if (bin) offerAssemblies(search, bin, constructions.columns());
  return exactFits;
}
