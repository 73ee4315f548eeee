// No-fit polygons by convolution. The convolution of two outlines winds once around an offset for each piece that
// the outlines have in common there, so its positive winding is exactly where they overlap.
import { boxAround, boxHeight, boxWidth } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import { convexHull, type Ring, ringArea } from '../../src-core/geometry/ring';
import { type Jitter, resolveJittered } from './jitter';
import type { Polygon } from './polygon';
import { type Loops, MAX_CORNERS } from './winding';

/** An outline fits a hole snugly from this share of its area, or of one side of its box. */
const SNUG_AREA = 0.55;
const SNUG_SIDE = 0.97;
/** Simplified polygons make an outline seem at most this much too large for a hole. */
const SIMPLIFIED_EXCESS = 1.15;

/**
 * The offsets of `moving` at which it overlaps `fixed`: rings with that region on their left. Where one nearly fits a hole
 * of the other, that is decided on the `precise` pair of polygons, which are only then asked for.
 */
export function noFitRings(fixed: Polygon, moving: Polygon, epsilon: number, precise?: () => Polygon[]): Ring[] {
  const outers: [Ring, Ring] = [fixed.outer, moving.outer];
  const rings =
    convolvePairs([outers, ...holePairs(fixed, moving)], epsilon) ??
    // Outlines too intricate to resolve only lose the use of their hollows.
    convolvePairs([[convexHull(fixed.outer), convexHull(moving.outer)]], epsilon);
  if (!rings) throw new Error('A no-fit polygon could not be built.');
  if (!precise || rings.length > snugHoles(fixed, moving.outer) + snugHoles(moving, fixed.outer)) return rings;
  // A hole's convolution winds below zero only where the outline fits it, so it may be finer than the outer one.
  const [a, b] = precise();
  const pairs = holePairs(a, b);
  return (pairs.length > 0 && convolvePairs([outers, ...pairs], epsilon)) || rings;
}

function holePairs(fixed: Polygon, moving: Polygon): [Ring, Ring][] {
  const pairs: [Ring, Ring][] = [];
  for (const hole of fixed.holes) if (mayHold(hole, moving.outer)) pairs.push([hole, moving.outer]);
  for (const hole of moving.holes) if (mayHold(hole, fixed.outer)) pairs.push([fixed.outer, hole]);
  return pairs;
}

/** An outline's area, length and width as shares of a hole's. */
function sharesOf(hole: Ring, outer: Ring): number[] {
  const [room, needed] = [boxAround(hole), boxAround(outer)];
  return [ringArea(outer) / -ringArea(hole), boxWidth(needed) / boxWidth(room), boxHeight(needed) / boxHeight(room)];
}

/** A hole that the other outline could cover whole would wind to zero there too, so the area test is not optional. */
function mayHold(hole: Ring, outer: Ring): boolean {
  return Math.max(...sharesOf(hole, outer)) < 1;
}

function snugHoles({ holes }: Polygon, outer: Ring): number {
  return holes.filter((hole) => {
    const [area, ...sides] = sharesOf(hole, outer);
    return Math.max(area, ...sides) < SIMPLIFIED_EXCESS && (area > SNUG_AREA || Math.max(...sides) > SNUG_SIDE);
  }).length;
}

function convolvePairs(pairs: [Ring, Ring][], epsilon: number): Ring[] | null {
  return resolveJittered(epsilon, (loops, jitter) =>
    pairs.every(([fixed, moving]) => convolve(first.load(fixed, 1, jitter), second.load(moving, -1, jitter), loops)),
  );
}

const MAX_RING = 1024;

/** A ring in flat arrays. Edge `i` leaves corner `i`. */
class Tracing {
  readonly x = new Float64Array(MAX_RING);
  readonly y = new Float64Array(MAX_RING);
  readonly dx = new Float64Array(MAX_RING);
  readonly dy = new Float64Array(MAX_RING);
  /** 1 at a convex corner, 0 at a reflex one. */
  readonly convex = new Uint8Array(MAX_RING);
  count = 0;

  load(ring: readonly Point[], sign: number, jitter: Jitter): this {
    const { x, y, dx, dy } = this;
    const count = (this.count = ring.length);
    for (let i = 0; i < count; i++) {
      x[i] = sign * ring[i].x + jitter.next();
      y[i] = sign * ring[i].y + jitter.next();
    }
    for (let i = 0, before = count - 1; i < count; before = i++) {
      dx[before] = x[i] - x[before];
      dy[before] = y[i] - y[before];
    }
    for (let i = 0, before = count - 1; i < count; before = i++)
      this.convex[i] = dx[before] * dy[i] > dy[before] * dx[i] ? 1 : 0;
    return this;
  }
}

const first = new Tracing();
const second = new Tracing();
const turnsLeft = new Uint8Array(MAX_RING * MAX_RING);
/** The node that follows node (i, j), stored plus one. Every cycle clears its own entries as it is walked. */
const successor = new Int32Array(MAX_RING * MAX_RING);
const tails: number[] = [];

/** An edge of one ring joins each corner of the other that turns through its heading: backwards at a reflex corner. */
function convolve(p: Tracing, q: Tracing, loops: Loops): boolean {
  const [n, m] = [p.count, q.count];
  for (let i = 0; i < n; i++) {
    const [dx, dy] = [p.dx[i], p.dy[i]];
    for (let j = 0; j < m; j++) turnsLeft[i * m + j] = +(dx * q.dy[j] > dy * q.dx[j]);
  }
  tails.length = 0;
  for (let i = 0, beforeI = n - 1; i < n; beforeI = i++) {
    const afterI = i + 1 < n ? i + 1 : 0;
    for (let j = 0, beforeJ = m - 1; j < m; beforeJ = j++) {
      const side = turnsLeft[i * m + j];
      if (side !== turnsLeft[beforeI * m + j] && side !== p.convex[i])
        link(i, j, i, j + 1 < m ? j + 1 : 0, p.convex[i]);
      if (side !== turnsLeft[i * m + beforeJ] && side === q.convex[j]) link(i, j, afterI, j, q.convex[j]);
    }
  }
  let sound = loops.count + tails.length <= MAX_CORNERS;
  for (const start of tails) {
    if (successor[start] === 0) continue;
    let node = start;
    while (successor[node] > 0) {
      const [i, j] = [node >> 10, node & 1023];
      if (sound) loops.add(p.x[i] + q.x[j], p.y[i] + q.y[j]);
      const following = successor[node] - 1;
      successor[node] = 0;
      node = following;
    }
    sound &&= node === start;
    if (sound) loops.close();
  }
  return sound;
}

function link(fromI: number, fromJ: number, toI: number, toJ: number, forwards: number): void {
  const from = (fromI << 10) | fromJ;
  const to = (toI << 10) | toJ;
  const tail = forwards ? from : to;
  successor[tail] = (forwards ? to : from) + 1;
  tails.push(tail);
}
