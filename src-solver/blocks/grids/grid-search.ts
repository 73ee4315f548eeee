// Packs the parts of some sheets again, as rows and grids on the same stock, by annealing the guillotine's choices.
import { highest, sumOf } from '../../../src-core/collections';
import { clampZonesOf } from '../../../src-core/cutting/clamp-zones';
import { cuttingOf } from '../../../src-core/cutting/settings';
import { type Box, boxesMeet, boxHeight, boxWidth, growBox, mergeBoxes } from '../../../src-core/geometry/box';
import { sheetGaps } from '../../../src-core/job/job';
import type { SheetLayout } from '../../../src-core/job/layout';
import type { Budget } from '../../search/budget';
import type { BlockContext } from '../closing/close-gaps';
import { type PricedStock, type Rating, reachOf } from '../rating';
import { TUNING } from '../tuning';
import {
  changedChoice,
  type Choice,
  firstChoice,
  type Grid,
  Guillotine,
  sharedInGrids,
  type Space,
} from './guillotine';
import { takingRoom } from './stand-ins';
import { moved, type Tile } from './tiles';

/** In look-ups, for a work limit. */
const WORK_PER_GRID = 40;
/** A side that is flush for this share of its length is taken to join whatever lies against it. */
const FLUSH = 0.6;
/** A roll is given this many times the length that it had. */
const ROLL_ROOM = 2;

interface Supply {
  priced: PricedStock;
  room: Space;
  count: number;
}

interface Packing {
  sheets: { stock: number; count: number; grids: Grid[] }[];
  used: Choice[];
  complete: boolean;
  expense: number;
}

export class GridSearch {
  private readonly stock: Supply[] = [];
  private readonly quantities = new Map<number, number>();
  private readonly areas: Map<number, number>;
  private readonly margin: number;
  private readonly spacing: number;
  private readonly area: number;
  /** The ids of the parts that are placed here, and not only kept room for. */
  private readonly placed: number[];

  /**
   * `sheets` are rectangles or rolls of one material. Each part that takes room on them has `tiles`. `costs` are
   * of the layout's other sheets, and the most that the whole may cost.
   */
  constructor(
    private readonly context: BlockContext,
    sheets: SheetLayout[],
    private readonly tiles: Tile[],
    private readonly costs: { others: number; most: number },
  ) {
    const { rating } = context;
    const gaps = sheetGaps(rating.job, sheets[0]);
    this.margin = gaps.margin;
    this.spacing = Math.max(gaps.spacing, cuttingOf(rating.job).kerf);
    this.areas = new Map(tiles.map(({ part, members, area }) => [part.id, area / members.length]));
    for (const sheet of sheets) {
      const priced = rating.stockOf(sheet);
      const same = this.stock.find((one) => one.priced === priced);
      if (same) same.count += sheet.count;
      else this.stock.push({ priced, room: roomOn(rating, sheet), count: sheet.count });
      for (const { part } of takingRoom(rating, sheet))
        this.quantities.set(part, (this.quantities.get(part) ?? 0) + sheet.count);
    }
    this.area = this.areaOf(this.quantities);
    this.placed = [...new Set(tiles.filter(({ standIn }) => !standIn).map(({ part }) => part.id))];
  }

  /** Null where no packing holds all the parts. */
  run(budget: Budget): SheetLayout[] | null {
    const { kerf, mostBlockParts, longestBlockSide } = cuttingOf(this.context.rating.job);
    // Grids a kerf apart are valid only if they all join up. Otherwise closing the gaps joins what it can, later.
    const allJoin =
      mostBlockParts === null && longestBlockSide === null && this.tiles.every(isFlushOrSpare(this.tiles));
    const joined = allJoin && kerf < this.spacing ? this.search(kerf, budget.share(0.9)) : null;
    return joined ?? this.search(this.spacing, budget);
  }

  private search(gap: number, budget: Budget): SheetLayout[] | null {
    const guillotine = new Guillotine(this.context.rating, this.tiles, gap);
    let best: { sheets: SheetLayout[]; expense: number } | null = null;
    let idle = 0;
    do {
      const packing = this.anneal(guillotine, budget);
      if (!packing || packing.expense >= (best?.expense ?? Infinity) - 1e-9) continue;
      const sheets = packing.sheets
        .map(({ grids, ...sheet }) => ({ ...sheet, placements: grids.flatMap(placementsOf) }))
        .filter(({ placements }) => placements.length > 0);
      if (sheets.every(this.context.isValid)) [best, idle] = [{ sheets, expense: packing.expense }, 0];
    } while (++idle < TUNING.grids.patience && !budget.expired());
    return best?.sheets ?? null;
  }

  private anneal(guillotine: Guillotine, budget: Budget): Packing | null {
    const { random } = this.context;
    const roots: Choice[] = [];
    let current = this.pack(guillotine, roots);
    let best = current.complete ? current : null;
    const steps = Math.min(
      TUNING.grids.steps,
      TUNING.grids.stepsPerPart * sumOf([...this.quantities.values()], Number),
    );
    for (let step = 0; step < steps && current.used.length > 0 && !budget.expired(); step++) {
      const choice = random.pick(current.used);
      const before = { ...choice };
      Object.assign(choice, changedChoice(choice, this.tiles, random));
      const next = this.pack(guillotine, roots);
      const temperature = TUNING.grids.temperature * (1 - step / steps);
      if (next.expense > current.expense - temperature * Math.log(1 - random.next())) Object.assign(choice, before);
      else current = next;
      if (current.complete && current.expense < (best?.expense ?? Infinity)) best = current;
    }
    return best;
  }

