// Guerriero and Saccomanno, "A hierarchical hyper-heuristic for the bin packing problem". See docs/methods.md.
import { type Plan, type Sheet } from '../../model/plan';
import { utilisation } from '../../model/plan-measures';
import type { Budget } from '../../search/budget';
import { buildPlan } from '../common/build-plan';
import { keepSimpleOutlinesExact } from '../common/exact-outlines';
import { METHOD_SHARE } from '../common/last-resort';
import { refuseStock } from '../common/refusals';
import type { Search, Strategy } from '../strategy';
import { PieceMaker } from './boxed-piece';
import { Clusters } from './clusters';
import { FULL, HeuristicSearch } from './heuristic-search';
import { HeuristicQueue } from './heuristics';

/** Of the time left, at most, in each pass. */
const CLUSTERING_SHARE = 0.25;
const PASS_SHARE = 0.7;
/** Each pass has this many times the tries for each sheet of the one before, up to the most. */
const GROWTH = 2;
const MOST_TRIES = 400;
/** A full sheet may hold another sheet's parts, so this share of passes may give up full sheets too. */
const DOUBT = 0.15;

export const hyper: Strategy = {
  refusal: (problem) => refuseStock('hyper', problem, ['roll', 'remnant']),

  run(search) {
    const { problem, random, variants, thread } = search;
    const parallel = variants.mode === 'parallel';
    if (!parallel && thread.index > 0) return 'exhausted';
    keepSimpleOutlinesExact(problem);
    const budget = search.budget.share(METHOD_SHARE);
    const maker = new PieceMaker(problem, variants.vertices === 'virtual');
    const supply = problem.remaining(problem.pinned);
    const singles = problem.items
      .filter(({ index }) => supply[index] > 0)
      .flatMap(({ collider }) => collider.choices.map((orientation) => maker.single(orientation)));
    const clusters = new Clusters(problem, maker, singles);
    const queue = new HeuristicQueue(variants, singles, parallel ? thread : { index: 0, count: 1 });
    const first = queue.ranked().length;
    for (let pass = 0; pass === 0 || !budget.expired(); pass++) {
      clusters.grow(budget.share(CLUSTERING_SHARE));
      const sheets = new HeuristicSearch(problem, random, queue, maker, [...singles, ...clusters.rectangles]);
      const tries = Math.min(MOST_TRIES, first * GROWTH ** pass);
      search.offer(runPass(search, sheets, pass === 0 ? [] : keptSheets(search), tries, budget, pass === 0));
      const best = search.best() ?? [];
      const perfect = best.length > 0 && best.every((sheet) => utilisation(problem, sheet) >= FULL);
      if (perfect && problem.bins.length === 1 && problem.placesAll(best)) return 'optimal';
      if (variants.passes === 'one') return 'exhausted';
    }
    return 'expired';
  },
};

/** A later pass starts from the fullest few sheets of the best plan, whichever thread found it. */
function keptSheets(search: Search): Sheet[] {
  const { problem, random } = search;
  if (problem.pinned.length > 0) return [];
  const sheets = (search.best() ?? []).toSorted((a, b) => utilisation(problem, b) - utilisation(problem, a));
  const full = sheets.filter((sheet) => utilisation(problem, sheet) >= FULL).length;
  const least = random.next() < DOUBT ? 0 : full;
  return sheets.slice(0, least + random.below(Math.max(1, sheets.length - 1 - least)));
}

function runPass(
  search: Search,
  sheets: HeuristicSearch,
  kept: Plan,
  tries: number,
  budget: Budget,
  plain: boolean,
): Plan {
  const { problem } = search;
  return buildPlan(search, budget, [...problem.pinned, ...kept], (sheet, supply) => {
    if (budget.expired() || kept.includes(sheet)) return sheet;
    // A sheet is repeated until a kind of part runs out, so the kinds bound the sheets to work on.
    const ahead = Math.min(problem.areaOfSupply(supply) / (0.7 * sheet.bin.area), supply.filter(Boolean).length);
    const allowance = budget.share(PASS_SHARE / (Math.max(1, ahead) * problem.bins.length));
    return sheets.fill(sheet, supply, { tries, plain, allowance, limit: budget });
  });
}
