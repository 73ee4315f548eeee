// The cost of a trial place for one body, and a walk downhill from it.
import { bodyAt, bodyCount, meeting } from './bodies';
import { boxesOverlap, countLookUps, depthIn, nearestPlane } from './depth';
import { FieldLink } from './link-table';
import { linkOf } from './links';
import { MAX_BODIES } from './memory';
import { lesser, sumOfLanes } from './numbers';
import { orientationAt } from './orientation';
import { overlapPenalty, weight } from './pairs';
import { random, randomBelow, randomSigned } from './random';
import { Room } from './rooms';
import { touch } from './tolerance';

const EXIT_CHANCE: f64 = 0.8;
const TWO_CONTACTS_CHANCE: f64 = 0.4;
/** As a share of the body's shorter side. */
const FIRST_STRIDE: f64 = 0.2;
const MOST_FAILURES: i32 = 4;
const MOST_STEPS: i32 = 30;
/** A start this many times the cost to beat is not worth a descent. */
export const DESCENT_CUTOFF: f64 = 30;

/** One overlap at a trial place: moving `depth` in the direction (x, y) clears it. */
@unmanaged
class Contact {
  /** The depth's slope in the link's grid. Few contacts are ever stepped out of, so the direction is left till then. */
  slope!: v128;
  depth!: f64;
  cost!: f64;
  link!: usize;

  get x(): f64 {
    return -sumOfLanes(f64x2.mul(this.slope, changetype<FieldLink>(this.link).perX));
  }

  get y(): f64 {
    return -sumOfLanes(f64x2.mul(this.slope, changetype<FieldLink>(this.link).perY));
  }
}

const CONTACT_BYTES: i32 = 48;

// The contacts of the last trial, and of the place where the walk stands. The two lists swap on a good step.
let trialContacts = memory.data(MAX_BODIES * CONTACT_BYTES, 16);
let heldContacts = memory.data(MAX_BODIES * CONTACT_BYTES, 16);
let trialCount: i32 = 0;
let heldCount: i32 = 0;

function contactAt(list: usize, rank: i32): Contact {
  return changetype<Contact>(list + <usize>(rank * CONTACT_BYTES));
}

/**
 * The weighted overlap of a body at a trial place. It gives up once that reaches `limit`. No other branch depends
 * on what a look-up finds, so the processor overlaps one look-up with the next.
 */
export function costAt(index: i32, orientation: i32, x: f64, y: f64, limit: f64): f64 {
  const body = bodyAt(index);
  const shape = orientationAt(orientation);
  let total: f64 = 0;
  let count = 0;
  for (let first = 0; first < bodyCount; first += 64) {
    let bits = meeting(shape, x, y, first, index);
    countLookUps(<i32>popcnt(bits));
    for (; bits; bits &= bits - 1) {
      const otherIndex = first + <i32>ctz(bits);
      const other = bodyAt(otherIndex);
      const offset = f64x2.sub(f64x2(x, y), v128.load(changetype<usize>(other)));
      const link = linkOf(orientation, other.orientation);
      const deep = depthIn(link, offset);
      const overlaps = i32(deep > touch) & i32(boxesOverlap(shape, orientationAt(other.orientation), offset));
      const cost = <f64>overlaps * weight(index, otherIndex) * overlapPenalty(body, other, deep);
      const contact = contactAt(trialContacts, count);
      contact.slope = v128.load(nearestPlane);
      contact.depth = deep;
      contact.cost = cost;
      contact.link = changetype<usize>(link);
      count += overlaps;
      total += cost;
      if (total >= limit) return total;
    }
  }
  trialCount = count;
  return total;
}

function holdTrial(): void {
  const spare = heldContacts;
  heldContacts = trialContacts;
  trialContacts = spare;
  heldCount = trialCount;
}

/** Where the last walk ended. */
export let reachedX: f64 = 0;
export let reachedY: f64 = 0;

// The step being proposed, and the normal of the surface that it lands on.
let stepX: f64 = 0;
let stepY: f64 = 0;
let landsX: f64 = 0;
let landsY: f64 = 0;
// The normal of the surface that the walk rests on, or zeros.
let restsX: f64 = 0;
let restsY: f64 = 0;

/** Steps exactly out of one contact, chosen by its cost, and into the corner with a second one that is in the way. */
function proposeExit(room: Room, orientation: i32, total: f64): void {
  let rank = 0;
  for (let rest = random() * total; rank < heldCount - 1; rank++) {
    rest -= contactAt(heldContacts, rank).cost;
    if (rest <= 0) break;
  }
  const contact = contactAt(heldContacts, rank);
  landsX = contact.x;
  landsY = contact.y;
  stepX = landsX * contact.depth;
  stepY = landsY * contact.depth;

  const shape = orientationAt(orientation);
  const pushBackX = room.insideX(shape, reachedX + stepX) - (reachedX + stepX);
  const pushBackY = room.insideY(shape, reachedY + stepY) - (reachedY + stepY);
  let secondX = restsX;
  let secondY = restsY;
  let needed: f64 = 0;
  if (heldCount > 1 && random() < TWO_CONTACTS_CHANCE) {
    const second = contactAt(heldContacts, (rank + 1 + randomBelow(heldCount - 1)) % heldCount);
    secondX = second.x;
    secondY = second.y;
    needed = second.depth;
  } else if (pushBackX != 0) {
    secondX = copysign<f64>(1, pushBackX);
    secondY = 0;
    needed = (stepX + pushBackX) * secondX;
  } else if (pushBackY != 0) {
    secondX = 0;
    secondY = copysign<f64>(1, pushBackY);
    needed = (stepY + pushBackY) * secondY;
  }
  const crossing = landsX * secondY - landsY * secondX;
  if (secondX * stepX + secondY * stepY >= needed || abs(crossing) < 0.05 || random() < 0.15) return;
  stepX = (contact.depth * secondY - landsY * needed) / crossing;
  stepY = (landsX * needed - contact.depth * secondX) / crossing;
}

/** Slides along the surface it rests on, or steps in a random direction. */
function proposeProbe(stride: f64): void {
  if ((restsX != 0 || restsY != 0) && random() < 0.5) {
    const slide = copysign(stride, randomSigned());
    stepX = -restsY * slide;
    stepY = restsX * slide;
    landsX = restsX;
    landsY = restsY;
  } else {
    stepX = randomSigned() * stride;
    stepY = randomSigned() * stride;
    landsX = landsY = 0;
  }
}

/** Returns the cost where it ends. */
export function descend(index: i32, room: Room, orientation: i32, x: f64, y: f64): f64 {
  const shape = orientationAt(orientation);
  let least = costAt(index, orientation, x, y, Infinity);
  let stride = FIRST_STRIDE * lesser(shape.right - shape.left, shape.top - shape.bottom);
  holdTrial();
  reachedX = x;
  reachedY = y;
  restsX = restsY = 0;
  for (let tries = 0, failures = 0; least > 0 && failures < MOST_FAILURES && tries < MOST_STEPS; tries++) {
    const exits = random() < EXIT_CHANCE;
    if (exits) proposeExit(room, orientation, least);
    else proposeProbe(stride);
    const trialX = room.insideX(shape, reachedX + stepX);
    const trialY = room.insideY(shape, reachedY + stepY);
    const trial = costAt(index, orientation, trialX, trialY, least);
    failures = trial < 0.999 * least ? 0 : failures + 1;
    if (trial < least) {
      holdTrial();
      least = trial;
      reachedX = trialX;
      reachedY = trialY;
      restsX = landsX;
      restsY = landsY;
    } else if (!exits) stride *= 0.5;
  }
  return least;
}
