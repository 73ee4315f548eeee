// Virtual vertex search places a piece only vertex to vertex, after evening out how densely the vertices lie.
import { distance, type Point } from '../../../src-core/geometry/point';
import type { Ring } from '../../../src-core/geometry/ring';

/** A ring with no more corners than this keeps them all. */
const FEW_CORNERS = 12;
/** As shares of the piece's size, which is the root of its box's area. The paper gives no values. */
const TOO_DENSE = 0.2;
const TOO_SPARSE = 2;
const MOST_ADDED = 8;

/** Drops vertices that crowd each other, as on a curve, and adds some along very long edges. */
export function virtualVertices(ring: Ring, size: number): Point[] {
  const vertices: Point[] = [];
  ring.forEach((from, i) => {
    const to = ring[(i + 1) % ring.length];
    const length = distance(from, to);
    const previous = vertices.at(-1);
    const crowded = previous && Math.max(length, distance(previous, from)) < TOO_DENSE * size;
    if (ring.length <= FEW_CORNERS || !crowded) vertices.push(from);
    const steps = Math.min(MOST_ADDED, Math.ceil(length / (TOO_SPARSE * size)));
    for (let k = 1; k < steps; k++)
      vertices.push({ x: from.x + ((to.x - from.x) * k) / steps, y: from.y + ((to.y - from.y) * k) / steps });
  });
  return vertices;
}

/**
 * The fitness of the operators FB and FC, for vertices moved by (x, y): each pair nearer than `cutoff` adds one over
 * its distance. The distance is padded, and the result scaled, so that a pair that coincides adds 1.
 */
export function closeness(
  moving: readonly Point[],
  x: number,
  y: number,
  fixed: readonly Point[],
  cutoff: number,
): number {
  let sum = 0;
  for (let i = 0; i < moving.length; i++)
    for (let j = 0; j < fixed.length; j++) {
      const dx = Math.abs(moving[i].x + x - fixed[j].x);
      if (dx >= cutoff) continue;
      const apart = Math.hypot(dx, moving[i].y + y - fixed[j].y);
      if (apart < cutoff) sum += 1 / (1 + (20 * apart) / cutoff);
    }
  return sum;
}
