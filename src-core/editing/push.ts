// Moves parts in a straight line until they meet something.
import { mergeBoxes } from '../geometry/box';
import type { Point } from '../geometry/point';
import type { Placement } from '../job/layout';
import type { SheetJudge } from './sheet-judge';
import { jumpGap, jumpOntoEdge } from './snap';

/** Millimetres between trials: less than any two parts are thick together, so that none is passed through. */
const STRIDE = 1;
/** Trials of single parts. A large group, which no gap lets through anyway, takes longer strides. */
const MOST_TRIALS = 20_000;
/** The contact is found to 1e-7 mm and given to five decimals, so that round sizes give round positions. */
const PRECISION = 1e-7;
const DECIMALS = 5;
/** Millimetres. Less than this is no move. */
const LEAST_MOVE = 0.002;

/** As far along the move as the group can go, or null when it already touches. */
export function pushUntilContact(judge: SheetJudge, from: Placement, by: Point): Placement | null {
  const length = Math.hypot(by.x, by.y);
  if (length < LEAST_MOVE) return null;
  const after = (travel: number): Placement => ({
    ...from,
    x: from.x + (by.x / length) * travel,
    y: from.y + (by.y / length) * travel,
  });
  const stride = Math.max(STRIDE, (length * judge.group.members.length) / MOST_TRIALS);
  let [free, blocked] = [0, Math.min(stride, length)];
  while (judge.fits(after(blocked))) {
    if (blocked === length) return after(length);
    [free, blocked] = [blocked, Math.min(blocked + stride, length)];
  }
  while (blocked - free > PRECISION) {
    const middle = (free + blocked) / 2;
    if (judge.fits(after(middle))) free = middle;
    else blocked = middle;
  }
  // The verifier allows a gap short by its tolerance. Backing off by as much leaves the whole spacing.
  const travel = Number((free - judge.tolerance).toFixed(DECIMALS));
  return travel >= LEAST_MOVE ? after(travel) : null;
}

/** Along an axis as far as it goes: off a shared edge behind it, and onto one ahead. Null when it cannot move. */
export function pushHome(judge: SheetJudge, from: Placement, way: Point): Placement | null {
  const slid = (pose: Placement): Placement | null => pushUntilContact(judge, pose, moveToMargin(judge, pose, way));
  const start = slid(from) ?? jumpGap(judge, from, way);
  const end = start && (slid(start) ?? start);
  return end && (jumpOntoEdge(judge, end, way) ?? end);
}

/** The move along an axis that ends at the margin. On a roll, which has no far end, it ends beside the last part. */
function moveToMargin(judge: SheetJudge, from: Placement, way: Point): Point {
  const range = judge.range(from);
  if (!range) return { x: 0, y: 0 };
  const besideLast = from.x + mergeBoxes(judge.others.map(({ box }) => box)).maxX - judge.group.boxAt(from).maxX;
  const maxX = Number.isFinite(range.maxX) ? range.maxX : besideLast;
  const room = (sign: number, back: number, on: number): number => sign * Math.max(0, sign < 0 ? back : on);
  return {
    x: room(way.x, from.x - range.minX, maxX - from.x),
    y: room(way.y, from.y - range.minY, range.maxY - from.y),
  };
}
