// Ways to fill a sheet without search. Each suits some jobs; the plans they give are where the search begins.
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Random } from '../../../src-core/random';
import type { Bin } from '../../model/bin';
import { type Placed, rightmost } from '../../model/collider';
import type { Item } from '../../model/item';
import { emptySheet, type Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import { type Fill, placingOrder, columnPackers, takeRepeats } from '../../placement/construct';
import { greedyFill } from '../../placement/greedy';
import { bestLatticeLayout, findLattices, type Lattice } from '../../placement/lattice';
import { ColumnPacker, type FitRule } from '../../placement/columns/column-packer';
import { skylineFill } from '../../placement/skyline';
import type { Budget } from '../../search/budget';
import { TUNING } from './tuning';

export class Constructions {
  /** Higher priority first, then larger. */
  readonly order: Item[];
  private readonly packerOf: (bin: Bin) => ColumnPacker;
  private readonly lattices = new Map<Item, Lattice[]>();

  constructor(
    private readonly problem: Problem,
    private readonly fineness = TUNING.constructions.fineness,
  ) {
    this.order = placingOrder(problem);
    this.packerOf = columnPackers(problem, fineness);
  }

  /** The usual order with sizes blurred by up to this factor, and sometimes measured another way. */
  blurredOrder(random: Random, blur: number): Item[] {
    const boxOf = ({ collider }: Item): [number, number] => [
      boxWidth(collider.choices[0].box),
      boxHeight(collider.choices[0].box),
    ];
    const size = random.pick<(item: Item) => number>([
      (item) => item.grossArea,
      (item) => boxOf(item)[0] * boxOf(item)[1],
      (item) => Math.max(...boxOf(item)) ** 2,
    ]);
    return placingOrder(this.problem, (item) => size(item) * blur ** random.next());
  }

  /** By boxes, on a bare rectangular sheet. Any other sheet goes to the column packer. */
  boxes(order = this.order): Fill {
    return (sheet, supply) =>
      isBare(sheet) ? skylineFill(this.problem, sheet, order, supply) : this.columns(order)(sheet, supply);
  }

  columns(order = this.order, budget?: Budget, rule?: FitRule): Fill {
    return (sheet, supply) =>
      this.packerOf(sheet.bin).fill(sheet, order, supply, { rule, expired: () => budget?.expired() ?? false });
  }

  /** All of the supply on one sheet, running past its end as far as it must. */
  endless(bin: Bin, supply: Supply): Sheet {
    return new ColumnPacker(this.problem, { ...bin, roll: true }, this.fineness).fill(
      emptySheet(bin),
      this.order,
      supply,
      { room: { ...bin.room, maxX: Infinity } },
    );
  }

  exact(order: Item[], budget: Budget, lean?: number): Fill {
    return (sheet, supply) => greedyFill(this.problem, sheet, order, supply, budget, lean);
  }

  /** Blocks of regular pattern, side by side, for the items in turn while they are plentiful. */
  patterned(order: Item[], budget: Budget): Fill {
    const { engine } = this.problem;
    return (sheet, supply) => {
      if (!isBare(sheet)) return sheet;
      const { room } = sheet.bin;
      let placed: Placed[] = [];
      for (const item of order) {
        const free = { ...room, minX: Math.max(room.minX, rightmost(placed)) };
        const plentiful =
          supply[item.index] >= TUNING.constructions.fewestForLattice &&
          supply[item.index] * item.grossArea > 0.25 * boxHeight(room) * Math.min(boxHeight(room), boxWidth(room));
        if (!plentiful || budget.expired() || item.part.priority < order[0].part.priority) continue;
        if (!this.lattices.has(item)) this.lattices.set(item, findLattices(engine, item, budget));
        const wanted = Math.min(supply[item.index], Math.ceil((boxWidth(free) * boxHeight(free)) / item.grossArea));
        const block = bestLatticeLayout(engine, this.lattices.get(item) ?? [], free, wanted);
        placed = [...placed, ...block];
        if (block.length > 0 && block.length < supply[item.index]) break;
      }
      return { ...sheet, placed };
    };
  }

  /** One fill, then another for the gaps that it leaves. */
  chain(first: Fill, second: Fill): Fill {
    return (sheet, supply) => {
      const begun = first(sheet, supply);
      const left: Supply = [...supply];
      takeRepeats(this.problem, begun.placed.slice(sheet.placed.length), left, 1);
      return left.some(Boolean) ? second(begun, left) : begun;
    };
  }
}

function isBare({ bin, placed }: Sheet): boolean {
  return placed.length + bin.obstacles.length === 0;
}
