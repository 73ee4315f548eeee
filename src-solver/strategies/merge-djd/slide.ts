// Slides a piece down and sideways, in turn, until it is stuck.
import type { Placed } from '../../model/collider';
import type { SheetSpace } from '../../placement/sheet-space';

/** In a wedge the steps shrink without end. */
const MOST_STEPS = 24;

/** `side` is -1 for the left and 1 for the right. The start must be free. */
export function slide(space: SheetSpace, start: Placed, side: number, epsilon: number): Placed {
  let at = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const [dx, dy] = step % 2 === 0 ? [0, -1] : [side, 0];
    const run = freeRun(space, at, dx, dy, epsilon);
    if (run > 0) at = { orientation: at.orientation, x: at.x + run * dx, y: at.y + run * dy };
    else if (step > 0) break;
  }
  return at;
}

/** How far it can go: to the first crossing of the free region's boundary beyond which it does not fit. */
function freeRun(space: SheetSpace, { orientation, x, y }: Placed, dx: number, dy: number, epsilon: number): number {
  const { room } = space;
  const { box } = orientation;
  const wall = dy < 0 ? y + box.minY - room.minY : dx < 0 ? x + box.minX - room.minX : room.maxX - x - box.maxX;
  if (wall < epsilon / 8) return 0;
  const stops = [wall];
  for (const { x1, y1, x2, y2 } of space.region(orientation).segments) {
    const sideFrom = dx * (y1 - y) - dy * (x1 - x);
    const sideTo = dx * (y2 - y) - dy * (x2 - x);
    if (sideFrom === sideTo || Math.min(sideFrom, sideTo) > epsilon || Math.max(sideFrom, sideTo) < -epsilon) continue;
    const share = Math.max(0, Math.min(1, sideFrom / (sideFrom - sideTo)));
    const along = dx * (x1 + share * (x2 - x1) - x) + dy * (y1 + share * (y2 - y1) - y);
    if (along > 0 && along < wall) stops.push(along);
  }
  let run = 0;
  for (const stop of stops.sort((a, b) => a - b)) {
    const middle = (run + stop) / 2;
    // Pinched polygons meet later than true ones, by this much where both are square.
    if (!space.fits(orientation, x + middle * dx, y + middle * dy))
      return run > 3 * epsilon ? run - Math.SQRT2 * epsilon : 0;
    run = stop;
  }
  return run;
}
