// Lets the bodies fall to the left and to the bottom. A body only ever moves to a place where it overlaps nothing.
import { bodyAt, bodyCount, putBody } from './bodies';
import { costAt } from './descent';
import { makeRoom } from './field-store';
import { mustStop } from './host';
import { orientationAt } from './orientation';
import { resetWeights } from './pairs';
import { roomOf } from './rooms';
import { touch } from './tolerance';

/** The first step, as a share of the body's diameter, and the last, in touches. */
const FIRST_STEP: f64 = 0.125;
const LAST_STEP: f64 = 4;
/** A sweep is the last when no body moves further than this, in touches. */
const AT_REST: f64 = 100;
const MOST_SWEEPS: i32 = 24;

/** Returns how far it went. */
function fall(index: i32, towardsX: f64, towardsY: f64): f64 {
  const body = bodyAt(index);
  const shape = orientationAt(body.orientation);
  const room = roomOf(shape, body.x);
  let fallen: f64 = 0;
  // Most bodies are at rest, which one short step shows.
  let step = AT_REST * touch;
  while (step >= LAST_STEP * touch) {
    const x = room.insideX(shape, body.x + towardsX * step);
    const y = room.insideY(shape, body.y + towardsY * step);
    const gained = (x - body.x) * towardsX + (y - body.y) * towardsY;
    if (gained <= touch) break;
    makeRoom();
    if (costAt(index, body.orientation, x, y, f64.MIN_VALUE) == 0) {
      putBody(index, body.orientation, x, y);
      if (fallen == 0) step = FIRST_STEP * body.diameter;
      fallen += gained;
    } else if (fallen == 0) break;
    else step /= 2;
  }
  return fallen;
}

export function settle(): void {
  resetWeights();
  for (let sweep = 0, moving = true; moving && sweep < MOST_SWEEPS; sweep++) {
    moving = false;
    for (let index = 0; index < bodyCount; index++) {
      if (bodyAt(index).fixed) continue;
      if (index % 16 == 0 && mustStop()) return;
      if (fall(index, -1, 0) + fall(index, 0, -1) > AT_REST * touch) moving = true;
    }
  }
}
