// The parts being separated, and a SIMD search for those whose boxes meet a given one.
import { MAX_BODIES } from './memory';
import { TO_INTEGER } from './numbers';
import { orientationAt, OrientationRecord } from './orientation';

@unmanaged
export class Body {
  /** The position comes first, to be loaded as one vector. */
  x!: f64;
  y!: f64;
  sizeWeight!: f64;
  diameter!: f64;
  orientation!: i32;
  fixed!: bool;
  /** Relaxing has yet to check it where it lies. */
  unchecked!: bool;
  /** How many others it overlaps. */
  conflicts!: i32;
  keptOrientation!: i32;
  keptX!: f64;
  keptY!: f64;
}

const BODIES = memory.data(MAX_BODIES * 64, 64);
// Boxes in 16-bit steps, eight to a vector.
const MIN_X = memory.data(MAX_BODIES * 2, 16);
const MIN_Y = memory.data(MAX_BODIES * 2, 16);
const MAX_X = memory.data(MAX_BODIES * 2, 16);
const MAX_Y = memory.data(MAX_BODIES * 2, 16);
const NEAR = memory.data(MAX_BODIES * 4);
const STEPS: f64 = 32000;

export let bodyCount: i32 = 0;
let lowerLeft = f64x2.splat(0);
let stepsPerUnit = f64x2.splat(0);
let lastStep = f64x2.splat(0);
let toInteger = f64x2.splat(0);

export function bodyAt(index: i32): Body {
  return changetype<Body>(BODIES + ((<usize>index) << 6));
}

/** The box is around all the rooms. */
export function clearBodies(left: f64, bottom: f64, right: f64, top: f64): void {
  lowerLeft = f64x2(left, bottom);
  stepsPerUnit = f64x2(STEPS / (right - left), STEPS / (top - bottom));
  // V8 rebuilds a vector constant at every use, where a variable is one load.
  lastStep = f64x2.splat(STEPS);
  toInteger = f64x2.splat(TO_INTEGER);
  // Unused lanes start beyond every box.
  memory.fill(MIN_X, 0x7f, MAX_BODIES * 2);
  bodyCount = 0;
}

export function addBody(orientation: i32, x: f64, y: f64, fixed: bool): void {
  const body = bodyAt(bodyCount);
  const shape = orientationAt(orientation);
  body.sizeWeight = shape.sizeWeight;
  body.diameter = shape.diameter;
  body.fixed = fixed;
  body.conflicts = 0;
  putBody(bodyCount++, orientation, x, y);
}

/** The two steps are 16-bit lanes 0 and 4. */
function inSteps(corner: v128, x: f64, y: f64): v128 {
  const scaled = f64x2.mul(f64x2.sub(f64x2.add(corner, f64x2(x, y)), lowerLeft), stepsPerUnit);
  return f64x2.add(f64x2.pmin(f64x2.pmax(scaled, f64x2.splat(0)), lastStep), toInteger);
}

export function putBody(index: i32, orientation: i32, x: f64, y: f64): void {
  const body = bodyAt(index);
  const low = inSteps(orientationAt(orientation).low, x, y);
  const high = inSteps(orientationAt(orientation).high, x, y);
  body.orientation = orientation;
  body.x = x;
  body.y = y;
  store<i16>(MIN_X + 2 * index, i16x8.extract_lane_s(low, 0));
  store<i16>(MIN_Y + 2 * index, i16x8.extract_lane_s(low, 4));
  store<i16>(MAX_X + 2 * index, i16x8.extract_lane_s(high, 0));
  store<i16>(MAX_Y + 2 * index, i16x8.extract_lane_s(high, 4));
}

function apart(lanes: usize, minX: v128, minY: v128, maxX: v128, maxY: v128): v128 {
  return v128.or(
    v128.or(i16x8.gt_s(v128.load(lanes, MIN_X), maxX), i16x8.gt_s(minX, v128.load(lanes, MAX_X))),
    v128.or(i16x8.gt_s(v128.load(lanes, MIN_Y), maxY), i16x8.gt_s(minY, v128.load(lanes, MAX_Y))),
  );
}

/** A bit for each of the 64 bodies from `first` on whose box meets that of `shape` at (x, y), `self` excepted. */
export function meeting(shape: OrientationRecord, x: f64, y: f64, first: i32, self: i32): u64 {
  const low = inSteps(shape.low, x, y);
  const high = inSteps(shape.high, x, y);
  const minX = i16x8.splat(i16x8.extract_lane_s(low, 0));
  const minY = i16x8.splat(i16x8.extract_lane_s(low, 4));
  const maxX = i16x8.splat(i16x8.extract_lane_s(high, 0));
  const maxY = i16x8.splat(i16x8.extract_lane_s(high, 4));
  const count = min(64, bodyCount - first);
  let bits: u64 = 0;
  for (let offset = 0; offset < count; offset += 16) {
    const lanes = usize(2 * (first + offset));
    const missed = i8x16.narrow_i16x8_s(
      apart(lanes, minX, minY, maxX, maxY),
      apart(lanes + 16, minX, minY, maxX, maxY),
    );
    bits |= u64(i8x16.bitmask(missed) ^ 0xffff) << u64(offset);
  }
  return bits & ~(u64(self >> 6 == first >> 6) << u64(self - first));
}

/** Lists, for `neighbour`, the bodies whose boxes meet this body's. Returns how many. */
export function findNeighbours(index: i32): i32 {
  const body = bodyAt(index);
  const shape = orientationAt(body.orientation);
  let count = 0;
  for (let first = 0; first < bodyCount; first += 64)
    for (let bits = meeting(shape, body.x, body.y, first, index); bits; bits &= bits - 1)
      store<i32>(NEAR + 4 * count++, first + <i32>ctz(bits));
  return count;
}

export function neighbour(rank: i32): i32 {
  return load<i32>(NEAR + ((<usize>rank) << 2));
}

export function keepPlaces(): void {
  for (let index = 0; index < bodyCount; index++) {
    const body = bodyAt(index);
    body.keptOrientation = body.orientation;
    body.keptX = body.x;
    body.keptY = body.y;
  }
}

export function restorePlaces(): void {
  for (let index = 0; index < bodyCount; index++) {
    const body = bodyAt(index);
    putBody(index, body.keptOrientation, body.keptX, body.keptY);
  }
}

export function bodyOrientation(index: i32): i32 {
  return bodyAt(index).orientation;
}

export function bodyX(index: i32): f64 {
  return bodyAt(index).x;
}

export function bodyY(index: i32): f64 {
  return bodyAt(index).y;
}

export function bodyConflicts(index: i32): i32 {
  return bodyAt(index).conflicts;
}
