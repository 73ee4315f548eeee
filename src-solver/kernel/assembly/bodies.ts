// The parts being separated, the box that holds them, and a SIMD search for those whose boxes meet a given one.
import { touch } from './depth';
import { MAX_BODIES } from './memory';
import { clamp, wholePart } from './numbers';
import { Orientation, orientationAt } from './orientation';

@unmanaged
export class Body {
  x!: f64;
  y!: f64;
  heft!: f64;
  diameter!: f64;
  orientation!: i32;
  fixed!: bool;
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
export let roomLeft: f64 = 0;
export let roomBottom: f64 = 0;
export let roomRight: f64 = 0;
export let roomTop: f64 = 0;
let stepsPerX: f64 = 0;
let stepsPerY: f64 = 0;

export function bodyAt(index: i32): Body {
  return changetype<Body>(BODIES + ((<usize>index) << 6));
}

export function beginRoom(left: f64, bottom: f64, right: f64, top: f64): void {
  roomLeft = left;
  roomBottom = bottom;
  roomRight = right;
  roomTop = top;
  stepsPerX = STEPS / (right - left);
  stepsPerY = STEPS / (top - bottom);
  // Unused lanes start beyond every box.
  memory.fill(MIN_X, 0x7f, MAX_BODIES * 2);
  bodyCount = 0;
}

export function addBody(orientation: i32, x: f64, y: f64, fixed: bool): void {
  const body = bodyAt(bodyCount);
  const shape = orientationAt(orientation);
  body.heft = shape.heft;
  body.diameter = shape.diameter;
  body.fixed = fixed;
  body.conflicts = 0;
  putBody(bodyCount++, orientation, fixed ? x : insideX(shape, x), fixed ? y : insideY(shape, y));
}

export function fitsRoom(shape: Orientation): bool {
  return (
    shape.right - shape.left <= roomRight - roomLeft + touch && shape.top - shape.bottom <= roomTop - roomBottom + touch
  );
}

export function insideX(shape: Orientation, x: f64): f64 {
  return clamp(x, roomLeft - shape.left, roomRight - shape.right);
}

export function insideY(shape: Orientation, y: f64): f64 {
  return clamp(y, roomBottom - shape.bottom, roomTop - shape.top);
}

function stepX(x: f64): i16 {
  return <i16>wholePart(clamp((x - roomLeft) * stepsPerX, 0, STEPS));
}

function stepY(y: f64): i16 {
  return <i16>wholePart(clamp((y - roomBottom) * stepsPerY, 0, STEPS));
}

export function putBody(index: i32, orientation: i32, x: f64, y: f64): void {
  const body = bodyAt(index);
  const shape = orientationAt(orientation);
  const lane = (<usize>index) << 1;
  body.orientation = orientation;
  body.x = x;
  body.y = y;
  store<i16>(MIN_X + lane, stepX(x + shape.left));
  store<i16>(MIN_Y + lane, stepY(y + shape.bottom));
  store<i16>(MAX_X + lane, stepX(x + shape.right));
  store<i16>(MAX_Y + lane, stepY(y + shape.top));
}

let queryMinX = i16x8.splat(0);
let queryMinY = i16x8.splat(0);
let queryMaxX = i16x8.splat(0);
let queryMaxY = i16x8.splat(0);

/** Sets the box for `meeting`. */
export function aimAt(shape: Orientation, x: f64, y: f64): void {
  queryMinX = i16x8.splat(stepX(x + shape.left));
  queryMinY = i16x8.splat(stepY(y + shape.bottom));
  queryMaxX = i16x8.splat(stepX(x + shape.right));
  queryMaxY = i16x8.splat(stepY(y + shape.top));
}

function apart(lanes: usize): v128 {
  return v128.or(
    v128.or(i16x8.gt_s(v128.load(MIN_X + lanes), queryMaxX), i16x8.gt_s(queryMinX, v128.load(MAX_X + lanes))),
    v128.or(i16x8.gt_s(v128.load(MIN_Y + lanes), queryMaxY), i16x8.gt_s(queryMinY, v128.load(MAX_Y + lanes))),
  );
}

/** A bit for each of the 64 bodies from `first` on whose box meets the one aimed at, `self` excepted. */
export function meeting(first: i32, self: i32): u64 {
  let bits: u64 = 0;
  const count = min(64, bodyCount - first);
  for (let offset = 0; offset < count; offset += 16) {
    const lanes = (<usize>(first + offset)) << 1;
    const missed = i8x16.narrow_i16x8_s(apart(lanes), apart(lanes + 16));
    bits |= (<u64>(i8x16.bitmask(missed) ^ 0xffff)) << (<u64>offset);
  }
  return bits & ~(u64(<u32>(self - first) < 64) << (<u64>(self - first)));
}

/** Lists, for `neighbour`, the bodies whose boxes meet this body's. Returns how many. */
export function findNeighbours(index: i32): i32 {
  const body = bodyAt(index);
  aimAt(orientationAt(body.orientation), body.x, body.y);
  let count = 0;
  for (let first = 0; first < bodyCount; first += 64)
    for (let bits = meeting(first, index); bits; bits &= bits - 1)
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
