// A whole plan, one sheet after another, from any way of filling a sheet.
import type { Bin } from '../model/bin';
import type { Placed } from '../model/collider';
import type { Item } from '../model/item';
import { emptySheet, type Plan, type Sheet } from '../model/plan';
import { binUnits, stockLeft } from '../model/plan-measures';
import type { Problem, Supply } from '../model/problem';
import { ColumnPacker } from './columns/column-packer';

/** Returns the sheet with parts added, at most `supply` of each. */
export type Fill = (sheet: Sheet, supply: Readonly<Supply>) => Sheet;

/** With more kinds of stock than this, only the best value for money are tried for each sheet. */
const BINS_TRIED = 6;

/** Higher priority first, then larger. */
export function placingOrder(problem: Problem, size = (item: Item): number => item.grossArea): Item[] {
  const sizes = problem.items.map(size);
  return problem.items.toSorted((a, b) => b.part.priority - a.part.priority || sizes[b.index] - sizes[a.index]);
}

/** One packer for each bin, made on first use. */
export function columnPackers(problem: Problem, fineness: number): (bin: Bin) => ColumnPacker {
  const packers: ColumnPacker[] = [];
  return (bin) => (packers[bin.index] ??= new ColumnPacker(problem, bin, fineness));
}

/**
 * Tops up the sheets of `base`, then opens those that cost least for the area they take, and repeats each for as long
 * as its parts last. It ends early, with parts left over, once `fill` adds nothing.
 */
export function construct(
  problem: Problem,
  base: Plan,
  fill: Fill,
  bias: (bin: Bin) => number = () => 1,
  grown?: (plan: Plan) => void,
): Sheet[] {
  const supply = problem.remaining(base);
  const left = stockLeft(problem, base);
  const plan = topUp(problem, base, supply, fill);
  const useless = new Set<Bin>();
  while (supply.some(Boolean)) {
    const open = problem.bins.filter((bin) => left[bin.index] > 0 && !useless.has(bin));
    if (open.length === 0) break;
    let [best, leastPrice] = [null as Sheet | null, Infinity];
    for (const bin of shortlist(open, problem.areaOfSupply(supply))) {
      const sheet = fill(emptySheet(bin), supply);
      if (sheet.placed.length === 0) useless.add(bin);
      // The trace of area settles ties among stock that is free.
      const price =
        (bias(bin) * (bin.cost + 1e-15 * bin.area) * binUnits(problem, sheet)) / problem.areaOf(sheet.placed);
      if (price < leastPrice) [best, leastPrice] = [sheet, price];
    }
    if (!best) continue;
    const count = takeRepeats(problem, best.placed, supply, left[best.bin.index]);
    left[best.bin.index] -= count;
    plan.push({ ...best, count });
    grown?.(plan);
  }
  return plan;
}

/** Fills the spare room on a plan's sheets, and takes what it places out of `supply`. */
export function topUp(problem: Problem, plan: Plan, supply: Supply, fill: Fill): Sheet[] {
  const topped: Sheet[] = [];
  for (const sheet of plan)
    for (let waiting = sheet.count; waiting > 0;) {
      const filled = supply.some(Boolean) ? fill(sheet, supply) : sheet;
      const count = takeRepeats(problem, filled.placed.slice(sheet.placed.length), supply, waiting);
      topped.push({ ...filled, count });
      waiting -= count;
    }
  return topped;
}

/** Takes these parts out of `supply` as many times as it can, up to `most`, and returns how many. */
export function takeRepeats(problem: Problem, placed: readonly Placed[], supply: Supply, most: number): number {
  const copies = problem.tally(placed);
  let count = most;
  for (const [{ index }, each] of copies) count = Math.min(count, Math.floor(supply[index] / each));
  for (const [{ index }, each] of copies) supply[index] -= count * each;
  return count;
}

function shortlist(bins: Bin[], areaLeft: number): Bin[] {
  if (bins.length <= BINS_TRIED) return bins;
  const price = (bin: Bin): number => bin.cost / (bin.roll ? bin.area : Math.min(bin.area, areaLeft / 0.7));
  return bins.toSorted((a, b) => price(a) - price(b) || b.area - a.area).slice(0, BINS_TRIED);
}
