// The parts on one sheet or roll, and single attempts to fit them into less of its length.
import { boxesMeet } from '../../../src-core/geometry/box';
import type { Random } from '../../../src-core/random';
import { T } from '../../kernel/kernel';
import type { Bin } from '../../model/bin';
import type { Catalogue } from '../../model/catalogue';
import { type Placed, placedBox, rightmost } from '../../model/figure';
import type { Budget } from '../../search/budget';
import { type Effort, separate, type Separation } from '../../search/separator';

/** The parts that move in one attempt on a long strip. */
export const WINDOW = T('window', 120);

export class Strip {
  right: number;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly random: Random,
    readonly bin: Bin,
    public placed: readonly Placed[],
    private readonly onShorter: () => void,
  ) {
    this.right = rightmost(placed);
  }

  get length(): number {
    return this.right - this.bin.room.minX;
  }

  /** Takes another layout of the same parts, if it is shorter. */
  adopt(placed: readonly Placed[]): boolean {
    const right = rightmost(placed);
    if (right >= this.right) return false;
    [this.placed, this.right] = [placed, right];
    return true;
  }

  /** The layout with everything beyond a random cut pushed left, to end at `target`. */
  squeezedTo(target: number): Placed[] {
    return shiftBeyond(this.placed, this.random.between(this.bin.room.minX, this.right), this.right - target);
  }

  /** Separates a layout of all the parts so that it ends at `target`, and keeps it on success. */
  attempt(placed: readonly Placed[], target: number, effort: Effort, budget: Budget): Separation {
    const { room, obstacles } = this.bin;
    const result = separate(
      this.catalogue,
      { room: { ...room, maxX: target }, placed, fixed: obstacles },
      effort,
      budget,
    );
    if (result.overlap === 0 && this.adopt(result.placed)) this.onShorter();
    return result;
  }

  /**
   * Shortens one stretch by a share of its length, and slides all that lies beyond it along as one block. Locked parts
   * and obstacles cannot slide, so with those only the last stretch is worked on.
   */
  attemptWindow(share: number, effort: Effort, budget: Budget): boolean {
    const { catalogue, random, bin } = this;
    const sorted = this.placed.toSorted((a, b) => a.x - b.x);
    const lastStart = sorted.length - WINDOW;
    const anchored = bin.obstacles.length > 0 || sorted.some(({ locked }) => locked);
    const start = anchored ? lastStart : Math.max(0, Math.min(lastStart, random.below(sorted.length) - WINDOW / 2));
    const inside = sorted.slice(start, start + WINDOW);
    const left = inside.reduce((least, one) => Math.min(least, placedBox(one).minX), Infinity);
    const right = start === lastStart ? this.right : rightmost(inside);
    const gain = share * (right - left);
    const before = sorted.slice(0, start);
    const beyond = shiftBeyond(sorted.slice(start + WINDOW), -Infinity, gain);
    catalogue.charge(3 * sorted.length);

    // A long part may reach across the whole stretch, and then it has to move with the rest.
    const reaches = (one: Placed): boolean => placedBox(one).maxX > Math.min(nearEdge, this.right - gain);
    const nearEdge = beyond.reduce((least, one) => Math.min(least, placedBox(one).minX), Infinity);
    const crossing = before.filter(reaches);
    if (nearEdge < bin.room.minX || crossing.some(({ locked }) => locked)) return false;
    const room = {
      ...bin.room,
      minX: Math.min(left, ...crossing.map((one) => placedBox(one).minX)),
      maxX: Math.min(this.right - gain, Math.max(right, rightmost(crossing))),
    };
    const still = [...before.filter((one) => !reaches(one)), ...beyond];
    const fixed = [...bin.obstacles, ...still].filter((one) => boxesMeet(placedBox(one), room));
    const moving = [...crossing, ...shiftBeyond(inside, random.between(left, right), gain)];
    const { placed, overlap } = separate(catalogue, { room, placed: moving, fixed }, effort, budget);
    if (overlap > 0 || !this.adopt([...still, ...placed])) return false;
    this.onShorter();
    return true;
  }
}

function shiftBeyond(placed: readonly Placed[], cut: number, by: number): Placed[] {
  return placed.map((one) =>
    one.x > cut && !one.locked ? { orientation: one.orientation, x: one.x - by, y: one.y } : one,
  );
}
