// The overlap of each pair of bodies, and the weights that guide the search away from lasting overlaps.
import { Body, bodyAt, bodyCount, findNeighbours, neighbour } from './bodies';
import { depth } from './depth';
import { LIVE_PAIRS, PAIR_STATES } from './memory';
import { greater } from './numbers';
import { touch } from './tolerance';

/** As a share of the larger body's diameter. */
const FIXED_PENALTY: f64 = 0.015;
// A round's factors on a weight. Density is sensitive to these: faster growth makes parts jump before they settle.
const LEAST_GROWTH: f64 = 1.19;
const EXTRA_GROWTH: f64 = 0.3;
const DECAY: f64 = 0.95;

/** All zeros is a pair with no overlap and weight one, so the table needs no clearing beyond the live list. */
@unmanaged
class Pair {
  /** The weight less one. */
  extraWeight!: f32;
  overlap!: f32;
}

let liveCount: i32 = 0;
let stride: i32 = 0;

function pairAt(i: i32, j: i32): Pair {
  return changetype<Pair>(PAIR_STATES + ((<usize>(i * stride + j)) << 3));
}

export function weight(i: i32, j: i32): f64 {
  return 1 + <f64>pairAt(i, j).extraWeight;
}

/** Each overlap adds a fixed penalty to its depth, so that a few deep overlaps cost less than many shallow ones. */
export function overlapPenalty(a: Body, b: Body, deep: f64): f64 {
  return a.sizeWeight * b.sizeWeight * (deep + FIXED_PENALTY * greater(a.diameter, b.diameter));
}

function setPair(i: i32, j: i32, extraWeight: f32, overlap: f32): void {
  pairAt(i, j).extraWeight = pairAt(j, i).extraWeight = extraWeight;
  pairAt(i, j).overlap = pairAt(j, i).overlap = overlap;
}

function livePair(rank: i32): i32 {
  return load<i32>(LIVE_PAIRS + ((<usize>rank) << 2));
}

/** A pair is live, and listed once, while its extra weight is above zero. */
function setOverlap(i: i32, j: i32, overlap: f32): void {
  const pair = pairAt(i, j);
  const change = i32(overlap > 0) - i32(pair.overlap > 0);
  bodyAt(i).conflicts += change;
  bodyAt(j).conflicts += change;
  if (pair.extraWeight == 0) store<i32>(LIVE_PAIRS + 4 * liveCount++, (i << 16) | j);
  setPair(i, j, max<f32>(pair.extraWeight, 1e-6), overlap);
}

export function forgetOverlaps(index: i32): void {
  for (let other = 0; bodyAt(index).conflicts > 0; other++)
    if (pairAt(index, other).overlap > 0) setOverlap(index, other, 0);
}

/** Records the body's overlaps with the fixed bodies and with those from `firstOther` on. */
export function recordOverlaps(index: i32, firstOther: i32): void {
  const body = bodyAt(index);
  for (let rank = findNeighbours(index) - 1; rank >= 0; rank--) {
    const other = bodyAt(neighbour(rank));
    if (neighbour(rank) < firstOther && !other.fixed) continue;
    const deep = depth(body.orientation, other.orientation, body.x - other.x, body.y - other.y);
    if (deep > touch) setOverlap(index, neighbour(rank), <f32>overlapPenalty(body, other, deep));
  }
}

export function resetWeights(): void {
  for (let rank = 0; rank < liveCount; rank++) setPair(livePair(rank) >> 16, livePair(rank) & 0xffff, 0, 0);
  liveCount = 0;
  stride = bodyCount;
}

/** Measures every overlap afresh. The weights stay. */
export function recordAllOverlaps(): void {
  for (let rank = 0; rank < liveCount; rank++) setOverlap(livePair(rank) >> 16, livePair(rank) & 0xffff, 0);
  for (let index = 0; index < bodyCount; index++) bodyAt(index).conflicts = 0;
  for (let index = 0; index < bodyCount; index++) if (!bodyAt(index).fixed) recordOverlaps(index, index);
}

let worstOverlap: f32 = 0;

export function totalOverlap(): f64 {
  let total: f64 = 0;
  worstOverlap = 0;
  for (let rank = 0; rank < liveCount; rank++) {
    const overlap = pairAt(livePair(rank) >> 16, livePair(rank) & 0xffff).overlap;
    total += overlap;
    if (overlap > worstOverlap) worstOverlap = overlap;
  }
  return total;
}

/** Overlapping pairs gain weight and the rest lose it. Follows `totalOverlap`. */
export function updateWeights(): void {
  for (let rank = liveCount - 1; rank >= 0; rank--) {
    const i = livePair(rank) >> 16;
    const j = livePair(rank) & 0xffff;
    const overlap = pairAt(i, j).overlap;
    const factor = overlap > 0 ? LEAST_GROWTH + (EXTRA_GROWTH * overlap) / worstOverlap : DECAY;
    const extraWeight = <f32>(weight(i, j) * factor - 1);
    if (extraWeight > 0) setPair(i, j, extraWeight < 1e20 ? extraWeight : 1e20, overlap);
    else {
      setPair(i, j, 0, 0);
      store<i32>(LIVE_PAIRS + ((<usize>rank) << 2), livePair(--liveCount));
    }
  }
}
