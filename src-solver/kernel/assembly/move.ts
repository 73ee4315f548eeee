// Finds a cheaper place for one body: from where it lies, and from the best of some samples near and far.
import { bodyAt, putBody } from './bodies';
import { descend, price, reachedX, reachedY } from './descent';
import { makeRoom } from './field-store';
import { turned } from './host';
import { lesser } from './numbers';
import { orientationAt } from './orientation';
import { forgetOverlaps, recordOverlaps } from './pairs';
import { random, randomBelow, randomSigned } from './random';
import { roomAlong, roomOf } from './rooms';
import { tune } from './tune';

@unmanaged
class Place {
  price!: f64;
  x!: f64;
  y!: f64;
  orientation!: i32;

  set(cost: f64, orientation: i32, x: f64, y: f64): void {
    this.price = cost;
    this.orientation = orientation;
    this.x = x;
    this.y = y;
  }
}

const best = changetype<Place>(memory.data(32, 8));
const firstSample = changetype<Place>(memory.data(32, 8));
const secondSample = changetype<Place>(memory.data(32, 8));

let nearSamples: i32 = 0;
let farSamples: i32 = 0;
let turnChance: f64 = 0;

export function setMoves(near: i32, far: i32, turning: f64): void {
  nearSamples = near;
  farSamples = far;
  turnChance = turning;
}

function descendFrom(index: i32, orientation: i32, x: f64, y: f64): void {
  const cost = descend(index, roomOf(orientationAt(orientation), x), orientation, x, y, best.price);
  if (cost < best.price) best.set(cost, orientation, reachedX, reachedY);
}

function sample(index: i32, near: bool): void {
  const body = bodyAt(index);
  const current = orientationAt(body.orientation);
  const orientation = current.firstChoice + randomBelow(current.choices);
  const shape = orientationAt(orientation);
  const room = near ? roomOf(current, body.x) : roomAlong(random());
  if (!room.holds(shape)) return;
  // Far samples overshoot a little, so that some land against the walls.
  const aimX = near
    ? body.x + randomSigned() * tune(8) * (current.right - current.left)
    : room.left - shape.left + (1.06 * random() - 0.03) * (room.right - room.left - shape.right + shape.left);
  const aimY = near
    ? body.y + randomSigned() * tune(8) * (current.top - current.bottom)
    : room.bottom - shape.bottom + (1.1 * random() - 0.05) * (room.top - room.bottom - shape.top + shape.bottom);
  const x = room.insideX(shape, aimX);
  const y = room.insideY(shape, aimY);
  const worse = firstSample.price > secondSample.price ? firstSample : secondSample;
  const cost = price(index, orientation, x, y, tune(12) ? lesser(firstSample.price, secondSample.price) : worse.price);
  if (tune(12)) {
    if (cost < firstSample.price) firstSample.set(cost, orientation, x, y);
  } else if (cost < worse.price) worse.set(cost, orientation, x, y);
}

function trySmallTurn(index: i32): void {
  const size = 1 << randomBelow(3);
  const orientation = turned(best.orientation, random() < 0.5 ? size : -size);
  const shape = orientationAt(orientation);
  const room = roomOf(orientationAt(best.orientation), best.x);
  if (orientation != best.orientation && room.holds(shape))
    descendFrom(index, orientation, room.insideX(shape, best.x), room.insideY(shape, best.y));
}

export function moveBody(index: i32): void {
  const body = bodyAt(index);
  makeRoom();
  best.set(Infinity, body.orientation, body.x, body.y);
  descendFrom(index, body.orientation, body.x, body.y);
  if (best.price > 0 && random() < tune(10)) {
    const ceiling = tune(9) * best.price;
    firstSample.price = secondSample.price = ceiling;
    for (let count = 0; count < nearSamples + farSamples; count++) sample(index, count < nearSamples);
    if (firstSample.price < ceiling) descendFrom(index, firstSample.orientation, firstSample.x, firstSample.y);
    if (secondSample.price < ceiling && best.price > 0)
      descendFrom(index, secondSample.orientation, secondSample.x, secondSample.y);
  }
  if (best.price > 0 && random() < turnChance) trySmallTurn(index);
  if (best.x == body.x && best.y == body.y && best.orientation == body.orientation) return;
  forgetOverlaps(index);
  putBody(index, best.orientation, best.x, best.y);
  if (best.price > 0) recordOverlaps(index, 0);
}
