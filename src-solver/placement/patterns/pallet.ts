// The most equal boxes in a rectangle, some lying and some standing: the pallet loading problem. It is solved over
// straight cuts and pinwheels of five blocks, on the lengths that whole boxes can add up to.
import { type Box, boxHeight, boxWidth } from '../../../src-core/geometry/box';
import type { Engine } from '../../engine/engine';
import type { Collider, Orientation, Placed } from '../../model/collider';

/** By the lengths along one side times those along the other: where pinwheels nest, and where anything is tried. */
const MOST_FOR_PINWHEELS = { inner: 900, outer: 6000 };
const MOST_RECTANGLES = 25_000;
const STEPS_PER_LOOK_UP = 12;

/** The lengths that boxes end to end can have, in order, and for two of them the longest within their difference. */
interface Side {
  lengths: number[];
  less: Int16Array[];
}

/** A part of a rectangle: where it starts, and its sides as indices of lengths. */
type Block = [x: number, y: number, across: number, up: number];

/** Empty where the part has no two orientations at right angles, or the boxes are too many for it to matter. */
export function palletLayout(engine: Engine, { choices }: Collider, room: Box): Placed[] {
  const { touch } = engine;
  const [lying] = choices;
  const [length, width] = [boxWidth(lying.box), boxHeight(lying.box)];
  const standing = choices.find(({ box }) => Math.hypot(boxWidth(box) - width, boxHeight(box) - length) < touch / 64);
  if (!standing || standing === lying) return [];
  if (Math.max(boxWidth(room), boxHeight(room)) ** 2 > 4 * MOST_RECTANGLES * length * width) return [];
  const [xs, ys] = [boxWidth(room), boxHeight(room)].map((side) => sumsUpTo(side, length, width, touch / 4));
  if (xs.length * ys.length > MOST_RECTANGLES) return [];
  const loader = new Loader(sideOf(xs, touch / 4), sideOf(ys, touch / 4), [lying, standing], touch / 4);
  engine.meter.charge(loader.steps / STEPS_PER_LOOK_UP);
  return loader.lay([room.minX, room.minY, xs.length - 1, ys.length - 1]);
}

function sumsUpTo(most: number, a: number, b: number, tolerance: number): number[] {
  const sums: number[] = [];
  for (let i = 0; i * a <= most + tolerance; i++)
    for (let j = 0; i * a + j * b <= most + tolerance; j++) sums.push(i * a + j * b);
  return sums.sort((one, other) => one - other).filter((sum, k) => k === 0 || sum - sums[k - 1] > tolerance / 64);
}

function sideOf(lengths: number[], tolerance: number): Side {
  const less = lengths.map((whole, count) => {
    let index = count;
    return Int16Array.from(lengths.slice(0, count + 1), (taken) => {
      while (lengths[index] > whole - taken + tolerance / 64) index--;
      return index;
    });
  });
  return { lengths, less };
}

class Loader {
  steps = 0;
  /** By the indices of a rectangle's sides: the most boxes, and its blocks unless all its boxes lie one way. */
  private readonly counts: Int32Array[];
  private readonly blocks: (Block[] | undefined)[][];

  constructor(
    private readonly xs: Side,
    private readonly ys: Side,
    private readonly orientations: Orientation[],
    private readonly tolerance: number,
  ) {
    const [columns, rows] = [xs.lengths.length, ys.lengths.length];
    const boxArea = boxWidth(orientations[0].box) * boxHeight(orientations[0].box);
    this.counts = xs.lengths.map(() => new Int32Array(rows));
    this.blocks = xs.lengths.map(() => []);
    for (let i = 1; i < columns; i++)
      for (let j = 1; j < rows; j++) {
        const most = Math.floor(((xs.lengths[i] + tolerance) * (ys.lengths[j] + tolerance)) / boxArea);
        const { across, up } = this.bestGrid(i, j);
        this.counts[i][j] = across * up;
        if (this.counts[i][j] < most) this.tryCuts(i, j);
        const limit = MOST_FOR_PINWHEELS[i === columns - 1 && j === rows - 1 ? 'outer' : 'inner'];
        if (this.counts[i][j] < most && columns * rows <= limit) this.tryPinwheels(i, j, most);
      }
  }

  lay([x, y, i, j]: Block): Placed[] {
    const blocks = this.blocks[i][j];
    if (blocks) return blocks.flatMap(([dx, dy, across, up]) => this.lay([x + dx, y + dy, across, up]));
    const { orientation, across, up } = this.bestGrid(i, j);
    const { box } = orientation;
    return Array.from({ length: across * up }, (_, k) => ({
      orientation,
      x: x + Math.floor(k / up) * boxWidth(box) - box.minX,
      y: y + (k % up) * boxHeight(box) - box.minY,
    }));
  }

  private bestGrid(i: number, j: number): { orientation: Orientation; across: number; up: number } {
    const [a, b] = this.orientations.map((orientation) => ({
      orientation,
      across: Math.floor((this.xs.lengths[i] + this.tolerance) / boxWidth(orientation.box)),
      up: Math.floor((this.ys.lengths[j] + this.tolerance) / boxHeight(orientation.box)),
    }));
    return b.across * b.up > a.across * a.up ? b : a;
  }

  private keep(i: number, j: number, count: number, blocks: Block[]): void {
    this.counts[i][j] = count;
    this.blocks[i][j] = blocks;
  }

  private tryCuts(i: number, j: number): void {
    const { counts, xs, ys } = this;
    for (let cut = 1; cut <= xs.less[i][cut]; cut++) {
      const rest = xs.less[i][cut];
      const count = counts[cut][j] + counts[rest][j];
      if (count > counts[i][j])
        this.keep(i, j, count, [
          [0, 0, cut, j],
          [xs.lengths[cut], 0, rest, j],
        ]);
    }
    for (let cut = 1; cut <= ys.less[j][cut]; cut++) {
      const rest = ys.less[j][cut];
      const count = counts[i][cut] + counts[i][rest];
      if (count > counts[i][j])
        this.keep(i, j, count, [
          [0, 0, i, cut],
          [0, ys.lengths[cut], i, rest],
        ]);
    }
    this.steps += i + j + 20;
  }

  /** Four blocks around a fifth, which lies between `left` and `right`, and between `low` and `high`. */
  private tryPinwheels(i: number, j: number, most: number): void {
    const { counts, xs, ys } = this;
    const above = ys.less[j];
    for (let left = 1; left < i; left++)
      for (let right = left + 1; right < i && counts[i][j] < most; right++) {
        const [wide, narrow, middle] = [xs.less[i][left], xs.less[i][right], xs.less[right][left]];
        for (let low = 1; low < j; low++) {
          const lower = counts[right][low] + counts[left][above[low]];
          for (let high = low + 1; high < j; high++) {
            const count = lower + counts[narrow][high] + counts[wide][above[high]] + counts[middle][ys.less[high][low]];
            if (count <= counts[i][j]) continue;
            this.keep(i, j, count, [
              [0, 0, right, low],
              [0, ys.lengths[low], left, above[low]],
              [xs.lengths[right], 0, narrow, high],
              [xs.lengths[left], ys.lengths[high], wide, above[high]],
              [xs.lengths[left], ys.lengths[low], middle, ys.less[high][low]],
            ]);
          }
        }
        this.steps += (j * j) / 2;
      }
  }
}
