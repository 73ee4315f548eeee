// What the operators move about: one orientation of a part, or a cluster of parts, with the features they choose by.
import { boxCorners, boxHeight, boxWidth, mergeBoxes } from '../../../src-core/geometry/box';
import { distance, type Point, turn } from '../../../src-core/geometry/point';
import { type Ring, ringArea } from '../../../src-core/geometry/ring';
import { insetRing } from '../../geometry/polygon';
import { type Orientation, type Placed, placedBox } from '../../model/collider';
import type { Item } from '../../model/item';
import type { Problem, Supply } from '../../model/problem';
import { virtualVertices } from './vertices';

export type BoxEdge = 'left' | 'right' | 'down' | 'top';

/** Its coordinates start at the lower left corner of its box. */
export interface BoxedPiece {
  readonly members: readonly Placed[];
  readonly needs: readonly (readonly [Item, number])[];
  readonly priority: number;
  readonly outline: Ring;
  /** Those that it is placed by. */
  readonly vertices: readonly Point[];
  /** Those of its holes, where other pieces may go. */
  readonly innerVertices: readonly Point[];
  /** The paper's horizontality and verticality deltas. */
  readonly width: number;
  readonly height: number;
  /** Horizontality and verticality: the share of each side of its box along which it is straight. */
  readonly flatness: Record<BoxEdge, number>;
  /** Of its true parts. */
  readonly area: number;
  /** The share of its box that its outline takes. */
  readonly rectangularity: number;
  readonly barycentre: Point;
}

/** An edge that strays less than this share of the piece's size from a side of the box lies along it. */
const FLAT = 0.002;

export class PieceMaker {
  /** Without `virtual`, pieces are placed by their own vertices alone. */
  constructor(
    private readonly problem: Problem,
    private readonly virtual: boolean,
  ) {}

  single(orientation: Orientation): BoxedPiece {
    const { engine } = this.problem;
    const { outer, holes } = engine.collisions.polygonOf(orientation);
    const [outline, ...inner] = [outer, ...holes].map((ring) => insetRing(ring, -engine.epsilon));
    return this.make([{ orientation, x: 0, y: 0 }], outline, inner);
  }

  make(parts: readonly Placed[], ring: Ring, holes: Ring[] = []): BoxedPiece {
    const { problem } = this;
    const box = mergeBoxes(parts.map(placedBox));
    const [width, height] = [boxWidth(box), boxHeight(box)];
    const shifted = <P extends Point>(point: P): P => ({ ...point, x: point.x - box.minX, y: point.y - box.minY });
    const outline = ring.map(shifted);
    const size = Math.sqrt(width * height);
    const verticesOf = (corners: Ring): Point[] => (this.virtual ? virtualVertices(corners, size) : corners);
    const vertices = verticesOf(outline);
    // A rounded piece has no vertex that would reach into a corner.
    const rounded = this.virtual && outline.some((corner) => !vertices.includes(corner));
    const corners = rounded ? boxCorners({ minX: 0, minY: 0, maxX: width, maxY: height }) : [];
    const needs = [...problem.tally(parts)];
    const flatShare = (axis: 'x' | 'y', level: number): number =>
      lengthAlong(outline, axis, level, FLAT * size) / (axis === 'x' ? height : width);
    problem.engine.meter.charge(200 + 20 * outline.length);
    return {
      members: parts.map(shifted),
      needs,
      priority: Math.min(...needs.map(([{ part }]) => part.priority)),
      outline,
      vertices: [...vertices, ...corners],
      innerVertices: holes.flatMap((hole) => verticesOf(hole.map(shifted))),
      width,
      height,
      flatness: {
        left: flatShare('x', 0),
        right: flatShare('x', width),
        down: flatShare('y', 0),
        top: flatShare('y', height),
      },
      area: problem.areaOf(parts),
      rectangularity: ringArea(outline) / (width * height),
      barycentre: barycentreOf(outline),
    };
  }
}

export function inSupply({ needs }: BoxedPiece, supply: Readonly<Supply>): boolean {
  for (let i = 0; i < needs.length; i++) if (supply[needs[i][0].index] < needs[i][1]) return false;
  return true;
}

function lengthAlong(ring: Ring, axis: 'x' | 'y', level: number, tolerance: number): number {
  const near = (point: Point): boolean => Math.abs(point[axis] - level) <= tolerance;
  return ring.reduce((sum, from, i) => {
    const to = ring[(i + 1) % ring.length];
    return near(from) && near(to) ? sum + distance(from, to) : sum;
  }, 0);
}

function barycentreOf(ring: Ring): Point {
  const centre = { x: 0, y: 0 };
  const whole = 6 * ringArea(ring);
  for (let i = 2; i < ring.length; i++) {
    const [a, b, c] = [ring[0], ring[i - 1], ring[i]];
    centre.x += ((a.x + b.x + c.x) * turn(a, b, c)) / whole;
    centre.y += ((a.y + b.y + c.y) * turn(a, b, c)) / whole;
  }
  return centre;
}
