// Two bodies of about one size change places. Single moves seldom find this, since each place is taken.
import { bodyAt, bodyCount, putBody } from './bodies';
import { costAt, descend, DESCENT_CUTOFF, reachedX, reachedY } from './descent';
import { orientationAt } from './orientation';
import { forgetOverlaps, recordOverlaps } from './pairs';
import { randomBelow } from './random';
import { roomOf } from './rooms';

const CANDIDATES: i32 = 4;
const MOST_TURNS_TRIED: i32 = 4;

/** The closest in size of a few bodies of other colliders, or -1. */
function pickPartner(index: i32): i32 {
  const body = bodyAt(index);
  const collider = orientationAt(body.orientation).firstChoice;
  let partner = -1;
  let least = Infinity;
  for (let count = 0; count < CANDIDATES; count++) {
    const candidate = randomBelow(bodyCount);
    const other = bodyAt(candidate);
    if (other.fixed || orientationAt(other.orientation).firstChoice == collider) continue;
    const difference = abs(other.sizeWeight / body.sizeWeight - 1) + 0.5 * abs(other.diameter / body.diameter - 1);
    if (difference >= least) continue;
    least = difference;
    partner = candidate;
  }
  return partner;
}

/** Turns and shifts a body to suit where it has been put, and returns its cost there. */
export function adjustInPlace(index: i32, limit: f64): f64 {
  const body = bodyAt(index);
  const current = orientationAt(body.orientation);
  const room = roomOf(current, body.x);
  const firstTurn = randomBelow(current.choices);
  let least = DESCENT_CUTOFF * limit;
  let chosen = -1;
  for (let turn = 0; turn < min(MOST_TURNS_TRIED, current.choices); turn++) {
    const orientation = current.firstChoice + ((firstTurn + turn) % current.choices);
    const shape = orientationAt(orientation);
    if (!room.holds(shape)) continue;
    const cost = costAt(index, orientation, room.insideX(shape, body.x), room.insideY(shape, body.y), least);
    if (cost >= least) continue;
    least = cost;
    chosen = orientation;
  }
  if (chosen < 0) return Infinity;
  const shape = orientationAt(chosen);
  const cost = descend(index, room, chosen, room.insideX(shape, body.x), room.insideY(shape, body.y));
  putBody(index, chosen, reachedX, reachedY);
  return cost;
}

/** Swaps the body with another if that beats `toBeat`, the cost that it could have alone. */
export function trySwap(index: i32, toBeat: f64): bool {
  const partner = pickPartner(index);
  if (partner < 0) return false;
  const a = bodyAt(index);
  const b = bodyAt(partner);
  const limit = toBeat + (b.conflicts > 0 ? costAt(partner, b.orientation, b.x, b.y, Infinity) : 0);
  const aTurn = a.orientation;
  const aX = a.x;
  const aY = a.y;
  const bTurn = b.orientation;
  const bX = b.x;
  const bY = b.y;
  putBody(index, aTurn, bX, bY);
  putBody(partner, bTurn, aX, aY);
  // The larger is the likelier not to fit.
  const larger = a.sizeWeight > b.sizeWeight ? index : partner;
  let cost = adjustInPlace(larger, limit);
  if (cost < limit) cost += adjustInPlace(index + partner - larger, limit - cost);
  if (cost >= limit) {
    putBody(index, aTurn, aX, aY);
    putBody(partner, bTurn, bX, bY);
    return false;
  }
  forgetOverlaps(index);
  forgetOverlaps(partner);
  recordOverlaps(index, 0);
  recordOverlaps(partner, 0);
  return true;
}
