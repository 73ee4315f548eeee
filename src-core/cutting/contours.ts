// A part's contours as they are cut: without repeated points, and with the material on their left.
import { arcOfBulge } from '../geometry/arc';
import { forEachSpan, type Path, pathArea, polygonPath, reversePath } from '../geometry/path';
import { distance, type Point } from '../geometry/point';
import { type Pose, posePath } from '../geometry/pose';
import { createSpan, type Span } from '../geometry/span';

/** Points nearer than this would be written as the same. */
const SAME_POINT = 2e-6;

export function withoutRepeatedPoints<P extends Path>(path: P): P {
  const { vertices, closed } = path;
  const kept = vertices.filter((vertex, i) => {
    const next = vertices[i + 1] ?? (closed ? vertices[0] : null);
    return !next || distance(vertex, next) > SAME_POINT;
  });
  return { ...path, vertices: kept };
}

/** An outline runs counter-clockwise and a hole clockwise. */
export function withMaterialOnLeft<P extends Path>(path: P, role: 'outline' | 'hole'): P {
  return withoutRepeatedPoints(pathArea(path) > 0 === (role === 'outline') ? path : reversePath(path));
}

/** Keeps the contour's winding, which a flip would reverse. */
export function poseContour<P extends Path>(path: P, pose: Pose): P {
  return posePath(pose.mirrored ? reversePath(path) : path, pose);
}

/** In millimetres: arcs whose centres and radii agree this well are one circle. */
const SAME_CIRCLE = 1e-5;

/** Null unless the path is a whole circle. */
export function circleOf(path: Path): { centre: Point; radius: number } | null {
  const [first, second] = path.vertices;
  if (!path.closed || !path.vertices.every(({ bulge }) => bulge * first.bulge > 0)) return null;
  const { centre, radius } = arcOfBulge(first, second, first.bulge);
  const round = spansOf(path).every(
    ({ arc }) => arc && distance(arc.centre, centre) + Math.abs(arc.radius - radius) < SAME_CIRCLE,
  );
  return round ? { centre, radius } : null;
}

export function spansOf(path: Path): Span[] {
  const spans: Span[] = [];
  forEachSpan(path, (from, to) => spans.push(createSpan(from, to, from.bulge)));
  return spans;
}

export function openPath(points: readonly Point[]): Path {
  return { ...polygonPath(points), closed: false };
}
