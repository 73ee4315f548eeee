// Turns closed, self-crossing loops into the boundary of what they wind around. It is the inner loop of every no-fit
// polygon, and keeps slots far thinner than an integer clipper can. The loops must be in general position: see jitter.
import { distanceToSegment, type Point } from '../../src-core/geometry/point';
import type { Ring } from '../../src-core/geometry/ring';

export const MAX_CORNERS = 1 << 16;
const MAX_CROSSINGS = 1 << 18;

/** Loops being assembled. Segment `s` runs from corner `s` to corner `next[s]`. */
export class Loops {
  readonly x = new Float64Array(MAX_CORNERS);
  readonly y = new Float64Array(MAX_CORNERS);
  readonly next = new Int32Array(MAX_CORNERS);
  readonly ends: number[] = [];
  count = 0;

  clear(): void {
    this.count = this.ends.length = 0;
  }

  add(x: number, y: number): void {
    this.x[this.count] = x;
    this.y[this.count] = y;
    this.next[this.count] = ++this.count;
  }

  close(): void {
    this.next[this.count - 1] = this.ends.at(-1) ?? 0;
    this.ends.push(this.count);
  }
}

// Crossing c is met twice, as visits 2c and 2c + 1. The visits on one segment form a linked list.
const visitAlong = new Float64Array(2 * MAX_CROSSINGS);
const visitChange = new Int8Array(2 * MAX_CROSSINGS);
const visitNext = new Int32Array(2 * MAX_CROSSINGS);
const firstVisit = new Int32Array(MAX_CORNERS);
const nearestVisit = new Float64Array(MAX_CORNERS);
const rises = new Int32Array(MAX_CORNERS);
const falls = new Int32Array(MAX_CORNERS);
const bucketEnd = new Int32Array(MAX_CORNERS + 2);
const sorted = new Int32Array(MAX_CORNERS);
const lowY = new Float64Array(MAX_CORNERS);
const highY = new Float64Array(MAX_CORNERS);
// A node is a corner, or the corner count plus a crossing. Each boundary node leads to one other.
const leadsTo = new Int32Array(MAX_CORNERS + MAX_CROSSINGS);
const crossingX = new Float64Array(MAX_CROSSINGS);
const crossingY = new Float64Array(MAX_CROSSINGS);

/**
 * The rings around all points of positive winding, material on their left, less corners within `tolerance` of a
 * straight line. Null when there are too many crossings or rounding has made them inconsistent.
 */
export function resolveWinding(loops: Loops, tolerance: number): Ring[] | null {
  if (loops.count > MAX_CORNERS) return null;
  const crossings = findCrossings(loops);
  if (crossings < 0) return null;
  leadsTo.fill(-1, 0, loops.count + crossings);
  const nodes: number[] = [];
  let start = 0;
  for (const end of loops.ends) {
    if (!linkBoundary(loops, start, end, nodes)) return null;
    start = end;
  }
  const rings: Ring[] = [];
  for (const first of nodes) {
    if (leadsTo[first] < 0) continue;
    const ring: Ring = [];
    let node = first;
    do {
      const crossing = node - loops.count;
      ring.push(
        crossing < 0 ? { x: loops.x[node], y: loops.y[node] } : { x: crossingX[crossing], y: crossingY[crossing] },
      );
      const following = leadsTo[node];
      if (following < 0) return null;
      leadsTo[node] = -1;
      node = following;
    } while (node !== first);
    const kept = dropStraightCorners(ring, tolerance);
    if (kept.length > 2) rings.push(kept);
  }
  return rings;
}

