// Ways to fill a sheet without search. Each suits some jobs; the plans they give are where the search begins.
import { type Box, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Random } from '../../../src-core/random';
import type { Bin } from '../../model/bin';
import { type Placed, rightmost } from '../../model/collider';
import { footprintsOf } from '../../model/footprint';
import type { Item } from '../../model/item';
import { emptySheet, type Sheet } from '../../model/plan';
import type { Problem, Supply } from '../../model/problem';
import { type Fill, placingOrder, columnPackers, takeRepeats } from '../../placement/construct';
import { greedyFill } from '../../placement/greedy';
import { findLattices } from '../../placement/patterns/find-lattices';
import { bestLatticeLayout, type Lattice, layLattice, rankLattices } from '../../placement/patterns/lattice';
import { palletLayout } from '../../placement/patterns/pallet';
import { ColumnPacker, type FillOptions } from '../../placement/columns/column-packer';
import { skylineFill } from '../../placement/skyline';
import type { Budget } from '../../search/budget';
import { TUNING } from './tuning';

export class Constructions {
  private usualOrder?: Item[];
  private readonly packerOf: (bin: Bin) => ColumnPacker;
  private readonly lattices = new Map<Item, Lattice[]>();
  private readonly pallets = new Map<string, Placed[]>();

  constructor(
    private readonly problem: Problem,
    private readonly fineness = TUNING.constructions.fineness,
  ) {
    this.packerOf = columnPackers(problem, fineness);
  }

  /** Higher priority first, then larger by footprint. */
  get order(): Item[] {
    const footprints = footprintsOf(this.problem);
    return (this.usualOrder ??= placingOrder(this.problem, ({ index }) => footprints[index]));
  }

  /** The usual order with sizes blurred by up to this factor, and sometimes measured another way. */
  blurredOrder(random: Random, blur: number): Item[] {
    const boxOf = ({ collider }: Item): [number, number] => [
      boxWidth(collider.choices[0].box),
      boxHeight(collider.choices[0].box),
    ];
    const size = random.pick<(item: Item) => number>([
      ({ index }) => footprintsOf(this.problem)[index],
      (item) => boxOf(item)[0] * boxOf(item)[1],
      (item) => Math.max(...boxOf(item)) ** 2,
    ]);
    return placingOrder(this.problem, (item) => size(item) * blur ** random.next());
  }

  /** By boxes, on a bare rectangular sheet. Any other sheet goes to the column packer. */
  boxes(order = placingOrder(this.problem)): Fill {
    return (sheet, supply) =>
      isBare(sheet) ? skylineFill(this.problem, sheet, order, supply) : this.columns(order)(sheet, supply);
  }

  columns(order = this.order, budget?: Budget, options: FillOptions = {}): Fill {
    return (sheet, supply) =>
      this.packerOf(sheet.bin).fill(sheet, order, supply, {
        rule: TUNING.constructions.rule,
        ...options,
        expired: () => budget?.expired() ?? false,
      });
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
        if (!isPlentiful(item, supply[item.index], room) || item.part.priority < order[0].part.priority) continue;
        if (budget.expired() && !this.lattices.has(item)) continue;
        if (!this.lattices.has(item))
          this.lattices.set(
            item,
            findLattices(engine, item.collider, budget.share(order.length > 1 ? TUNING.constructions.latticeShare : 1)),
          );
        const wanted = Math.min(supply[item.index], Math.ceil((boxWidth(free) * boxHeight(free)) / item.grossArea));
        const rows = bestLatticeLayout(engine, this.lattices.get(item) ?? [], free, wanted);
        const pallet = rows.length < wanted && placed.length === 0 ? this.palletOf(item, free) : [];
        const block = pallet.length > rows.length ? pallet.slice(0, wanted) : rows;
        placed = [...placed, ...block];
        if (block.length > 0 && block.length < supply[item.index]) break;
      }
      return { ...sheet, placed };
    };
  }

  /** Each time, one of the item's better lattices for the bin, which each leave other gaps along its edges. */
  variedLattices(item: Item, bin: Bin, random: Random): Fill {
    const { engine } = this.problem;
    const ranked = rankLattices(engine, this.lattices.get(item) ?? [], bin.room);
    const { variedLattices, shiftChance } = TUNING.constructions;
    return (sheet, supply) => {
      const laying = ranked.at(Math.min(ranked.length, variedLattices) * random.next() ** 2);
      if (!laying || !isBare(sheet)) return sheet;
      const inset = random.next() < shiftChance ? { x: random.next(), y: 0 } : laying.inset;
      return { ...sheet, placed: layLattice(engine, { ...laying, inset }, bin.room).slice(0, supply[item.index]) };
    };
  }

  private palletOf(item: Item, room: Box): Placed[] {
    if (item.boxFullness < TUNING.constructions.palletFullness) return [];
    const key = `${item.index} ${Object.values(room)}`;
    const known =
      this.pallets.get(key) ?? palletLayout(this.problem.engine, item.collider, room).sort((a, b) => a.x - b.x);
    this.pallets.set(key, known);
    return known;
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

/** Whether this many copies are worth a regular pattern. */
export function isPlentiful({ grossArea }: Item, copies: number, room: Box): boolean {
  const { fewestForLattice, leastPatternShare } = TUNING.constructions;
  const square = boxHeight(room) * Math.min(boxHeight(room), boxWidth(room));
  return copies >= fewestForLattice && copies * grossArea > leastPatternShare * square;
}

function isBare({ bin, placed }: Sheet): boolean {
  return placed.length + bin.obstacles.length === 0;
}
