// Leftmost placement on horizontal bands. It needs no no-fit polygons, so its cost does not grow with the square of
// the kinds of part, and it fills holes and remnants as it does anything else. It wastes up to a band above each part.
import { boxHeight } from '../../src-core/geometry/box';
import type { Bin } from '../model/bin';
import { type Orientation, type Placed } from '../model/collider';
import type { Item } from '../model/item';
import type { Sheet } from '../model/plan';
import type { Problem, Supply } from '../model/problem';
import { EPSILONS, ROUNDING } from '../tolerances';
import { type Bands, bandsOf } from './profile';

/** An orientation cut into bands. `spans` holds band, from, to for each range, in the order best for testing. */
interface BandProfile {
  spans: Float64Array;
  bands: number;
}

const MOST_PROFILES = 20_000;

export class ScanlinePacker {
  private readonly bandCount: number;
  private readonly bandHeight: number;
  private readonly profiles = new Map<Orientation, BandProfile>();
  /** The free x ranges of each band, in order. */
  private gaps: number[][] = [];

  /** `fineness` is how many bands a typical part spans. */
  constructor(
    private readonly problem: Problem,
    private readonly bin: Bin,
    fineness: number,
  ) {
    const sizes = problem.items
      .map(({ grossArea }) => Math.sqrt(grossArea) + problem.job.spacing)
      .sort((a, b) => a - b);
    const height = boxHeight(bin.room);
    this.bandCount = Math.max(
      1,
      Math.min(128 * fineness, Math.ceil((fineness * height) / sizes[Math.floor(sizes.length / 3)])),
    );
    this.bandHeight = height / this.bandCount;
  }

  /** Adds as many of each item as fit and `supply` allows, in the order given, no further right than `maxX`. */
  fill(
    sheet: Sheet,
    order: readonly Item[],
    supply: Readonly<Supply>,
    maxX = this.bin.room.maxX,
    expired = (): boolean => false,
  ): Sheet {
    const { problem, bin } = this;
    const placed = [...sheet.placed];
    this.gaps = Array.from({ length: this.bandCount }, () => [bin.room.minX, maxX]);
    for (const one of [...bin.obstacles, ...placed]) this.occupyAnywhere(one);
    let room = bin.roll ? Infinity : bin.area - problem.areaOf(placed);
    for (const item of order) {
      if (supply[item.index] <= 0 || item.area > room * (1 + ROUNDING)) continue;
      const fronts = problem.choicesOn(item, bin).map((orientation) => this.frontOf(orientation));
      for (let copy = 0; copy < supply[item.index] && !expired(); copy++) {
        const found = this.placeLeftmost(fronts, maxX);
        if (!found) break;
        placed.push(found);
        room -= item.area;
      }
    }
    return { ...sheet, placed };
  }

  private frontOf(orientation: Orientation): LeftmostSearch {
    const profile = this.profileOf(orientation);
    const least = new Float64Array(Math.max(0, this.bandCount - profile.bands + 1));
    return { orientation, profile, least: least.fill(this.bin.room.minX - orientation.box.minX) };
  }

  private placeLeftmost(fronts: LeftmostSearch[], maxX: number): Placed | null {
    const { room } = this.bin;
    let [best, bestBand, bestRight] = [null as LeftmostSearch | null, 0, Infinity];
    const tolerance = this.problem.engine.epsilon * EPSILONS.furtherLeft;
    for (const front of fronts) {
      const { least, orientation } = front;
      const reach = orientation.box.maxX;
      for (let band = 0; band < least.length; band++) {
        if (least[band] + reach >= bestRight - tolerance) continue;
        least[band] = this.slideRight(front.profile.spans, band, least[band], bestRight - tolerance - reach);
        if (least[band] + reach >= bestRight - tolerance) continue;
        if (least[band] + reach > maxX + this.problem.engine.touch) least[band] = Infinity;
        else [best, bestBand, bestRight] = [front, band, least[band] + reach];
      }
    }
    if (!best) return null;
    const { spans } = best.profile;
    const x = best.least[bestBand];
    for (let at = 0; at < spans.length; at += 3)
      occupy(this.gaps[bestBand + spans[at]], x + spans[at + 1], x + spans[at + 2]);
    return { orientation: best.orientation, x, y: room.minY + bestBand * this.bandHeight - best.orientation.box.minY };
  }

