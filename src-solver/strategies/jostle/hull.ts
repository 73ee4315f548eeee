// Convex hulls kept in a form that makes the area of two together cheap.
import type { Point } from '../../../src-core/geometry/point';
import { convexHull, type Ring } from '../../../src-core/geometry/ring';

export interface Hull {
  readonly ring: Ring;
  /** The lower side as x, y from left to right, and the upper side likewise once turned half round. */
  readonly lower: readonly number[];
  readonly upper: readonly number[];
}

export function hullOf(points: readonly Point[]): Hull {
  const ring = convexHull(points);
  const [lower, upper]: number[][] = [[], []];
  // The ring starts at its left end and runs counter-clockwise.
  ring.forEach((from, i) => {
    const to = ring[(i + 1) % ring.length];
    const [direction, sign] = to.x > from.x ? [lower, 1] : [upper, -1];
    if (to.x === from.x) return;
    if (direction.length === 0) direction.push(sign * from.x, sign * from.y);
    direction.push(sign * to.x, sign * to.y);
  });
  return { ring, lower, upper };
}

/** Of the hull around `fixed`, and `moving` at (x, y). */
export function jointArea(fixed: Hull, moving: Hull, x: number, y: number): number {
  return -areaBeneath(fixed.lower, moving.lower, x, y) - areaBeneath(fixed.upper, moving.upper, -x, -y);
}

const xs: number[] = [];
const ys: number[] = [];

/** Between the x axis and the lower hull of two lower sides. */
function areaBeneath(a: readonly number[], b: readonly number[], dx: number, dy: number): number {
  let count = 0;
  for (let i = 0, j = 0; i < a.length || j < b.length; count++) {
    const fromA = j >= b.length || (i < a.length && a[i] <= b[j] + dx);
    const x = fromA ? a[i++] : b[j++] + dx;
    const y = fromA ? a[i++] : b[j++] + dy;
    for (; count > 1; count--) {
      const lastX = xs[count - 1];
      const lastY = ys[count - 1];
      const turn = (lastX - xs[count - 2]) * (y - lastY) - (lastY - ys[count - 2]) * (x - lastX);
      if (turn > 0) break;
    }
    xs[count] = x;
    ys[count] = y;
  }
  let twice = 0;
  for (let i = 1; i < count; i++) twice += (xs[i] - xs[i - 1]) * (ys[i] + ys[i - 1]);
  return twice / 2;
}
