// Angle tuning: wherever a piece touches something, a turn either way lays one of its edges along the other's.
import { boxCorners, boxesMeet } from '../../../src-core/geometry/box';
import type { Engine } from '../../engine/engine';
import { type Orientation, type Placed, placedBox } from '../../model/collider';
import type { SheetSpace } from '../../placement/sheet-space';
import { type Edge, type EdgeList, edgesOf } from '../common/edge-list';
import type { Pieces } from '../common/pieces';

/** In epsilons. */
const CONTACT = 16;
/** In degrees. Rounded angles meet their no-fit polygons again. */
const GRAIN = 1;

export function tunedOrientations(engine: Engine, pieces: Pieces, space: SheetSpace, at: Placed): Orientation[] {
  const tolerance = CONTACT * engine.epsilon;
  const { collider, degrees, mirrored } = at.orientation;
  const own = pieces.edgesOf(at.orientation);
  const box = placedBox(at);
  const angles = new Set<number>();
  const consider = (other: EdgeList, dx: number, dy: number): void => {
    for (const a of own)
      for (const b of other) {
        if (!hinges(a, b, dx, dy, tolerance) && !hinges(b, a, -dx, -dy, tolerance)) continue;
        const turn = Math.atan2(a.uy * b.ux - a.ux * b.uy, -a.ux * b.ux - a.uy * b.uy);
        angles.add(GRAIN * Math.round((degrees + (turn * 180) / Math.PI) / GRAIN));
      }
    engine.meter.charge((own.length * other.length) / 2);
  };
  consider(edgesOf([boxCorners(space.room).reverse()]), at.x, at.y);
  for (const other of space.placed)
    if (boxesMeet(box, placedBox(other), tolerance))
      consider(pieces.edgesOf(other.orientation), at.x - other.x, at.y - other.y);
  return [...angles].map((angle) => engine.orientations.orient(collider, angle, mirrored));
}

/** Whether an end of `a`, moved by (dx, dy), lies on `b` with some of `b` on the side to which `a` would fold. */
function hinges(a: Edge, b: Edge, dx: number, dy: number, tolerance: number): boolean {
  for (let end = 0; end < 2; end++) {
    const x = a.x + dx + end * a.length * a.ux - b.x;
    const y = a.y + dy + end * a.length * a.uy - b.y;
    if (Math.abs(y * b.ux - x * b.uy) > tolerance) continue;
    const along = x * b.ux + y * b.uy;
    const room = end === 0 ? along : b.length - along;
    if (room > tolerance && room < b.length + tolerance) return true;
  }
  return false;
}