  /** The least x from `start` on at which every span lies in a gap. It gives up, with a lower bound, at `enough`. */
  private slideRight(spans: Float64Array, baseBand: number, start: number, enough: number): number {
    const { gaps } = this;
    const tolerance = this.problem.engine.touch / 4;
    let [x, steps] = [start, 0];
    for (let at = 0; at < spans.length && x < enough; steps++) {
      const free = gaps[baseBand + spans[at]];
      const from = x + spans[at + 1];
      const width = spans[at + 2] - spans[at + 1] - tolerance;
      let gap = firstGapEndingAfter(free, from + width);
      if (gap < free.length && free[gap] <= from + tolerance) {
        at += 3;
        continue;
      }
      while (gap < free.length && free[gap + 1] - free[gap] < width) gap += 2;
      x = gap < free.length ? free[gap] - spans[at + 1] : Infinity;
      at = 0;
    }
    this.problem.engine.meter.charge(steps / 2);
    return x;
  }

  private profileOf(orientation: Orientation): BandProfile {
    let profile = this.profiles.get(orientation);
    if (profile) return profile;
    const { box } = orientation;
    const bands = Math.max(1, Math.ceil((boxHeight(box) - this.problem.engine.touch) / this.bandHeight));
    const spans = this.bandsAt(orientation, box.minY, bands).flatMap((ranges, band) =>
      Array.from({ length: ranges.length / 2 }, (_, k) => [band, ranges[2 * k], ranges[2 * k + 1]]),
    );
    profile = { bands, spans: Float64Array.from(testingOrder(spans).flat()) };
    if (this.profiles.size >= MOST_PROFILES) this.profiles.clear();
    this.profiles.set(orientation, profile);
    return profile;
  }

  private bandsAt(orientation: Orientation, baseY: number, count: number): Bands {
    this.problem.engine.meter.charge(200 + 20 * count);
    return bandsOf(
      this.problem.engine.collisions.polygonOf(orientation),
      orientation.box,
      baseY,
      this.bandHeight,
      count,
    );
  }

  /** For a part that does not lie on a band's edge. */
  private occupyAnywhere({ orientation, x, y }: Placed): void {
    const level = (edge: number): number => (y + edge - this.bin.room.minY) / this.bandHeight;
    const first = Math.max(0, Math.floor(level(orientation.box.minY)));
    const count = Math.min(this.bandCount, Math.ceil(level(orientation.box.maxY))) - first;
    if (count <= 0) return;
    this.bandsAt(orientation, this.bin.room.minY + first * this.bandHeight - y, count).forEach((ranges, band) => {
      for (let at = 0; at < ranges.length; at += 2) occupy(this.gaps[first + band], x + ranges[at], x + ranges[at + 1]);
    });
  }
}

/** One orientation's search. Gaps only shrink, so the least x at each band never needs to be looked for again. */
interface LeftmostSearch {
  orientation: Orientation;
  profile: BandProfile;
  least: Float64Array;
}

/** The widest span first, then the rest scattered over the height, so that a bad place fails early. */
function testingOrder(spans: number[][]): number[][] {
  const widest = spans.reduce((best, span) => (span[2] - span[1] > best[2] - best[1] ? span : best), spans[0]);
  const rank = (span: number[], index: number): number =>
    span === widest ? -2 : index === spans.length - 1 ? -1 : (index * 0.618) % 1;
  return spans
    .map((span, index) => ({ span, rank: rank(span, index) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ span }) => span);
}

function firstGapEndingAfter(gaps: number[], x: number): number {
  let [low, high] = [0, gaps.length >> 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (gaps[2 * middle + 1] < x) low = middle + 1;
    else high = middle;
  }
  return 2 * low;
}

function occupy(gaps: number[], from: number, to: number): void {
  const first = firstGapEndingAfter(gaps, from);
  let end = first;
  while (end < gaps.length && gaps[end] < to) end += 2;
  if (end === first) return;
  const rest: number[] = [];
  if (gaps[first] < from) rest.push(gaps[first], from);
  if (gaps[end - 1] > to) rest.push(to, gaps[end - 1]);
  gaps.splice(first, end - first, ...rest);
}
