import { distance, type Point } from '../../src-core/geometry/point';
import { cosSin } from '../../src-core/geometry/pose';
import { convexHull, type Ring, ringArea } from '../../src-core/geometry/ring';

/** Material lies on the left of every ring: the outer one runs counter-clockwise and holes clockwise. */
export interface Polygon {
  outer: Ring;
  holes: Ring[];
}

/** An outline that narrows to a point falls into several pieces, and then only their hull is sure to hold them all. */
export function polygonOfRings(rings: Ring[], speckArea: number): Polygon {
  const pieces = rings.filter((ring) => ringArea(ring) > speckArea);
  if (pieces.length !== 1) return { outer: convexHull(rings.flat()), holes: [] };
  return { outer: pieces[0], holes: rings.filter((ring) => ringArea(ring) < -speckArea) };
}

export function mapRings({ outer, holes }: Polygon, map: (ring: Ring) => Ring): Polygon {
  return { outer: map(outer), holes: holes.map(map) };
}

/** Mirrored first, then turned about the origin. */
export function turnPolygon(polygon: Polygon, degrees: number, mirrored: boolean): Polygon {
  const [cos, sin] = cosSin(degrees);
  const flip = mirrored ? -1 : 1;
  return mapRings(polygon, (ring) => {
    const turned = ring.map(({ x, y }) => ({ x: cos * flip * x - sin * y, y: sin * flip * x + cos * y }));
    return mirrored ? turned.reverse() : turned;
  });
}

/** The unit normal on the right of the line, which points out of the material. */
export function outwardNormal(from: Point, to: Point): Point {
  const length = distance(from, to);
  return { x: (to.y - from.y) / length, y: (from.x - to.x) / length };
}

/** Draws every corner `by` into the material, which opens exact fits into thin slots that a no-fit polygon keeps. */
export function insetRing(ring: Ring, by: number): Ring {
  return ring.map((corner, i) => {
    const before = outwardNormal(ring[(i + ring.length - 1) % ring.length], corner);
    const after = outwardNormal(corner, ring[(i + 1) % ring.length]);
    const scale = by / (Math.hypot(before.x + after.x, before.y + after.y) || 1);
    return { x: corner.x - (before.x + after.x) * scale, y: corner.y - (before.y + after.y) * scale };
  });
}
