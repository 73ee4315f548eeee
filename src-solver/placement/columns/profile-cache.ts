// What the column packer needs to know of each orientation, at one pitch.
import { distance } from '../../../src-core/geometry/point';
import { type Ring, ringArea } from '../../../src-core/geometry/ring';
import type { Engine } from '../../engine/engine';
import { outwardNormal } from '../../geometry/polygon';
import type { Orientation } from '../../model/collider';
import { COLUMNS_PER_BLOCK } from './block-grid';
import { columnsAcross, SPAN, spansOf } from './profile';

/** Columns count from the left side of the orientation's box. */
export interface ColumnProfile {
  columns: number;
  /** Scattered over the columns, so that a bad position fails early. */
  spans: Float64Array;
  /** Those in the first column of each block, counted in blocks. */
  blockSpans: Float64Array;
  tallest: { column: number; height: number };
  /** Points around the outline, as column and y for each. The more of them are blocked, the closer the fit. */
  probes: Float64Array;
}

const PROBES_AROUND = 24;
/** From the outline, as shares of the part's size. */
const PROBE_DISTANCES = [0.02, 0.08, 0.2];
/** Bounds the cache, at 24 bytes a span. */
const MOST_SPANS = 1_500_000;
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

export class ProfileCache {
  private readonly profiles = new Map<Orientation, ColumnProfile>();
  private spanCount = 0;

  constructor(
    private readonly engine: Engine,
    private readonly pitch: number,
  ) {}

  of(orientation: Orientation): ColumnProfile {
    const known = this.profiles.get(orientation);
    if (known) return known;
    const { engine, pitch } = this;
    const { box } = orientation;
    const polygon = engine.collisions.polygonOf(orientation);
    const columns = columnsAcross(box, pitch, engine.touch);
    const inOrder = spansOf(polygon, box, box.minX, pitch, columns);
    const [spans, blockSpans] = [inOrder, inBlocks(inOrder)].map((some) => scattered(some, engine.touch / 4));
    const probes = probesOf(polygon.outer, box.minX, pitch);
    const profile = { columns, spans, blockSpans, tallest: tallestOf(spans), probes };
    engine.meter.charge(300 + 2 * spans.length);
    this.spanCount += spans.length / SPAN;
    if (this.spanCount > MOST_SPANS) {
      this.profiles.clear();
      this.spanCount = 0;
    }
    this.profiles.set(orientation, profile);
    return profile;
  }
}

function inBlocks(spans: number[]): number[] {
  const kept: number[] = [];
  for (let at = 0; at < spans.length; at += SPAN)
    if (spans[at] % COLUMNS_PER_BLOCK === 0) kept.push(spans[at] / COLUMNS_PER_BLOCK, spans[at + 1], spans[at + 2]);
  return kept;
}

/** Each span is shortened by `tolerance` at both ends, so that rounding spoils no exact fit. */
function scattered(spans: number[], tolerance: number): Float64Array {
  const count = spans.length / SPAN;
  let stride = Math.round(GOLDEN_SECTION * count);
  while (greatestCommonDivisor(stride, count) > 1) stride++;
  const result = new Float64Array(spans.length);
  for (let rank = 0; rank < count; rank++) {
    const from = SPAN * ((rank * stride) % count);
    result[SPAN * rank] = spans[from];
    result[SPAN * rank + 1] = spans[from + 1] + tolerance;
    result[SPAN * rank + 2] = spans[from + 2] - tolerance;
  }
  return result;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

function tallestOf(spans: Float64Array): ColumnProfile['tallest'] {
  let tallest = 0;
  for (let at = 0; at < spans.length; at += SPAN)
    if (spans[at + 2] - spans[at + 1] > spans[tallest + 2] - spans[tallest + 1]) tallest = at;
  return { column: spans[tallest] | 0, height: spans[tallest + 2] - spans[tallest + 1] };
}

function probesOf(ring: Ring, left: number, pitch: number): Float64Array {
  const lengths = ring.map((from, i) => distance(from, ring[(i + 1) % ring.length]));
  const step = lengths.reduce((sum, length) => sum + length) / PROBES_AROUND;
  const size = Math.sqrt(ringArea(ring));
  const probes: number[] = [];
  let along = step / 2;
  ring.forEach((from, i) => {
    const to = ring[(i + 1) % ring.length];
    for (; along < lengths[i]; along += step) {
      const [share, normal] = [along / lengths[i], outwardNormal(from, to)];
      for (const away of PROBE_DISTANCES) {
        const reach = away * size + pitch / 2;
        const x = from.x + share * (to.x - from.x) + reach * normal.x;
        probes.push(Math.floor((x - left) / pitch), from.y + share * (to.y - from.y) + reach * normal.y);
      }
    }
    along -= lengths[i];
  });
  return Float64Array.from(probes);
}