/** Sweeps the segments in order of their left ends. Returns the number of crossings, or -1 for too many. */
function findCrossings({ x, y, next, count }: Loops): number {
  let left = Infinity;
  let right = -Infinity;
  for (let s = 0; s < count; s++) {
    if (x[s] < left) left = x[s];
    if (x[s] > right) right = x[s];
    firstVisit[s] = -1;
    nearestVisit[s] = 1;
    rises[s] = falls[s] = bucketEnd[s + 1] = 0;
  }
  const perBucket = (count - 1) / (right - left);
  bucketEnd[0] = 0;
  for (let s = 0; s < count; s++) bucketEnd[(((Math.min(x[s], x[next[s]]) - left) * perBucket) | 0) + 1]++;
  for (let bucket = 1; bucket <= count; bucket++) bucketEnd[bucket] += bucketEnd[bucket - 1];
  for (let s = 0; s < count; s++) {
    const rank = bucketEnd[((Math.min(x[s], x[next[s]]) - left) * perBucket) | 0]++;
    sorted[rank] = s;
    lowY[rank] = Math.min(y[s], y[next[s]]);
    highY[rank] = Math.max(y[s], y[next[s]]);
  }

  let crossings = 0;
  for (let rank = 0; rank < count; rank++) {
    const a = sorted[rank];
    const b = next[a];
    const [low, high, ax, ay] = [lowY[rank], highY[rank], x[a], y[a]];
    const [abX, abY] = [x[b] - ax, y[b] - ay];
    const last = bucketEnd[((Math.max(ax, x[b]) - left) * perBucket) | 0];
    for (let other = rank + 1; other < last; other++) {
      if ((lowY[other] - high) * (highY[other] - low) > 0) continue;
      const c = sorted[other];
      const d = next[c];
      if (c === b || d === a) continue;
      const sideC = abX * (y[c] - ay) - abY * (x[c] - ax);
      const sideD = abX * (y[d] - ay) - abY * (x[d] - ax);
      if (sideC > 0 === sideD > 0) continue;
      const sideA = (x[d] - x[c]) * (ay - y[c]) - (y[d] - y[c]) * (ax - x[c]);
      const sideB = (x[d] - x[c]) * (y[b] - y[c]) - (y[d] - y[c]) * (x[b] - x[c]);
      if (sideA > 0 === sideB > 0) continue;
      if (crossings === MAX_CROSSINGS) return -1;
      const along = sideA / (sideA - sideB);
      crossingX[crossings] = ax + along * abX;
      crossingY[crossings] = ay + along * abY;
      visitAlong[2 * crossings] = along;
      visitAlong[2 * crossings + 1] = sideC / (sideC - sideD);
      recordVisit(a, 2 * crossings, sideB > 0);
      recordVisit(c, 2 * crossings + 1, sideD > 0);
      crossings++;
    }
  }
  return crossings;
}

function recordVisit(segment: number, visit: number, entering: boolean): void {
  visitChange[visit] = entering ? 1 : -1;
  visitNext[visit] = firstVisit[segment];
  firstVisit[segment] = visit;
  if (entering) rises[segment]++;
  else falls[segment]++;
  if (visitAlong[visit] < nearestVisit[segment]) nearestVisit[segment] = visitAlong[visit];
}

/** Walks one loop, linking the stretches that have nothing on their right. */
function linkBoundary(loops: Loops, start: number, end: number, nodes: number[]): boolean {
  const { y, next, count } = loops;
  let first = start;
  for (let s = start, tallest = 0; s < end; s++) {
    const height = Math.abs(y[next[s]] - y[s]) * nearestVisit[s];
    if (height > tallest) [first, tallest] = [s, height];
  }
  const initial = windingOnRight(loops, first);
  let winding = initial;
  let s = first;
  do {
    if (winding > falls[s]) winding += rises[s] - falls[s];
    else {
      let node = s;
      for (let visit = sortVisits(firstVisit[s]); ; visit = visitNext[visit]) {
        const reached = visit < 0 ? next[s] : count + (visit >> 1);
        if (winding === 0) {
          if (leadsTo[node] >= 0) return false;
          leadsTo[node] = reached;
          nodes.push(node);
        }
        if (visit < 0) break;
        winding += visitChange[visit];
        node = reached;
      }
    }
    s = next[s];
  } while (s !== first);
  return winding === initial;
}

function sortVisits(list: number): number {
  let head = -1;
  while (list >= 0) {
    const visit = list;
    list = visitNext[visit];
    let before = -1;
    let after = head;
    for (; after >= 0 && visitAlong[after] < visitAlong[visit]; after = visitNext[after]) before = after;
    visitNext[visit] = after;
    if (before < 0) head = visit;
    else visitNext[before] = visit;
  }
  return head;
}

/** By a ray from the segment's first stretch. */
function windingOnRight({ x, y, next, count }: Loops, segment: number): number {
  const along = nearestVisit[segment] / 2;
  const px = x[segment] + along * (x[next[segment]] - x[segment]);
  const py = y[segment] + along * (y[next[segment]] - y[segment]);
  let winding = y[next[segment]] > y[segment] ? 0 : -1;
  for (let a = 0; a < count; a++) {
    const b = next[a];
    const upward = y[b] > py;
    if (y[a] > py === upward || a === segment) continue;
    const onLeft = (x[b] - x[a]) * (py - y[a]) - (y[b] - y[a]) * (px - x[a]) > 0;
    if (onLeft === upward) winding += upward ? 1 : -1;
  }
  return winding;
}

export function dropStraightCorners(ring: Ring, tolerance: number): Ring {
  const kept: Point[] = [];
  for (let i = 0; i < ring.length; i++) {
    const before = kept.length > 0 ? kept[kept.length - 1] : ring[ring.length - 1];
    const after = i + 1 < ring.length ? ring[i + 1] : (kept[0] ?? before);
    if (distanceToSegment(ring[i], before, after) > tolerance) kept.push(ring[i]);
  }
  return kept;
}
