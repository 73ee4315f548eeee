// From true curves to polygons that contain them, with room for the spacing.
import { arcOfBulge, pointOnCircle } from '../../src-core/geometry/arc';
import { forEachSpan, type Path, pathArea, reversePath } from '../../src-core/geometry/path';
import { distance, type Point, turn } from '../../src-core/geometry/point';
import { convexHull, type Ring } from '../../src-core/geometry/ring';
import { EPSILONS, ROUNDING, SPECK_AREA } from '../tolerances';
import { resolveJittered } from './jitter';
import { outwardNormal, type Polygon, polygonOfRings } from './polygon';

/** Tangents fall on multiples of this angle, so round parts touch exactly in square and hexagonal packings. */
const TANGENT_STEP = Math.PI / 6;

/** A ring with the path's material on its left, nowhere inside that material and at most `tolerance` outside it. */
export function encloseCurves(path: Path, side: 'outline' | 'hole', tolerance: number): Ring {
  const ring: Ring = [];
  forEachSpan(pathArea(path) > 0 === (side === 'outline') ? path : reversePath(path), (from, to) => {
    ring.push({ x: from.x, y: from.y });
    if (Math.abs(from.bulge) < ROUNDING) return;
    const { centre, radius, start, sweep } = arcOfBulge(from, to, from.bulge);
    if (sweep > 0) ring.push(...tangentCorners(centre, radius, start, sweep, tolerance));
    else {
      const steps = Math.ceil(-sweep / stepFor(radius, tolerance));
      for (let k = 1; k < steps; k++) ring.push(pointOnCircle(centre, radius, start + (sweep * k) / steps));
    }
  });
  return ring;
}

function stepFor(radius: number, tolerance: number): number {
  return TANGENT_STEP / Math.max(1, Math.ceil(TANGENT_STEP / Math.sqrt((8 * tolerance) / radius)));
}

/** The corners between successive tangents of a counter-clockwise arc. */
function tangentCorners(centre: Point, radius: number, start: number, sweep: number, tolerance: number): Point[] {
  const step = stepFor(radius, tolerance);
  const end = start + sweep;
  const corners: Point[] = [];
  for (let from = start; from < end;) {
    const aligned = (Math.floor(from / step + 0.01) + 1) * step;
    const to = sweep < step || aligned > end - 0.01 * step ? end : aligned;
    corners.push(pointOnCircle(centre, radius / Math.cos((to - from) / 2), (from + to) / 2));
    from = to;
  }
  return corners;
}

/** Everything within `by` of the polygon, as clean rings. Straight edges move by exactly that much. */
export function growPolygon(polygon: Polygon, by: number, tolerance: number, epsilon: number): Polygon {
  const resolve = (rings: Ring[]): Ring[] | null =>
    resolveJittered(epsilon, (loops, jitter) => {
      for (const ring of rings) {
        const distinct = ring.filter(
          (point, i) => distance(point, ring[(i + 1) % ring.length]) > EPSILONS.repeatedCorner * epsilon,
        );
        if (distinct.length < 3) continue;
        for (const { x, y } of by > 0 ? offsetLoop(distinct, by, tolerance) : distinct)
          loops.add(x + jitter.next(), y + jitter.next());
        loops.close();
      }
      return true;
    });
  const rings = resolve([polygon.outer, ...polygon.holes]) ?? resolve([convexHull(polygon.outer)]);
  if (!rings) throw new Error('An outline could not be prepared for nesting.');
  return polygonOfRings(rings, SPECK_AREA * epsilon ** 2);
}

/** Winds around the ring, a band along each edge and a fan at each convex corner. */
function offsetLoop(ring: Ring, by: number, tolerance: number): Ring {
  return ring.flatMap((corner, i) => {
    const [previous, next] = [ring[(i + ring.length - 1) % ring.length], ring[(i + 1) % ring.length]];
    const [before, after] = [outwardNormal(previous, corner), outwardNormal(corner, next)];
    const cosine = before.x * after.x + before.y * after.y;
    const sweep = Math.atan2(Math.abs(before.x * after.y - before.y * after.x), cosine);
    const moved = (x: number, y: number): Point => ({ x: corner.x + by * x, y: corner.y + by * y });
    if (sweep > 1e-6 && turn(previous, corner, next) >= 0)
      return tangentCorners(corner, by, Math.atan2(before.y, before.x), sweep, tolerance);
    // Where the two bands meet well within both edges, that point alone is the offset corner.
    if (2 * by * Math.tan(sweep / 2) < Math.min(distance(previous, corner), distance(corner, next)))
      return [moved((before.x + after.x) / (1 + cosine), (before.y + after.y) / (1 + cosine))];
    return [moved(before.x, before.y), corner, moved(after.x, after.y)];
  });
}
