import { boxWidth } from '../../src-core/geometry/box';
import { type Placed, rightmost } from '../model/collider';
import type { Item } from '../model/item';
import type { Sheet } from '../model/plan';
import type { Problem, Supply } from '../model/problem';
import type { Budget } from '../search/budget';
import { ROUNDING } from '../tolerances';
import { SheetSpace } from './sheet-space';

/** Of two places equally far left, the lower wins. */
const SLIGHT_LEAN = 1e-4;

/**
 * Adds as many of each item as fit, in the order given, each at its exact leftmost place. `lean` is how much a low
 * place counts against a left one. Slower than the column packer, but it misses no gap.
 */
export function greedyFill(
  problem: Problem,
  sheet: Sheet,
  order: readonly Item[],
  supply: Readonly<Supply>,
  budget: Budget,
  lean = SLIGHT_LEAN,
): Sheet {
  const { bin } = sheet;
  const longest = (item: Item): number => Math.max(...item.collider.choices.map(({ box }) => boxWidth(box)));
  const ample = (): number =>
    order.reduce((x, item) => x + supply[item.index] * longest(item), Math.max(bin.room.minX, rightmost(sheet.placed)));
  const space = new SheetSpace(problem.engine, bin, sheet.placed, bin.roll ? { ...bin.room, maxX: ample() } : bin.room);
  let spare = bin.roll ? Infinity : bin.area * (1 + ROUNDING) - problem.areaOf(sheet.placed);
  for (const item of order)
    for (let copy = 0; copy < supply[item.index] && item.area <= spare && !budget.expired(); copy++) {
      let best = null as (Placed & { rank: number }) | null;
      for (const orientation of item.collider.choices) {
        const found = space.best(
          orientation,
          ({ x, y }) => x + orientation.box.maxX + lean * (y + orientation.box.maxY),
        );
        if (found && (!best || found.rank < best.rank)) best = found;
      }
      if (!best) break;
      space.add({ orientation: best.orientation, x: best.x, y: best.y });
      spare -= item.area;
    }
  return space.toSheet(sheet.count);
}
