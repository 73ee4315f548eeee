// Jostle: packs the sheets from one end, then from the other in the order that gave. See docs/methods.md.
import type { Collider } from '../../model/collider';
import type { Sheet } from '../../model/plan';
import { stockLeft } from '../../model/plan-measures';
import type { Problem, Supply } from '../../model/problem';
import { keepSimpleOutlinesExact } from '../common/exact-outlines';
import { completeInColumns, METHOD_SHARE } from '../common/last-resort';
import { offerColumns, refuseUnlikeSheets } from '../common/like-sheets';
import { Pieces } from '../common/pieces';
import type { Search, Strategy } from '../strategy';
import { Jostler } from './iterate';
import { alongSheet } from './sequences';

/** A large order is cut as repeats of one batch, which holds at least this many parts and sheets' worth of area. */
const BATCH = { parts: 100, sheets: 4 };
const BATCH_SHARE = 0.5;

export const jostle: Strategy = {
  refusal: (problem) => refuseUnlikeSheets('jostle', problem),
  begin: offerColumns,

  run(search) {
    const { problem } = search;
    const [bin] = problem.bins;
    keepSimpleOutlinesExact(problem);
    const pieces = new Pieces(problem);
    const deadline = search.budget.share(METHOD_SHARE);
    const settled: Sheet[] = [];
    for (let batching = true; ;) {
      const [stock] = stockLeft(problem, settled);
      const supply = problem
        .remaining(settled)
        .map((count, index) => Math.min(count, stock * Math.ceil(bin.area / problem.items[index].area)));
      const count = batching ? repeatsFor(problem, supply, stock) : 1;
      let sheets: Sheet[] = [];
      const jostler = new Jostler(search, pieces, Math.floor(stock / count), (found) => {
        sheets = found.map((placed) => ({ bin, count, placed }));
        search.offer(completeInColumns(problem, [...settled, ...sheets]));
      });
      const first = firstOrder(
        search,
        supply.map((copies) => Math.floor(copies / count)),
      );
      const finished = jostler.run(first, count > 1 ? deadline.share(BATCH_SHARE) : deadline, deadline);
      if (count === 1 || deadline.expired()) return finished && count === 1 ? 'exhausted' : 'expired';
      // The parts of the batch's emptiest sheet go back among the rest.
      settled.push(...sheets.sort((a, b) => problem.areaOf(b.placed) - problem.areaOf(a.placed)).slice(0, -1));
      batching = sheets.length > 1;
    }
  },
};

/** Parts with few copies are left for the end, so they must not make up most of the order. */
function repeatsFor(problem: Problem, supply: Supply, stock: number): number {
  const area = problem.areaOfSupply(supply);
  const parts = supply.reduce((sum, copies) => sum + copies, 0);
  const sheets = Math.min(stock, area / problem.bins[0].area);
  let count = Math.floor(Math.min(parts / BATCH.parts, sheets / BATCH.sheets));
  const leftOut = (): number => problem.areaOfSupply(supply.map((copies) => copies % count));
  while (count > 1 && leftOut() > area / 2) count = Math.floor(count / 2);
  return Math.max(1, count);
}

/**
 * The paper starts from a random order. Largest first is far better where the time allows few cycles, so the first
 * thread starts from that, or from the layout that the search goes on from.
 */
function firstOrder(search: Search, supply: Supply): Collider[] {
  const { problem, thread, random } = search;
  const earlier = search.resumed ? search.best() : null;
  const wanted = [...supply];
  const order = (earlier ?? [])
    .flatMap(({ placed }) => alongSheet(placed, 1))
    .filter(({ choices }) => wanted[problem.itemOf({ orientation: choices[0] }).index]-- > 0);
  const rest = problem.items
    .toSorted((a, b) => b.grossArea - a.grossArea)
    .flatMap(({ collider, index }) => new Array<Collider>(Math.max(0, wanted[index])).fill(collider));
  return [...order, ...(thread.index > 0 ? random.shuffle(rest) : rest)];
}
