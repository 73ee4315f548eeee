// Collision detection between placed colliders.
import { type Polygon, turnPolygon } from '../geometry/polygon';
import type { Kernel } from '../kernel/kernel';
import type { Collider, Orientation, Placed } from '../model/collider';
import type { Level } from '../model/collision-polygons';
import type { FieldCache } from './field-cache';

export class Collisions {
  constructor(
    private readonly kernel: Kernel,
    readonly fields: FieldCache,
  ) {}

  setLevel(colliders: Collider[], level: Level): void {
    if (colliders.every(({ polygons }) => polygons.level === level)) return;
    for (const { polygons } of colliders) polygons.level = level;
    this.kernel.dropFields();
  }

  /** What collides: it contains the part and half the spacing. Worked out on each call. */
  polygonOf({ collider, degrees, mirrored }: Orientation): Polygon {
    return turnPolygon(collider.polygons.polygon, degrees, mirrored);
  }

  /** How far an orientation at (x, y) must move to clear another part. Above `touch` they overlap. */
  depth(orientation: Orientation, x: number, y: number, other: Placed): number {
    return this.kernel.depth(orientation.id, other.orientation.id, x - other.x, y - other.y);
  }
}
