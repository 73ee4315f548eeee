// Sheets laid end to end, and single attempts to fit their parts so that the last sheet, or the roll, is shorter.
import { type Box, boxCentre, boxWidth, mergeBoxes } from '../../../src-core/geometry/box';
import type { Random } from '../../../src-core/random';
import type { Engine } from '../../engine/engine';
import type { Bin } from '../../model/bin';
import { type Placed, placedBox, rightmost } from '../../model/collider';
import { isPinned, type Sheet } from '../../model/plan';
import type { Budget } from '../../search/budget';
import { type Effort, separate, type Separation } from '../../search/separator';

/** As a share of a sheet's length. */
const GAP_BETWEEN_SHEETS = 0.01;

export class Strip {
  /** All sheets' parts. The last sheet keeps its own coordinates, and the others lie to its left. */
  placed: readonly Placed[];
  right: number;
  /** Of the last sheet. */
  readonly bin: Bin;
  private readonly bins: Bin[];
  private readonly shifts: number[];
  private readonly earlierRooms: Box[];
  private readonly obstacles: Placed[];

  constructor(
    private readonly engine: Engine,
    private readonly random: Random,
    sheets: readonly Sheet[],
    private readonly onShorter: (sheets: Sheet[]) => void,
  ) {
    this.bins = sheets.map(({ bin }) => bin);
    this.bin = this.bins[sheets.length - 1];
    this.shifts = this.bins.map(() => 0);
    // A remnant's obstacles overhang its room, and must not reach into the next.
    const spans = this.bins.map(({ room, obstacles }) => mergeBoxes([room, ...obstacles.map(placedBox)]));
    for (let i = sheets.length - 2; i >= 0; i--)
      this.shifts[i] = this.shifts[i + 1] + spans[i + 1].minX - spans[i].maxX - GAP_BETWEEN_SHEETS * boxWidth(spans[i]);
    this.earlierRooms = this.bins
      .slice(0, -1)
      .map(({ room }, i) => ({ ...room, minX: room.minX + this.shifts[i], maxX: room.maxX + this.shifts[i] }));
    this.obstacles = this.bins.flatMap(({ obstacles }, i) => shifted(obstacles, this.shifts[i]));
    this.placed = this.endToEnd(sheets);
    this.right = rightmost(this.placed);
  }

  get length(): number {
    return this.right - (this.earlierRooms[0] ?? this.bin.room).minX;
  }

  /** It holds something that cannot slide along it. */
  get isAnchored(): boolean {
    return this.obstacles.length > 0 || isPinned(this);
  }

  /** The last one may have been emptied. */
  get sheets(): Sheet[] {
    const starts = [...this.earlierRooms, this.bin.room].map(({ minX }) => minX);
    const homes = this.placed.map((one) =>
      Math.max(
        0,
        starts.findLastIndex((start) => start <= boxCentre(placedBox(one)).x),
      ),
    );
    return this.bins.map((bin, i) => ({
      bin,
      count: 1,
      placed: shifted(
        this.placed.filter((_, k) => homes[k] === i),
        -this.shifts[i],
      ),
    }));
  }

  /** Takes another layout of the same parts on the same bins, if it is shorter. */
  adopt(sheets: readonly Sheet[]): boolean {
    return this.keepIfShorter(this.endToEnd(sheets));
  }

  private endToEnd(sheets: readonly Sheet[]): Placed[] {
    return sheets.flatMap(({ placed }, i) => shifted(placed, this.shifts[i]));
  }

  private keepIfShorter(placed: readonly Placed[]): boolean {
    const right = rightmost(placed);
    if (right >= this.right) return false;
    [this.placed, this.right] = [placed, right];
    return true;
  }

  /** The layout with everything beyond a random cut pushed left, to end at `target`. */
  squeezedTo(target: number): Placed[] {
    const { minX } = this.bin.room;
    // Nothing is pushed out of the last sheet here: the separator finds a place for what no longer fits it.
    return shiftBeyond(
      this.placed,
      this.random.between(Math.min(this.right, minX + this.right - target), this.right),
      this.right - target,
    );
  }

  /** Separates a layout of all the parts so that it ends at `target`, and keeps it on success. */
  attempt(placed: readonly Placed[], target: number, effort: Effort, budget: Budget): Separation {
    const last = { ...this.bin.room, maxX: Math.max(target, this.bin.room.minX) };
    const result = separate(
      this.engine,
      { rooms: [...this.earlierRooms, last], placed, fixed: this.obstacles },
      effort,
      budget,
    );
    if (result.overlap === 0) this.keep(result.placed);
    return result;
  }

  /** Takes a valid layout of all the parts, and reports it if it is shorter. */
  keep(placed: readonly Placed[]): void {
    if (this.keepIfShorter(placed)) this.onShorter(this.sheets);
  }
}

export function shiftBeyond(placed: readonly Placed[], cut: number, by: number): Placed[] {
  return placed.map((one) =>
    one.x > cut && !one.locked ? { orientation: one.orientation, x: one.x - by, y: one.y } : one,
  );
}

function shifted(placed: readonly Placed[], by: number): readonly Placed[] {
  return by === 0 ? placed : placed.map((one) => ({ ...one, x: one.x + by }));
}
