// Pushes all overlapping pairs apart in turn, which passes an overlap along to free space many bodies away.
import { bodyAt, bodyCount, findNeighbours, neighbour, putBody } from './bodies';
import { boxesOverlap, countLookUps, depthIn, nearestPlane } from './depth';
import { makeRoom } from './field-store';
import { linkOf } from './links';
import { sumOfLanes } from './numbers';
import { orientationAt } from './orientation';
import { roomOf } from './rooms';
import { touch } from './tolerance';

/** Each push goes this much further than it must, or a chain of bodies would never quite come apart. Below 2. */
const OVERSHOOT: f64 = 1.7;
/** It gives up when a run of this many sweeps leaves more than this share of the last run's overlap. */
const SWEEPS_PER_RUN: i32 = 6;
const PROGRESS: f64 = 0.9;

function nudge(index: i32, dx: f64, dy: f64): void {
  const body = bodyAt(index);
  const shape = orientationAt(body.orientation);
  const room = roomOf(shape, body.x);
  putBody(index, body.orientation, room.insideX(shape, body.x + dx), room.insideY(shape, body.y + dy));
  body.unchecked = true;
}

/** Returns the total depth of the overlaps that it met. */
function pushApart(index: i32): f64 {
  const body = bodyAt(index);
  const shape = orientationAt(body.orientation);
  const count = findNeighbours(index);
  let total: f64 = 0;
  countLookUps(count);
  body.unchecked = false;
  for (let rank = 0; rank < count; rank++) {
    const other = bodyAt(neighbour(rank));
    const offset = f64x2(body.x - other.x, body.y - other.y);
    const link = linkOf(body.orientation, other.orientation);
    const deep = depthIn(link, offset);
    if (deep <= touch || !boxesOverlap(shape, orientationAt(other.orientation), offset)) continue;
    const step = OVERSHOOT * deep * (other.fixed ? 1 : 0.5) + 2 * touch;
    const dx = -step * sumOfLanes(f64x2.mul(v128.load(nearestPlane), link.perX));
    const dy = -step * sumOfLanes(f64x2.mul(v128.load(nearestPlane), link.perY));
    nudge(index, dx, dy);
    if (!other.fixed) nudge(neighbour(rank), -dx, -dy);
    total += deep;
  }
  return total;
}

/** Whether it ends with no overlap. The recorded overlaps are not updated, so after a failure restore the places. */
export function relax(): bool {
  for (let index = 0; index < bodyCount; index++) bodyAt(index).unchecked = bodyAt(index).conflicts > 0;
  let earlier = Infinity;
  while (true) {
    let recent: f64 = 0;
    for (let sweep = 0; sweep < SWEEPS_PER_RUN; sweep++) {
      let total: f64 = 0;
      for (let index = 0; index < bodyCount; index++) {
        if (!bodyAt(index).unchecked || bodyAt(index).fixed) continue;
        makeRoom();
        total += pushApart(index);
      }
      if (total == 0) return true;
      recent += total;
    }
    if (!(recent < PROGRESS * earlier)) return false;
    earlier = recent;
  }
}
