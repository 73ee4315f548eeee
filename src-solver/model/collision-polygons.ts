import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import { pathBox } from '../../src-core/geometry/path';
import type { Shape } from '../../src-core/geometry/shape';
import { discOf } from '../geometry/disc';
import { encloseCurves, growPolygon } from '../geometry/enclose';
import { insetRing, mapRings, type Polygon } from '../geometry/polygon';
import { type Detail, simplifyOutward } from '../geometry/simplify';

/** The search runs on coarse polygons and ends on fine ones, which lie inside them. */
export type Level = 'coarse' | 'fine';

export interface PolygonRecipe {
  details: Record<Level, Detail>;
  /** Half the spacing for a part, the margin for an obstacle. */
  growth: number;
  epsilon: number;
}

/** Curves are first followed to within this share of the collider's size. */
const CURVE_TOLERANCE = 1e-4;
/** A disc becomes a regular polygon with a flat every 15 or 6 degrees: this is the tolerance that gives it. */
const DISC_TOLERANCE: Record<Level, number> = { coarse: 0.009, fine: 0.0014 };

/** The polygons that stand for one collider, each made when first needed. */
export class CollisionPolygons {
  level: Level = 'coarse';
  private readonly grown: Partial<Record<Level, Polygon>> = {};
  private readonly bare: Partial<Record<Level, Polygon>> = {};

  constructor(
    private readonly shape: Shape,
    readonly recipe: PolygonRecipe,
  ) {}

  /** Contains the collider and its growth, less the epsilon. */
  get polygon(): Polygon {
    return (this.grown[this.level] ??= this.make(this.recipe.growth));
  }

  /** Without the growth, for meeting an obstacle, which carries the whole margin. */
  get barePolygon(): Polygon {
    return this.recipe.growth === 0 ? this.polygon : (this.bare[this.level] ??= this.make(0));
  }

  private make(growth: number): Polygon {
    const { details, epsilon } = this.recipe;
    const box = pathBox(this.shape.outline);
    const tolerance = CURVE_TOLERANCE * Math.sqrt(boxWidth(box) * boxHeight(box));
    const disc = discOf(this.shape.outline);
    const curves = {
      outer: encloseCurves(this.shape.outline, 'outline', disc ? DISC_TOLERANCE[this.level] * disc.radius : tolerance),
      holes: this.shape.holes.map((hole) => encloseCurves(hole, 'hole', tolerance)),
    };
    // A disc's corners are mitred, so that it stays a regular polygon.
    let polygon = growPolygon(curves, growth, disc ? Infinity : tolerance, epsilon);
    for (const detail of this.level === 'fine' ? [details.fine] : [details.fine, details.coarse]) {
      const simpler = mapRings(polygon, (ring) =>
        disc && ring === polygon.outer ? ring : simplifyOutward(ring, detail),
      );
      polygon = growPolygon(simpler, 0, 0, epsilon);
    }
    return mapRings(polygon, (ring) => insetRing(ring, epsilon));
  }
}
