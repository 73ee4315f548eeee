import type { Box } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import type { Shape } from '../../src-core/geometry/shape';
import type { Placement } from '../../src-core/job/layout';
import type { CollisionPolygons } from './collision-polygons';

/** Something that takes up room: a part, several joined, or a piece of a remnant's surroundings. */
export interface Collider {
  readonly id: number;
  /** The true curves, moved so that `origin` is at (0, 0). It holds only the holes that other parts may use. */
  readonly shape: Shape;
  /** Inside its outline, and of the largest hole in `shape`. */
  readonly grossArea: number;
  readonly holeArea: number;
  /** The point of the source by which it is placed. */
  readonly origin: Point;
  readonly polygons: CollisionPolygons;
  /** Obstacles keep the margin from parts, where parts keep the spacing from each other. */
  readonly obstacle: boolean;
  /** It may take any angle. */
  readonly free: boolean;
  /** Its allowed orientations that differ. For a free collider, the most promising few. */
  choices: Orientation[];
  /** `choices`, then more angles for a free collider. */
  wideChoices: Orientation[];
}

/** A collider at one angle. There is one object for each, so they compare by identity. */
export interface Orientation {
  readonly id: number;
  readonly collider: Collider;
  readonly degrees: number;
  readonly mirrored: boolean;
  /** Around the true outline and half the spacing. */
  readonly box: Box;
}

export interface Placed extends Readonly<Point> {
  readonly orientation: Orientation;
  readonly locked?: boolean;
  /** A locked part goes back to the operator exactly as it came. */
  readonly source?: Placement;
}

export function placedBox({ orientation: { box }, x, y }: Placed): Box {
  return { minX: box.minX + x, minY: box.minY + y, maxX: box.maxX + x, maxY: box.maxY + y };
}

/** The positions that keep an orientation inside a room. It is inside out where the orientation is too large. */
export function innerFit({ box }: Orientation, room: Box): Box {
  return {
    minX: room.minX - box.minX,
    minY: room.minY - box.minY,
    maxX: room.maxX - box.maxX,
    maxY: room.maxY - box.maxY,
  };
}

export function fitsRoom({ box }: Orientation, room: Box, epsilon: number): boolean {
  return (
    box.maxX - box.minX <= room.maxX - room.minX + epsilon && box.maxY - box.minY <= room.maxY - room.minY + epsilon
  );
}

export function rightmost(placed: readonly Placed[]): number {
  let right = -Infinity;
  for (const { orientation, x } of placed) right = Math.max(right, x + orientation.box.maxX);
  return right;
}
