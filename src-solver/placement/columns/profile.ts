// An orientation cut into upright columns: the semi-discrete representation, exact in y and discrete in x.
import { type Box, boxWidth } from '../../../src-core/geometry/box';
import type { Polygon } from '../../geometry/polygon';

/** The entries for each span. */
export const SPAN = 3;

// For each column, the pieces of the edges in it, as a list in order of their low ends.
let firstPiece = new Int32Array(0);
let pieces = new Float64Array(0);
const PIECE = 4;
const LOW = 0;
const HIGH = 1;
const CROSSES_MIDDLE = 2;
const NEXT = 3;

export function columnsAcross(box: Box, pitch: number, touch: number): number {
  return Math.max(1, Math.ceil((boxWidth(box) - touch) / pitch));
}

/**
 * The y ranges that a polygon reaches in each of `count` columns from `left` on, as column, low, high for each. Only
 * what lies in `box` counts, since the true outline never leaves it.
 */
export function spansOf(polygon: Polygon, box: Box, left: number, pitch: number, count: number): number[] {
  cutEdges(polygon, left, pitch, count);
  const spans: number[] = [];
  for (let column = 0; column < count; column++)
    for (let at = firstPiece[column]; at >= 0;) {
      const low = Math.max(box.minY, pieces[at + LOW]);
      let high = -Infinity;
      let crossings = 0;
      // After an odd number of crossings the column's middle line is in the material, up to the next piece.
      do {
        high = Math.max(high, pieces[at + HIGH]);
        crossings += pieces[at + CROSSES_MIDDLE];
        at = pieces[at + NEXT];
      } while (at >= 0 && (crossings % 2 === 1 || pieces[at + LOW] <= high));
      high = Math.min(high, box.maxY);
      if (low < high) spans.push(column, low, high);
    }
  return spans;
}

function cutEdges({ outer, holes }: Polygon, left: number, pitch: number, count: number): void {
  if (firstPiece.length < count) firstPiece = new Int32Array(2 * count);
  firstPiece.fill(-1, 0, count);
  let used = 0;
  for (const ring of [outer, ...holes])
    for (let i = 0, before = ring.length - 1; i < ring.length; before = i++) {
      const rightwards = ring[before].x < ring[i].x;
      const from = ring[rightwards ? before : i];
      const to = ring[rightwards ? i : before];
      const start = (from.x - left) / pitch;
      const end = (to.x - left) / pitch;
      const slope = (to.y - from.y) / (end - start);
      reserve(used + PIECE * (end - start + 2));
      for (let column = Math.max(0, Math.floor(start)); column < count && column < end; column++, used += PIECE) {
        const a = column > start ? from.y + slope * (column - start) : from.y;
        const b = column + 1 < end ? from.y + slope * (column + 1 - start) : to.y;
        pieces[used + LOW] = Math.min(a, b);
        pieces[used + HIGH] = Math.max(a, b);
        pieces[used + CROSSES_MIDDLE] = start <= column + 0.5 && column + 0.5 < end ? 1 : 0;
        insertPiece(column, used);
      }
    }
}

function insertPiece(column: number, piece: number): void {
  let before = -1;
  let after = firstPiece[column];
  for (; after >= 0 && pieces[after + LOW] < pieces[piece + LOW]; after = pieces[after + NEXT]) before = after;
  pieces[piece + NEXT] = after;
  if (before < 0) firstPiece[column] = piece;
  else pieces[before + NEXT] = piece;
}

function reserve(length: number): void {
  if (length <= pieces.length) return;
  const larger = new Float64Array(2 * Math.ceil(length));
  larger.set(pieces);
  pieces = larger;
}
