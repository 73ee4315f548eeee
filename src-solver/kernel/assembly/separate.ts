// Guided local search: move each overlapping body to its cheapest place, then reweigh the pairs. The rounds, strikes
// and multiplicative weights follow sparrow (arXiv 2509.13329).
import { fieldsBuilt, makeRoom } from './field-store';
import { adjustInPlace } from './swap';
import { findHosts } from './pockets';
import { bodyAt, bodyCount, keepPlaces, restorePlaces } from './bodies';
import { lookUps } from './depth';
import { mustStop } from './host';
import { MAX_BODIES } from './memory';
import { moveBody } from './move';
import { recordAllOverlaps, resetWeights, totalOverlap, updateWeights } from './pairs';
import { randomBelow } from './random';
import { relax } from './relax';

const QUEUE = memory.data(MAX_BODIES * 4);
const LOOK_UPS_BETWEEN_CHECKS: u64 = 10000;
/** Progress is an overlap below this share of the least so far. */
const PROGRESS: f64 = 0.98;

let nextCheck: u64 = 0;
/** One field of intricate outlines can take longer than all the look-ups between checks. */
let fieldsAtCheck: u32 = 0;

/** Moves the overlapping bodies in random order. False when the search must stop. */
function moveAll(shiftOnly: bool): bool {
  let waiting = 0;
  for (let index = 0; index < bodyCount; index++)
    if (bodyAt(index).conflicts > 0 && !bodyAt(index).fixed) store<i32>(QUEUE + 4 * waiting++, index);
  while (waiting > 0) {
    const slot = QUEUE + ((<usize>randomBelow(waiting)) << 2);
    const index = load<i32>(slot);
    store<i32>(slot, load<i32>(QUEUE + 4 * --waiting));
    if (bodyAt(index).conflicts > 0) moveBody(index, shiftOnly);
    if (lookUps < nextCheck && fieldsBuilt == fieldsAtCheck) continue;
    if (mustStop()) return false;
    nextCheck = lookUps + LOOK_UPS_BETWEEN_CHECKS;
    fieldsAtCheck = fieldsBuilt;
  }
  return true;
}

/**
 * After `patience` rounds without progress it goes back to its best state, and after `strikes` such returns in a row
 * it gives up. Leaves the least overlapping state met and returns its overlap, which is zero on success; after a
 * failure each body's `conflicts` is that state's. The last `newcomers` bodies look for a place first, so that they do
 * not push the others out of theirs.
 */
export function separate(patience: i32, strikes: i32, newcomers: i32): f64 {
  findHosts();
  resetWeights();
  for (let index = bodyCount - newcomers; index < bodyCount; index++) {
    makeRoom();
    adjustInPlace(index, Infinity);
  }
  recordAllOverlaps();
  for (let pass = 0; pass < 2; pass++)
    for (let index = bodyCount - newcomers; index < bodyCount; index++)
      if (bodyAt(index).conflicts > 0) moveBody(index, false);
  let least = totalOverlap();
  if (least == 0) return 0;
  least = Infinity;
  keepPlaces();
  for (let strike = 0; strike < strikes;) {
    const before = least;
    for (let idle = 0; idle < patience; idle++) {
      // Shifting is cheap, and lets the neighbours make way for a jump before the weights judge it.
      const finished = moveAll(false) && moveAll(true);
      const overlap = totalOverlap();
      if (overlap == 0) return 0;
      if (overlap < PROGRESS * least) idle = 0;
      if (overlap < least) {
        least = overlap;
        keepPlaces();
        if (relax()) return 0;
        restorePlaces();
      }
      if (!finished) {
        restorePlaces();
        recordAllOverlaps();
        return least;
      }
      updateWeights();
    }
    restorePlaces();
    strike = least < PROGRESS * before && before < Infinity ? 0 : strike + 1;
    recordAllOverlaps();
  }
  return least;
}
