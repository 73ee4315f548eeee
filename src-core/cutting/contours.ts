// A part's contours as they are cut: without repeated points, and with the material on their left.
import { type Path, pathArea, reversePath } from '../geometry/path';
import { distance } from '../geometry/point';
import { type Pose, posePath } from '../geometry/pose';

/** Points nearer than this would be written as the same. */
export const SAME_POINT = 2e-6;

export function withoutRepeats<P extends Path>(path: P): P {
  const { vertices, closed } = path;
  const kept = vertices.filter((vertex, i) => {
    const next = vertices[i + 1] ?? (closed ? vertices[0] : null);
    return !next || distance(vertex, next) > SAME_POINT;
  });
  return { ...path, vertices: kept };
}

/** An outline runs counter-clockwise and a hole clockwise. */
export function withMaterialOnLeft<P extends Path>(path: P, role: 'outline' | 'hole'): P {
  return withoutRepeats(pathArea(path) > 0 === (role === 'outline') ? path : reversePath(path));
}

/** Keeps the contour's winding, which a flip would reverse. */
export function poseContour<P extends Path>(path: P, pose: Pose): P {
  return posePath(pose.mirrored ? reversePath(path) : path, pose);
}
