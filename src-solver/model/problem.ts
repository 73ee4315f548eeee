import { sumOf } from '../../src-core/collections';
import { gapsFor, type Job } from '../../src-core/job/job';
import type { Part } from '../../src-core/job/part';
import { materialSuits } from '../../src-core/job/stock';
import type { Engine } from '../engine/engine';
import { type Bin, createBins } from './bin';
import { type Collider, fitsRoom, type Orientation, type Placed } from './collider';
import type { Level } from './collision-polygons';
import { createItems, type Item } from './item';
import { occupiedSheets, type Plan } from './plan';

/** How many of each item, by its index. */
export type Supply = number[];

/** In mean part areas. Spacing makes area a poor measure of room, so that fewer parts are many. */
const MANY_PER_SHEET = { touching: 60, spaced: 15 };
/** Cells along each side of a field, by how many fields there are. */
const GRIDS = [
  { fields: 500, side: 32 },
  { fields: 4000, side: 20 },
  { fields: Infinity, side: 12 },
];

/** The parts of one material, and the stock that suits them. */
export class Problem {
  readonly items: Item[];
  readonly bins: Bin[];
  readonly spacing: number;
  readonly margin: number;
  /** The sheets that hold locked parts, with only those on them. Every plan must build on these. */
  pinned: Plan = [];
  /**
   * Whether plans of equal cost are judged by the last sheet's length. Otherwise the area on it stands in for that,
   * which is quicker to search by, but misjudges parts with usable holes and leaves many parts too loose.
   */
  readonly offcutFirst: boolean;
  /** Those that its parts have, lowest first. */
  readonly priorities: number[];
  readonly itemByPart: ReadonlyMap<number, Item>;
  private readonly itemByCollider: Map<Collider, Item>;
  /** By item: it is no filler, and some bin can hold it. */
  private readonly due: boolean[];

  constructor(
    readonly job: Job,
    parts: Part[],
    readonly engine: Engine,
  ) {
    ({ spacing: this.spacing, margin: this.margin } = gapsFor(job, parts[0]));
    const stocks = job.stock.filter((stock) => materialSuits(parts[0], stock));
    this.bins = createBins(job, parts[0], stocks, engine);
    this.items = createItems(job, parts, this.bins, engine);
    this.itemByCollider = new Map(this.items.map((item) => [item.collider, item]));
    this.itemByPart = new Map(this.items.map((item) => [item.part.id, item]));
    this.priorities = [...new Set(parts.map(({ priority }) => priority))].sort((a, b) => a - b);
    this.due = this.items.map((item) => !item.filler && this.bins.some((bin) => this.choicesOn(item, bin).length > 0));
    const meanArea = this.areaOfSupply(this.remaining()) / this.partCount;
    const crowded = this.bins.some(
      ({ area }) => area > MANY_PER_SHEET[this.spacing > 0 ? 'spaced' : 'touching'] * meanArea,
    );
    this.offcutFirst = crowded || this.items.some(({ collider }) => collider.shape.holes.length > 0);
  }

  /** The same problem, but its plans need not place these. It shares all else with this one. */
  without(items: ReadonlySet<Item>): Problem {
    const due = this.due.map((isDue, index) => isDue && !items.has(this.items[index]));
    return Object.assign(Object.create(Problem.prototype) as Problem, this, { due });
  }

  itemOf({ orientation }: Pick<Placed, 'orientation'>): Item {
    const item = this.itemByCollider.get(orientation.collider);
    if (!item) throw new RangeError('That collider is no part of this problem.');
    return item;
  }

  itemsOf(placed: readonly Placed[]): Item[] {
    return placed.map((one) => this.itemOf(one));
  }

  /** Locked parts stay. */
  planWithout(plan: Plan, items: ReadonlySet<Item>): Plan {
    const stays = (one: Placed): boolean => one.locked || !items.has(this.itemOf(one));
    return occupiedSheets(plan.map((sheet) => ({ ...sheet, placed: sheet.placed.filter(stays) })));
  }

  /** The item's orientations that the bin's box can hold. */
  choicesOn(item: Item, bin: Bin): Orientation[] {
    return item.collider.choices.filter((orientation) => fitsRoom(orientation, bin.room, this.engine.touch));
  }

  /** What a plan has yet to place. Fillers, and parts too large for every bin, count as none. */
  remaining(plan: Plan = []): Supply {
    return this.unplaced(plan).map((count, index) => (count > 0 && this.due[index] ? count : 0));
  }

  placesAll(plan: Plan): boolean {
    return !this.remaining(plan).some(Boolean);
  }

  /** How many parts a whole plan places. */
  get partCount(): number {
    return this.remaining().reduce((sum, count) => sum + count, 0);
  }

  /** How many of those are not locked. */
  get looseCount(): number {
    return this.remaining(this.pinned).reduce((sum, count) => sum + count, 0);
  }

  /** About how many fields a search needs, if any two parts may meet. */
  get fieldCount(): number {
    const items = this.items.filter(({ index }) => this.due[index]);
    return (items.length * sumOf(items, ({ collider }) => collider.choices.length)) / 2;
  }

  get level(): Level {
    return this.items[0].collider.polygons.level;
  }

  unplaced(plan: Plan): Supply {
    const supply = this.items.map(({ demand }) => demand);
    for (const { placed, count } of plan) for (const one of placed) supply[this.itemOf(one).index] -= count;
    return supply;
  }

  tally(placed: readonly Placed[]): Map<Item, number> {
    const copies = new Map<Item, number>();
    for (const item of this.itemsOf(placed)) copies.set(item, (copies.get(item) ?? 0) + 1);
    return copies;
  }

  areaOf(placed: readonly Placed[]): number {
    let area = 0;
    for (const one of placed) area += this.itemOf(one).area;
    return area;
  }

  areaOfSupply(supply: Readonly<Supply>): number {
    return supply.reduce((area, count, index) => area + count * this.items[index].area, 0);
  }

  /** Every level contains the true parts, so a plan made on one stays valid on another. */
  setLevel(level: Level): void {
    this.engine.collisions.setLevel([...this.itemByCollider.keys()], level);
  }

  /** Lets the separator sample free parts at more angles: those that take less than this share of their box. */
  widenAngles(mostFullness = Infinity): void {
    for (const { collider, boxFullness } of this.items)
      if (boxFullness < mostFullness) this.engine.orientations.sampleFrom(collider, collider.wideChoices);
  }

  /** Sizes the shared tables for this problem. Few fields can afford fine grids. */
  activate(): void {
    this.engine.collisions.fields.side = (GRIDS.find(({ fields }) => this.fieldCount < fields) ?? GRIDS[0]).side;
  }
}
