// The free room on a sheet: for each upright column, its gaps from the bottom up.
import { SPAN } from './profile';

/** A column with more gaps gives up its smallest. */
const MOST_GAPS = 63;
/** The entries for each column: a low and a high end for each gap, with room for one more. */
const STRIDE = 2 * (MOST_GAPS + 1);
/** Spans that reject a position move up to this rank, so that the next position fails as early. */
const LEADING_SPANS = 3;

export class ColumnGrid {
  /** The ranges of y that the last `fit` left, as low, high for each. */
  ranges = new Float64Array(16 * STRIDE);
  /** How many spans and probes have been tested, for the work meter. */
  steps = 0;
  private spare = new Float64Array(16 * STRIDE);
  private gaps = new Float64Array(0);
  private ends = new Int32Array(0);
  private tallest = new Float64Array(0);
  private columns = 0;
  private leastGap = 0;

  /** Gaps of no more than `leastGap` count as filled. */
  reset(columns: number, bottom: number, top: number, leastGap: number): void {
    if (this.ends.length < columns) {
      this.gaps = new Float64Array(columns * STRIDE);
      this.ends = new Int32Array(columns);
      this.tallest = new Float64Array(columns);
    }
    this.columns = columns;
    this.leastGap = leastGap;
    this.tallest.fill(top - bottom, 0, columns);
    for (let column = 0; column < columns; column++) {
      this.gaps[column * STRIDE] = bottom;
      this.gaps[column * STRIDE + 1] = top;
      this.ends[column] = column * STRIDE + 2;
    }
    this.steps = columns;
  }

  /** Takes the spans out of the gaps, moved by `first` columns and by `y`. */
  occupy(spans: ArrayLike<number>, first: number, y: number): void {
    for (let at = 0; at < spans.length; at += SPAN) {
      const column = first + spans[at];
      if (column >= 0 && column < this.columns) this.remove(column, y + spans[at + 1], y + spans[at + 2]);
    }
    this.steps += spans.length;
  }

  /** Makes a column's gaps the union of those of another grid's columns, from `first` to before `end`. */
  unite(column: number, other: ColumnGrid, first: number, end: number): void {
    let { ranges: merged, spare: united } = this;
    let length = 0;
    for (let source = first; source < end; source++) {
      const last = other.ends[source];
      let kept = 0;
      for (let gap = source * STRIDE, at = 0; gap < last || at < length;) {
        const takesGap = at >= length || (gap < last && other.gaps[gap] < united[at]);
        const low = takesGap ? other.gaps[gap++] : united[at++];
        const high = takesGap ? other.gaps[gap++] : united[at++];
        if (kept > 0 && (low <= merged[kept - 1] || kept === 2 * MOST_GAPS)) {
          if (high > merged[kept - 1]) merged[kept - 1] = high;
        } else {
          merged[kept++] = low;
          merged[kept++] = high;
        }
      }
      const result = merged;
      merged = united;
      united = result;
      length = kept;
      this.steps += kept;
    }
    for (let at = 0; at < length; at++) this.gaps[column * STRIDE + at] = united[at];
    this.ends[column] = column * STRIDE + length;
  }

  /** The first column from `from` on in which the span `offset` columns further has a gap of this height. */
  nextTall(from: number, end: number, offset: number, height: number): number {
    const { tallest } = this;
    let column = from;
    while (column < end && tallest[column + offset] < height) column++;
    this.steps += (column - from) >> 3;
    return column;
  }

  /**
   * Narrows the first `length` entries of `ranges` to the y at which every span lies in a gap, and returns how many are
   * left. It reorders the spans.
   */
  fit(spans: Float64Array, first: number, length: number): number {
    const { gaps, ends } = this;
    let { ranges, spare } = this;
    let at = 0;
    for (; at < spans.length && length > 0; at += SPAN) {
      const column = first + (spans[at] | 0);
      const low = spans[at + 1];
      const high = spans[at + 2];
      const end = ends[column];
      let kept = 0;
      for (let gap = column * STRIDE, range = 0; gap < end && range < length;) {
        const gapTop = gaps[gap + 1] - high;
        const rangeTop = ranges[range + 1];
        const from = Math.max(gaps[gap] - low, ranges[range]);
        const to = gapTop < rangeTop ? gapTop : rangeTop;
        if (from <= to && kept < spare.length) {
          spare[kept++] = from;
          spare[kept++] = to;
        }
        if (gapTop < rangeTop) gap += 2;
        else range += 2;
      }
      const narrowed = spare;
      spare = ranges;
      ranges = narrowed;
      length = kept;
    }
    this.ranges = ranges;
    this.spare = spare;
    this.steps += at;
    if (length === 0 && at > SPAN * LEADING_SPANS) promote(spans, at - SPAN);
    return length;
  }

  /** The share of the probes, given as column and y for each, that lie in no gap. */
  blockedShare(probes: Float64Array, first: number, y: number): number {
    const { gaps, ends, columns } = this;
    let free = 0;
    for (let at = 0; at < probes.length; at += 2) {
      const column = first + (probes[at] | 0);
      if (column < 0 || column >= columns) continue;
      const level = y + probes[at + 1];
      const end = ends[column];
      let gap = column * STRIDE;
      while (gap < end && gaps[gap + 1] < level) gap += 2;
      if (gap < end && gaps[gap] < level) free++;
    }
    this.steps += probes.length;
    return 1 - (2 * free) / probes.length;
  }

  private remove(column: number, low: number, high: number): void {
    const { gaps, spare, leastGap } = this;
    const start = column * STRIDE;
    let length = 0;
    for (let gap = start; gap < this.ends[column]; gap += 2) {
      const below = Math.min(gaps[gap + 1], low);
      const above = Math.max(gaps[gap], high);
      if (below - gaps[gap] > leastGap) {
        spare[length++] = gaps[gap];
        spare[length++] = below;
      }
      if (gaps[gap + 1] - above > leastGap) {
        spare[length++] = above;
        spare[length++] = gaps[gap + 1];
      }
    }
    const dropped = length > 2 * MOST_GAPS ? smallestGap(spare, length) : -1;
    let end = start;
    let tallest = 0;
    for (let at = 0; at < length; at += 2) {
      if (at === dropped) continue;
      gaps[end++] = spare[at];
      gaps[end++] = spare[at + 1];
      tallest = Math.max(tallest, spare[at + 1] - spare[at]);
    }
    this.ends[column] = end;
    this.tallest[column] = tallest;
  }
}

function smallestGap(gaps: Float64Array, length: number): number {
  let smallest = 0;
  for (let at = 2; at < length; at += 2)
    if (gaps[at + 1] - gaps[at] < gaps[smallest + 1] - gaps[smallest]) smallest = at;
  return smallest;
}

/** Puts a span first. The leading ones move down, and the last of them takes its place. */
function promote(spans: Float64Array, at: number): void {
  for (let entry = 0; entry < SPAN; entry++) {
    const promoted = spans[at + entry];
    let to = at + entry;
    for (let from = SPAN * (LEADING_SPANS - 1) + entry; from >= 0; to = from, from -= SPAN) spans[to] = spans[from];
    spans[entry] = promoted;
  }
}
