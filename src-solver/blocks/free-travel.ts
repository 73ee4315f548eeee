// How far one outline can move along x before it comes within a clearance of another.
import type { Box } from '../../src-core/geometry/box';
import type { Ring } from '../../src-core/geometry/ring';

/** In millimetres. A corner that passes this much inside the clearance slides by, as along a shared edge. */
const GRAZE = 5e-5;
/** The sine below which an edge runs along x. */
export const PARALLEL = 1e-7;

/**
 * Towards +x, or Infinity where they never meet. Both rings have their material on the left. Only what lies between
 * the heights of `band` is looked at. Rings that are already too near can still move apart.
 */
export function freeTravel(moving: Ring, fixed: Ring, clearance: number, band: Pick<Box, 'minY' | 'maxY'>): number {
  const inBand = (ring: Ring): Ring => ring.filter(({ y }) => y > band.minY - clearance && y < band.maxY + clearance);
  return Math.min(
    cornerTravel(inBand(moving), fixed, 1, clearance),
    cornerTravel(inBand(fixed), moving, -1, clearance),
  );
}

/** `sign` is the direction along x in which the corners move. */
function cornerTravel(corners: Ring, ring: Ring, sign: number, clearance: number): number {
  const radius = clearance - GRAZE;
  let least = Infinity;
  for (let i = 0, from = ring[ring.length - 1]; i < ring.length; from = ring[i++]) {
    const to = ring[i];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const length = Math.sqrt(dx * dx + dy * dy);
    const approach = (-sign * dy) / length;
    const low = Math.min(from.y, to.y) - radius;
    const high = Math.max(from.y, to.y) + radius;
    for (const corner of corners) {
      if (corner.y <= low || corner.y >= high) continue;
      const x = corner.x - from.x;
      const y = corner.y - from.y;
      if (sign * x < 0 && Math.abs(y) < radius)
        least = Math.min(least, Math.max(0, -sign * x - Math.sqrt(clearance * clearance - y * y)));
      const out = (x * dy - y * dx) / length;
      if (!(approach > PARALLEL) || out < 0) continue;
      const travel = Math.max(0, (out - clearance) / approach);
      const along = ((x + sign * travel) * dx + y * dy) / length;
      if (along >= 0 && along <= length) least = Math.min(least, travel);
    }
  }
  return least;
}
