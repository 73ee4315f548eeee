import { boxHeight, boxWidth } from '../../src-core/geometry/box';
import { type Path, pathBox } from '../../src-core/geometry/path';
import type { Shape } from '../../src-core/geometry/shape';
import { discOf } from '../geometry/disc';
import { encloseCurves, growPolygon } from '../geometry/enclose';
import { insetRing, mapRings, type Polygon } from '../geometry/polygon';
import { ALREADY_SIMPLE, type Detail, simplifyOutward } from '../geometry/simplify';
import { CURVE_TOLERANCE, PRECISE_TOLERANCE } from '../tolerances';

/** The search starts on coarse polygons and ends on finer ones. Precise ones decide the close fits. */
export type Level = 'coarse' | 'fine' | 'precise';

export interface PolygonRecipe {
  details: Record<'coarse' | 'fine', Detail>;
  /** Half the spacing for a part, the margin for an obstacle. */
  growth: number;
  epsilon: number;
}

/** A disc becomes a regular polygon with a flat every 15 or 6 degrees: this share of its radius gives that. */
const DISC_TOLERANCE = { coarse: 0.009, fine: 0.0014 };
const MOST_PRECISE_CORNERS = 600;

/** The polygons that stand for one collider, each made when first needed. */
export class CollisionPolygons {
  level: Level = 'coarse';
  private readonly grown: Partial<Record<Level, Polygon>> = {};
  private readonly bare: Partial<Record<Level, Polygon>> = {};

  constructor(
    private readonly shape: Shape,
    readonly recipe: PolygonRecipe,
  ) {}

  get polygon(): Polygon {
    return this.at(this.level);
  }

  /** Whether every level is the collider's own shape: a few straight edges, and no rounded growth. */
  get isExact(): boolean {
    const { outline, holes } = this.shape;
    const isPlain = ({ vertices }: Path): boolean =>
      vertices.length <= ALREADY_SIMPLE && vertices.every(({ bulge }) => bulge === 0);
    return this.recipe.growth === 0 && [outline, ...holes].every(isPlain);
  }

  /** Contains the collider and its growth, less the epsilon. */
  at(level: Level): Polygon {
    return (this.grown[level] ??= this.make(level, this.recipe.growth));
  }

  has(level: Level): boolean {
    return level in this.grown;
  }

  /** Takes one that another thread has made. */
  adopt(level: Level, polygon: Polygon): void {
    this.grown[level] ??= polygon;
  }

  /** Without the growth, for meeting an obstacle, which carries the whole margin. */
  get barePolygon(): Polygon {
    return this.recipe.growth === 0 ? this.polygon : (this.bare[this.level] ??= this.make(this.level, 0));
  }

  private make(level: Level, growth: number): Polygon {
    const { details, epsilon } = this.recipe;
    const { outline, holes } = this.shape;
    const tolerance = Math.min(CURVE_TOLERANCE * sizeOf(outline), level === 'precise' ? PRECISE_TOLERANCE : Infinity);
    const steps = {
      coarse: [details.fine, details.coarse],
      fine: [details.fine],
      precise: [{ growth: details.fine.growth, corners: MOST_PRECISE_CORNERS, deviation: tolerance }],
    }[level];
    const disc = level !== 'precise' && discOf(outline);
    const curves = {
      outer: encloseCurves(outline, 'outline', disc ? DISC_TOLERANCE[level] * disc.radius : tolerance),
      holes: holes.map((hole) => encloseCurves(hole, 'hole', tolerance)),
    };
    // A disc's corners are mitred, so that it stays a regular polygon.
    let polygon = growPolygon(curves, growth, disc ? Infinity : tolerance, epsilon);
    for (const detail of steps) {
      const { outer } = polygon;
      const simpler = mapRings(polygon, (ring) => (disc && ring === outer ? ring : simplifyOutward(ring, detail)));
      polygon = growPolygon(simpler, 0, 0, epsilon);
    }
    return mapRings(polygon, (ring) => insetRing(ring, epsilon));
  }
}

function sizeOf(outline: Path): number {
  const box = pathBox(outline);
  return Math.sqrt(boxWidth(box) * boxHeight(box));
}
