import { type Arc, arcOfBulge } from '../../src-core/geometry/arc';
import type { Path } from '../../src-core/geometry/path';
import { distance } from '../../src-core/geometry/point';

/** The circle that a closed path follows all the way round, if there is one. */
export function discOf({ vertices }: Path): Pick<Arc, 'centre' | 'radius'> | null {
  if (vertices.some(({ bulge }) => bulge === 0)) return null;
  const arcs = vertices.map((from, i) => arcOfBulge(from, vertices[(i + 1) % vertices.length], from.bulge));
  const [{ centre, radius }] = arcs;
  const concentric = arcs.every((arc) => distance(arc.centre, centre) + Math.abs(arc.radius - radius) < 1e-6 * radius);
  return concentric ? { centre, radius } : null;
}
