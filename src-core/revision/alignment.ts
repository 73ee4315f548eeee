// A revision is often drawn about another origin, or turned. Its places on the sheets must not move for that.
import { highest } from '../collections';
import { type Box, boxCentre, boxCorners } from '../geometry/box';
import { pathBox } from '../geometry/path';
import type { Point } from '../geometry/point';
import { normaliseDegrees, type Pose, poseMapper, posePath } from '../geometry/pose';
import type { Shape } from '../geometry/shape';
import { singleSpans } from '../geometry/single-spans';
import { coverOf, samplePoints } from './path-cover';

const AS_DRAWN: Pose = { x: 0, y: 0, rotation: 0, mirrored: false };
const TURNS = [90, 180, 270];
const MOST_SAMPLED_SPANS = 200;
/** A turn is believed only if it leaves no more than this share of the differences. */
const TURN_ADVANTAGE = 0.25;

/** The centre first. */
function anchors(box: Box): Point[] {
  return [boxCentre(box), ...boxCorners(box)];
}

/** The poses that bring the centre or a corner of the revision's box onto that of the old one. */
function boxAlignments(old: Shape, revised: Shape, rotation: number): Pose[] {
  const to = anchors(pathBox(old.outline));
  const from = anchors(pathBox(posePath(revised.outline, { ...AS_DRAWN, rotation })));
  return from.map(({ x, y }, i) => ({ x: to[i].x - x, y: to[i].y - y, rotation, mirrored: false }));
}

/** The pose that lays the revision over the old drawing with the most lines in common. */
export function alignRevision(old: Shape, revised: Shape): Pose {
  const covers = coverOf([old.outline, ...old.holes]);
  const spans = [revised.outline, ...revised.holes].flatMap(singleSpans);
  const stride = Math.ceil(spans.length / MOST_SAMPLED_SPANS);
  const points = spans.filter((_, i) => i % stride === 0).flatMap(samplePoints);
  const misses = (pose: Pose): number => points.map(poseMapper(pose)).filter((point) => !covers(point)).length;
  const best = (poses: Pose[]): Pose => highest(poses, (pose) => -misses(pose));

  const asDrawn = misses(AS_DRAWN);
  if (asDrawn === 0) return AS_DRAWN;
  const unturned = best([...(asDrawn < points.length ? [AS_DRAWN] : []), ...boxAlignments(old, revised, 0)]);
  const turned = best(TURNS.flatMap((rotation) => boxAlignments(old, revised, rotation)));
  return misses(turned) < TURN_ADVANTAGE * misses(unturned) ? turned : unturned;
}

/** Where the revision must be put to lie as the old drawing did at `pose`. */
export function alignedPose<P extends Pose>(pose: P, alignment: Pose): P {
  const rotation = normaliseDegrees(pose.rotation + (pose.mirrored ? -alignment.rotation : alignment.rotation));
  return { ...pose, ...poseMapper(pose)(alignment), rotation };
}
