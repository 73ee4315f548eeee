// Finds a cheaper place for one body: from where it lies, from the best of some samples near and far, or by a swap.
import { choosePocket, pocketX, pocketY } from './pockets';
import { bodyAt, putBody } from './bodies';
import { costAt, descend, DESCENT_CUTOFF, reachedX, reachedY } from './descent';
import { makeRoom } from './field-store';
import { turned } from './host';
import { orientationAt } from './orientation';
import { forgetOverlaps, recordOverlaps } from './pairs';
import { random, randomBelow, randomSigned } from './random';
import { Room, roomAlong, roomOf } from './rooms';
import { trySwap } from './swap';

@unmanaged
class Trial {
  cost!: f64;
  x!: f64;
  y!: f64;
  orientation!: i32;

  set(cost: f64, orientation: i32, x: f64, y: f64): void {
    this.cost = cost;
    this.orientation = orientation;
    this.x = x;
    this.y = y;
  }
}

const best = changetype<Trial>(memory.data(32, 8));
const firstSample = changetype<Trial>(memory.data(32, 8));
const secondSample = changetype<Trial>(memory.data(32, 8));

const NEAR_SAMPLES: i32 = 5;
const FAR_SAMPLES: i32 = 30;
const POCKET_SAMPLES: i32 = 4;
/** A body is sure to look elsewhere once its cost is that of an overlap this deep, as a share of its diameter. */
const RELOCATION_DEPTH: f64 = 0.15;
/** How far a move must go to count as a jump, as a share of the diameter. */
const JUMP: f64 = 0.3;
const SWAP_CHANCE: f64 = 0.8;

let mayJump: bool = true;
let turnChance: f64 = 0;

export function setMoves(jumping: bool, turning: f64): void {
  mayJump = jumping;
  turnChance = turning;
}

function descendFrom(index: i32, orientation: i32, x: f64, y: f64): void {
  const cost = descend(index, roomOf(orientationAt(orientation), x), orientation, x, y);
  if (cost < best.cost) best.set(cost, orientation, reachedX, reachedY);
}

function anyChoice(index: i32): i32 {
  const current = orientationAt(bodyAt(index).orientation);
  return current.firstChoice + randomBelow(current.choices);
}

/** Keeps the two cheapest samples. */
function sample(index: i32, orientation: i32, room: Room, aimX: f64, aimY: f64): void {
  const shape = orientationAt(orientation);
  if (!room.holds(shape)) return;
  const x = room.insideX(shape, aimX);
  const y = room.insideY(shape, aimY);
  const worse = firstSample.cost > secondSample.cost ? firstSample : secondSample;
  const cost = costAt(index, orientation, x, y, worse.cost);
  if (cost < worse.cost) worse.set(cost, orientation, x, y);
}

function sampleNearby(index: i32): void {
  const body = bodyAt(index);
  const current = orientationAt(body.orientation);
  const x = body.x + (randomSigned() * (current.right - current.left)) / 2;
  const y = body.y + (randomSigned() * (current.top - current.bottom)) / 2;
  sample(index, anyChoice(index), roomOf(current, body.x), x, y);
}

/** It overshoots a little, so that some samples land against the walls. */
function sampleAnywhere(index: i32): void {
  const orientation = anyChoice(index);
  const shape = orientationAt(orientation);
  const room = roomAlong(random());
  const x = room.left - shape.left + (1.06 * random() - 0.03) * (room.right - room.left - shape.right + shape.left);
  const y = room.bottom - shape.bottom + (1.1 * random() - 0.05) * (room.top - room.bottom - shape.top + shape.bottom);
  sample(index, orientation, room, x, y);
}

function samplePocket(index: i32): void {
  const orientation = anyChoice(index);
  if (choosePocket(index, orientation))
    sample(index, orientation, roomOf(orientationAt(orientation), pocketX), pocketX, pocketY);
}

/** Whether it found a better place that is not just a shift from the present one. */
function tryElsewhere(index: i32): bool {
  const body = bodyAt(index);
  const before = best.cost;
  const ceiling = DESCENT_CUTOFF * before;
  firstSample.cost = secondSample.cost = ceiling;
  for (let count = 0; count < POCKET_SAMPLES; count++) samplePocket(index);
  for (let count = 0; count < NEAR_SAMPLES; count++) sampleNearby(index);
  for (let count = 0; count < FAR_SAMPLES; count++) sampleAnywhere(index);
  if (firstSample.cost < ceiling) descendFrom(index, firstSample.orientation, firstSample.x, firstSample.y);
  if (secondSample.cost < ceiling && best.cost > 0)
    descendFrom(index, secondSample.orientation, secondSample.x, secondSample.y);
  if (best.cost == before) return false;
  return best.orientation != body.orientation || abs(best.x - body.x) + abs(best.y - body.y) > JUMP * body.diameter;
}

function trySmallTurn(index: i32): void {
  const size = 1 << randomBelow(3);
  const orientation = turned(best.orientation, random() < 0.5 ? size : -size);
  const shape = orientationAt(orientation);
  const room = roomOf(orientationAt(best.orientation), best.x);
  if (orientation != best.orientation && room.holds(shape))
    descendFrom(index, orientation, room.insideX(shape, best.x), room.insideY(shape, best.y));
}

export function moveBody(index: i32, shiftOnly: bool): void {
  const body = bodyAt(index);
  makeRoom();
  best.set(Infinity, body.orientation, body.x, body.y);
  descendFrom(index, body.orientation, body.x, body.y);
  const relocates = best.cost > random() * RELOCATION_DEPTH * body.sizeWeight * body.sizeWeight * body.diameter;
  if (relocates && mayJump && !shiftOnly && !tryElsewhere(index) && best.cost > 0)
    if (random() < SWAP_CHANCE && trySwap(index, best.cost)) return;
  if (best.cost > 0 && random() < turnChance) trySmallTurn(index);
  if (best.x == body.x && best.y == body.y && best.orientation == body.orientation) return;
  forgetOverlaps(index);
  putBody(index, best.orientation, best.x, best.y);
  if (best.cost > 0) recordOverlaps(index, 0);
}