  private pack(guillotine: Guillotine, roots: Choice[]): Packing {
    const left = new Map(this.quantities);
    const sheets: Packing['sheets'] = [];
    let [cost, shared, unused, lastArea] = [this.costs.others, 0, 0, 0];
    guillotine.used = [];
    for (const { priced, room, count: inStock } of this.stock)
      for (let spare = inStock; spare > 0;) {
        const before = new Map(left);
        const grids = guillotine.fill(room, (roots[sheets.length] ??= firstChoice(1)), left);
        if (grids.length === 0) break;
        const count = takeRepeats(before, left, spare);
        spare -= count;
        sheets.push({ stock: priced.stock.id, count, grids });
        shared += count * sharedInGrids(grids, guillotine.gap);
        cost += count * priced.cost;
        unused = (1 - reachOf(priced, boxOfGrids(grids), this.margin).share) * priced.cost;
        const area = sumOf(grids, ({ tile, counts }) => tile.area * counts[0] * counts[1]);
        lastArea = area / this.area;
        if (priced.stock.form.kind === 'roll') [cost, unused] = [cost - unused, 0];
      }
    this.context.charge(WORK_PER_GRID * guillotine.used.length * Math.sqrt(this.tiles.length));
    const { overLimit, leftOver, lastSheetArea } = TUNING.grids;
    const missing = this.areaOf(left) / this.area;
    const penalty =
      overLimit * Math.max(0, (cost - unused) / this.costs.most - 1 || 0) +
      leftOver * missing +
      lastSheetArea * lastArea;
    const expense = this.context.rating.expense(cost - unused, shared) + penalty;
    return { sheets, used: guillotine.used, complete: this.placed.every((part) => !left.get(part)), expense };
  }

  private areaOf(quantities: Map<number, number>): number {
    let area = 0;
    for (const [part, count] of quantities) area += count * (this.areas.get(part) ?? 0);
    return area;
  }
}

/** A single part that also comes in pairs is placed only where a pair cannot be, so it need not be flush. */
function isFlushOrSpare(tiles: Tile[]): (tile: Tile) => boolean {
  const paired = new Set(tiles.filter(({ members }) => members.length > 1).map(({ part }) => part));
  return ({ part, members, repeats, standIn }) =>
    standIn || repeats.every(({ flush }) => flush >= FLUSH) || (members.length === 1 && paired.has(part));
}

/** Cuts a sheet as often as the parts and the stock allow, and returns how often. One copy is already taken. */
function takeRepeats(before: Map<number, number>, left: Map<number, number>, most: number): number {
  let count = most;
  for (const [part, had] of before) {
    const taken = had - (left.get(part) ?? 0);
    if (taken > 0) count = Math.min(count, Math.floor(had / taken));
  }
  if (count > 1) for (const [part, had] of before) left.set(part, had - count * (had - (left.get(part) ?? 0)));
  return count;
}

function boxOfGrids(grids: Grid[]): Box {
  const box = { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  for (const { corner, size } of grids) {
    box.maxX = Math.max(box.maxX, corner[0] + size[0]);
    box.maxY = Math.max(box.maxY, corner[1] + size[1]);
  }
  return box;
}

function placementsOf({ tile, counts: [columns, rows], corner }: Grid): SheetLayout['placements'] {
  if (tile.standIn) return [];
  const [x, y] = tile.repeats;
  return Array.from({ length: columns * rows }, (_, i) =>
    moved(tile.members, corner[0] + Math.floor(i / rows) * x.pitch, corner[1] + (i % rows) * y.pitch),
  ).flat();
}

/** A rectangle that keeps the margin from the sheet's edge and from every clamp zone, and the most of what was used. */
function roomOn(rating: Rating, sheet: SheetLayout): Space {
  const { stock, box } = rating.stockOf(sheet);
  const { margin } = sheetGaps(rating.job, sheet);
  const length = stock.form.kind === 'roll' ? ROLL_ROOM * rating.reach(sheet).share : box.maxX;
  const used = mergeBoxes(sheet.placements.map((one) => rating.boxOf(one)));
  let room = growBox({ ...box, maxX: length }, -margin);
  for (const zone of clampZonesOf(rating.job, stock.form).map((one) => growBox(one, margin))) {
    if (!boxesMeet(zone, room, -1e-9)) continue;
    const sides = [{ minX: zone.maxX }, { maxX: zone.minX }, { minY: zone.maxY }, { maxY: zone.minY }];
    room = highest(
      sides.map((side) => ({ ...room, ...side })),
      ({ minX, minY, maxX, maxY }) =>
        Math.max(0, Math.min(maxX, used.maxX) - minX) * Math.max(0, Math.min(maxY, used.maxY) - minY),
    );
  }
  return { corner: [room.minX, room.minY], size: [boxWidth(room), boxHeight(room)] };
}
