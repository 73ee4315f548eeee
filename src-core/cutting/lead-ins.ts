import { pointOnCircle } from '../geometry/arc';
import type { Path } from '../geometry/path';
import { createSpan, distanceToSpan, spanDistance } from '../geometry/span';
import { SpanIndex } from './span-index';
import type { LeadInTest } from './starts';

/** In millimetres. A lead-in that comes nearer than this to a contour touches it. */
const TOUCHING = 1e-4;
/** A lead-in is compared with its own contour from this far out. */
const OWN_CONTOUR_GAP = 0.01;

/**
 * Gives the test of lead-ins for the path at each index. A lead-in runs straight, and ends half a kerf from its
 * contour, where the cut runs. It must not cross that contour, and its own kerf must miss every other path.
 */
export function leadInTests(paths: readonly Path[], length: number, kerf: number): (own: number) => LeadInTest {
  if (length === 0) return () => (at) => at;
  const index = new SpanIndex(paths);
  const clearance = Math.max(TOUCHING, kerf / 2 - TOUCHING);
  return (own) => (at, radians) => {
    const pierce = pointOnCircle(at, kerf / 2 + length, radians);
    const whole = createSpan(at, pierce, 0);
    const offContour = createSpan(pointOnCircle(at, OWN_CONTOUR_GAP, radians), pierce, 0);
    const clear = index
      .near(whole, clearance)
      .every(({ span, path }) =>
        path === own
          ? distanceToSpan(pierce, span) >= clearance - TOUCHING && spanDistance(offContour, span) >= TOUCHING
          : spanDistance(whole, span) >= clearance,
      );
    return clear ? pierce : null;
  };
}
