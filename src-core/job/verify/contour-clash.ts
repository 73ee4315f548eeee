// How two contours stand to each other. All work is done in the coordinates of the `fixed` one.
import { distanceToSegment, type Point, turn } from '../../geometry/point';
import { type Pose, poseMapper } from '../../geometry/pose';
import { type Contour, liesDeep, type Run, type Side } from '../../geometry/contour';
import { invertPose } from './relative-pose';
import { bandCrossings, createSpan, pointAt, type Span, spanDistance } from '../../geometry/span';

export interface Clearance {
  gap: number;
  tolerance: number;
}

/** `distance` is the least gap found, and 0 for an overlap. */
export interface Clash {
  overlap: boolean;
  distance: number;
}

const OVERLAP: Clash = { overlap: true, distance: 0 };

/**
 * Null when `moving`, at this pose, keeps to its side of `fixed` and clear of it by the gap. Contours may touch:
 * they overlap only where a point of one lies deeper than the tolerance on the wrong side of the other.
 */
export function contourClash(fixed: Contour, moving: Contour, pose: Pose, side: Side, rule: Clearance): Clash | null {
  const { gap, tolerance } = rule;
  const back = invertPose(pose);
  const misplaced =
    side === 'inside'
      ? liesDeep(fixed.root, poseMapper(pose)(moving.root.from), 'outside', tolerance)
      : liesDeep(fixed.root, poseMapper(pose)(moving.core), 'inside', tolerance) ||
        liesDeep(moving.root, poseMapper(back)(fixed.core), 'inside', tolerance);
  if (misplaced) return OVERLAP;

  let least = Infinity;
  forEachNearPair(fixed.root, moving.root, pose, Math.max(gap - tolerance, tolerance), (span, _, posed) => {
    least = Math.min(least, spanDistance(span, posed));
    return least <= tolerance;
  });
  if (least <= tolerance) {
    const wrongSide = side === 'inside' ? 'outside' : 'inside';
    if (strays(fixed, moving, pose, wrongSide, tolerance) || strays(moving, fixed, back, 'inside', tolerance))
      return OVERLAP;
  }
  return least < gap - tolerance ? { overlap: false, distance: least } : null;
}

/**
 * Whether `moving` passes deeper than `depth` into this side of `fixed`. Its spans are cut wherever they enter or
 * leave the band of that depth about `fixed`, so the middle of each piece speaks for all of the piece.
 */
function strays(fixed: Contour, moving: Contour, pose: Pose, side: Side, depth: number): boolean {
  const touching = new Map<Run, { posed: Span; cuts: number[] }>();
  forEachNearPair(fixed.root, moving.root, pose, depth, (span, source, posed) => {
    const entry = touching.get(source) ?? { posed, cuts: [0, 1] };
    entry.cuts.push(...bandCrossings(posed, span, depth));
    touching.set(source, entry);
    return false;
  });
  for (const { posed, cuts } of touching.values()) {
    cuts.sort((a, b) => a - b);
    for (let i = 1; i < cuts.length; i++)
      if (liesDeep(fixed.root, pointAt(posed, (cuts[i - 1] + cuts[i]) / 2), side, depth)) return true;
  }
  return false;
}

type PairVisitor = (fixedSpan: Span, movingSpan: Run, posedMovingSpan: Span) => boolean;

/** Visits every pair of spans that may be within `reach` of each other, until the visitor returns true. */
function forEachNearPair(fixed: Run, moving: Run, pose: Pose, reach: number, visit: PairVisitor): void {
  const map = poseMapper(pose);
  const descend = (a: Run, b: Run, from: Point, to: Point): boolean => {
    if (!chordsWithin(a.from, a.to, from, to, a.slack + b.slack + reach)) return false;
    if (a.halves && (!b.halves || a.slack > b.slack))
      return descend(a.halves[0], b, from, to) || descend(a.halves[1], b, from, to);
    if (!b.halves) return visit(a, b, createSpan(from, to, pose.mirrored ? -b.bulge : b.bulge));
    const middle = map(b.halves[0].to);
    return descend(a, b.halves[0], from, middle) || descend(a, b.halves[1], middle, to);
  };
  descend(fixed, moving, map(moving.from), map(moving.to));
}

function chordsWithin(a: Point, b: Point, c: Point, d: Point, reach: number): boolean {
  if (Math.min(a.x, b.x) - Math.max(c.x, d.x) > reach || Math.min(c.x, d.x) - Math.max(a.x, b.x) > reach) return false;
  if (Math.min(a.y, b.y) - Math.max(c.y, d.y) > reach || Math.min(c.y, d.y) - Math.max(a.y, b.y) > reach) return false;
  return (
    distanceToSegment(a, c, d) <= reach ||
    distanceToSegment(c, a, b) <= reach ||
    distanceToSegment(b, c, d) <= reach ||
    distanceToSegment(d, a, b) <= reach ||
    (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0)
  );
}
