// DJD, and MergeDJD, which first joins the pieces that match. See docs/methods.md.
import { utilisation } from '../../model/plan-measures';
import { keepSimpleOutlinesExact } from '../common/exact-outlines';
import { METHOD_SHARE } from '../common/last-resort';
import { offerColumns, refuseUnlikeSheets } from '../common/like-sheets';
import { Pieces } from '../common/pieces';
import type { Outcome, Search, Strategy } from '../strategy';
import { packByDjd } from './djd';
import { Merger, type PieceCounts } from './merge';

/**
 * The paper gives no threshold. On jigsaws one high value misses true neighbours and one low value takes chance
 * matches first, so by default it falls in steps, to just above what a join with no shared edge could score.
 */
const FALLING_THRESHOLDS = [3, 2.5, 2, 1.8, 1.6, 1.4, 1.2, 1.05];
/** Parts that were not cut from one sheet often pack better with no joins, so that is tried as well. */
const FALLING_PASSES = [FALLING_THRESHOLDS, []];
const MERGING_SHARE = 0.3;
const ROUNDING = 1e-6;

export const djd: Strategy = {
  refusal: (problem) => refuseUnlikeSheets('djd', problem),
  begin: offerColumns,
  run: (search) => runPasses(search, [[]]),
};

export const mergeDjd: Strategy = {
  refusal: (problem) => refuseUnlikeSheets('merge-djd', problem),
  begin: offerColumns,
  run(search) {
    const { threshold } = search.variants;
    return runPasses(search, threshold === 'falling' ? FALLING_PASSES : [[Number(threshold)]]);
  },
};

/** A pass merges at each of its thresholds in turn, then packs. Nothing is random, so no two threads share a pass. */
function runPasses(search: Search, allPasses: number[][]): Outcome {
  const { problem, thread } = search;
  const passes = allPasses.filter((_, k) => k % thread.count === thread.index);
  if (passes.length === 0) return 'exhausted';
  keepSimpleOutlinesExact(problem);
  const [pieces, supply] = [new Pieces(problem), problem.remaining()];
  const parts: PieceCounts = new Map(problem.items.map(({ collider, index }) => [pieces.of(collider), supply[index]]));
  const merger = new Merger(problem, pieces, Math.min(...passes.flat()) - ROUNDING);
  const deadline = search.budget.share(METHOD_SHARE);
  const packed: PieceCounts[] = [];
  let inFull = true;
  for (const thresholds of passes) {
    if (packed.length > 0 && deadline.expired()) return 'expired';
    const merging = deadline.share(MERGING_SHARE);
    const counts = thresholds.reduce((before, threshold) => merger.merge(before, threshold - ROUNDING, merging), parts);
    inFull &&= !merging.expired();
    if (packed.some((earlier) => sameLots(earlier, counts))) continue;
    packed.push(counts);
    inFull = packByDjd(search, pieces, counts, deadline) && inFull;
    if (wastesNothing(search)) return 'optimal';
  }
  return inFull ? 'exhausted' : 'expired';
}

function sameLots(a: PieceCounts, b: PieceCounts): boolean {
  return a.size === b.size && [...a].every(([piece, count]) => b.get(piece) === count);
}

function wastesNothing(search: Search): boolean {
  const { problem } = search;
  const plan = search.best() ?? [];
  return problem.placesAll(plan) && plan.every((sheet) => utilisation(problem, sheet) > 1 - ROUNDING);
}
