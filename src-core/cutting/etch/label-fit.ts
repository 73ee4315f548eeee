// Finds room on a part for a line of etched text.
import { highest } from '../../collections';
import { boxAt, boxCorners, boxHolds } from '../../geometry/box';
import { labelSpot } from '../../geometry/label-spot';
import { polygonPath } from '../../geometry/path';
import { direction, distance } from '../../geometry/point';
import { type Pose, poseMapper, posePath } from '../../geometry/pose';
import type { Shape } from '../../geometry/shape';
import { invertPose } from '../../job/verify/relative-pose';
import { spansOf } from '../contours';
import { SpanIndex } from '../span-index';

// Of a capital, in millimetres.
const TALLEST = 8;
const SHORTEST = 1.5;
/** From one height that is tried to the next. */
const SHRINK = 0.9;
/** The gap to every edge, as a share of the height. */
const BORDER = 0.3;

export interface LabelFit {
  /** Of the text's middle, in the part's own coordinates. */
  pose: Pose;
  height: number;
}

/** The tallest text of this width for each unit of height, level, upright or along the longest edge. Null if none fits. */
export function fitLabel(shape: Shape, width: number): LabelFit | null {
  const { x, y, radius } = labelSpot(shape);
  if (radius === 0) return null;
  const edges = new SpanIndex([shape.outline, ...shape.holes]);
  const longest = highest(spansOf(shape.outline), ({ from, to }) => distance(from, to));
  const rotations = [0, 90, (direction(longest.from, longest.to) * 180) / Math.PI];
  for (let height = TALLEST; height >= SHORTEST; height *= SHRINK) {
    const box = { minX: (-width * height) / 2, minY: -height / 2, maxX: (width * height) / 2, maxY: height / 2 };
    for (const rotation of rotations) {
      const pose = { x, y, rotation, mirrored: false };
      const sides = spansOf(posePath(polygonPath(boxCorners(box)), pose));
      if (!sides.every((side) => edges.isClear(side, BORDER * height))) continue;
      const intoLabel = poseMapper(invertPose(pose));
      if (!shape.holes.some(({ vertices }) => boxHolds(box, boxAt(intoLabel(vertices[0]))))) return { pose, height };
    }
  }
  return null;
}
