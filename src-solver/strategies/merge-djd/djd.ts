// A whole plan by DJD, one sheet after another.
import type { Sheet } from '../../model/plan';
import { SheetSpace } from '../../placement/sheet-space';
import type { Budget } from '../../search/budget';
import { completeInColumns } from '../common/last-resort';
import type { Pieces } from '../common/pieces';
import type { Search } from '../strategy';
import { Cad } from './cad';
import { SheetFiller } from './fill-sheet';
import { largestFirst, type PieceCounts } from './merge';

const PROGRESS_SECONDS = 1;
/** A sheet may take this many times its even share of the time left, since the first have most pieces to choose from. */
const SHEET_SHARE = 1.5;

/** Offers the plan, and says whether the time allowed the method in full. */
export function packByDjd(search: Search, pieces: Pieces, source: PieceCounts, deadline: Budget): boolean {
  const { problem, variants } = search;
  const [bin] = problem.bins;
  const cad = new Cad(problem.engine, pieces, variants.placement === 'icad');
  const counts = new Map(source);
  const plan: Sheet[] = [];
  let [stock, inFull, quiet] = [bin.count, true, deadline.share(1, PROGRESS_SECONDS)];
  for (let order; stock > 0 && (order = largestFirst(counts)).length > 0 && !deadline.expired();) {
    const space = new SheetSpace(problem.engine, bin);
    // Copies make repeats, so they add little to the number of different sheets.
    const sheetsLeft =
      order.reduce((sum, piece) => sum + piece.area * Math.min(4, counts.get(piece) ?? 0), 0) / bin.area;
    const share = deadline.share(Math.min(0.6, SHEET_SHARE / Math.min(stock, sheetsLeft)));
    const filler = new SheetFiller(cad, space, counts, share, deadline);
    if (bin.count === Infinity) filler.fill(order);
    else
      for (const priority of new Set(order.map((piece) => piece.priority).sort((a, b) => b - a)))
        filler.fill(order.filter((piece) => piece.priority === priority));
    if (space.placed.length === 0) break;
    const count = 1 + takeRepeats(space, pieces, counts, stock - 1);
    plan.push({ bin, count, placed: space.placed.flatMap((placed) => pieces.release(placed)) });
    stock -= count;
    inFull &&= !filler.hurried;
    if (!quiet.expired()) continue;
    search.offer(completeInColumns(problem, plan));
    quiet = deadline.share(1, PROGRESS_SECONDS);
  }
  search.offer(completeInColumns(problem, plan));
  return inFull && !deadline.expired();
}

/** The same pieces would give the same sheet, so it is cut again for as long as they last. */
function takeRepeats(space: SheetSpace, pieces: Pieces, counts: PieceCounts, most: number): number {
  const copies: PieceCounts = new Map();
  for (const piece of space.placed.map(({ orientation }) => pieces.of(orientation.collider)))
    copies.set(piece, (copies.get(piece) ?? 0) + 1);
  let count = most;
  for (const [piece, each] of copies) count = Math.min(count, Math.floor((counts.get(piece) ?? 0) / each));
  for (const [piece, each] of copies) counts.set(piece, (counts.get(piece) ?? 0) - count * each);
  return count;
}
