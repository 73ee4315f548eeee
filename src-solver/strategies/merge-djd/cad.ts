// The placement rules CAD and ICAD: slide from many starts, and keep the place that lies along the most edge.
import { boxAround, boxCentre, boxCorners, boxesMeet } from '../../../src-core/geometry/box';
import type { Point } from '../../../src-core/geometry/point';
import { poseMapper } from '../../../src-core/geometry/pose';
import type { Engine } from '../../engine/engine';
import { innerFit, type Orientation, type Placed, placedBox } from '../../model/collider';
import type { SheetSpace } from '../../placement/sheet-space';
import { cornerToCorner, type EdgeList, edgesOf } from '../common/edge-list';
import type { Piece, Pieces } from '../common/pieces';
import { adjacency } from './adjacency';
import { slide } from './slide';

/** In epsilons: edges this near lie on each other, and a corner this near another is put on it. */
const CONTACT = 16;
const SNAP = 200;
/** On a crowded sheet only the latest pieces give starts. Those before them are mostly walled in. */
const RECENT_PIECES = 60;

export class Cad {
  constructor(
    private readonly engine: Engine,
    private readonly pieces: Pieces,
    /** ICAD adds starts at the corners of the placed pieces, and a slide to the right. */
    private readonly improved: boolean,
  ) {}

  /** In `haste` the only start is the leftmost free place. */
  place(space: SheetSpace, { collider }: Piece, haste: boolean): Placed | null {
    const { epsilon } = this.engine;
    const walls = edgesOf([boxCorners(space.room).reverse()]);
    let [best, most] = [null as Placed | null, -Infinity];
    for (const orientation of collider.choices) {
      if (space.region(orientation).segments.length === 0) continue;
      const seen = new Set<number>();
      for (const start of haste ? leftmostStart(space, orientation) : this.freeStarts(space, orientation))
        for (const side of this.improved && !haste ? [-1, 1] : [-1]) {
          const rest = slide(space, start, side, epsilon);
          if (!isNew(seen, rest, epsilon)) continue;
          const near = space.placed.filter((other) => boxesMeet(placedBox(rest), placedBox(other), SNAP * epsilon));
          const placed = this.snap(space, rest, near);
          // Curves lie along nothing, so ties are common: the place that reaches least far along the sheet wins.
          const merit = this.contact(placed, near, walls) - (1e-6 * placedBox(placed).maxX) / walls[0].length;
          if (merit > most + 1e-11 && space.fits(orientation, placed.x, placed.y)) [best, most] = [placed, merit];
        }
    }
    return best;
  }

  /** The piece's box starts at CAD's points and its lowest corner at ICAD's, moved back onto the sheet. */
  private freeStarts(space: SheetSpace, orientation: Orientation): Placed[] {
    const fit = innerFit(orientation, space.room);
    const starts: Placed[] = [];
    const seen = new Set<number>();
    const add = (x: number, y: number): void => {
      x = Math.max(fit.minX, Math.min(fit.maxX, x));
      y = Math.max(fit.minY, Math.min(fit.maxY, y));
      if (space.fits(orientation, x, y) && isNew(seen, { x, y }, this.engine.epsilon))
        starts.push({ orientation, x, y });
    };
    for (const { x, y } of boxCorners(fit)) add(x, y);
    const reference = this.pieces.edgesOf(orientation).reduce((a, b) => (b.y + b.x / 1000 < a.y + a.x / 1000 ? b : a));
    for (const other of space.placed.slice(-RECENT_PIECES)) {
      const { minX, minY, maxX, maxY } = placedBox(other);
      const [left, right] = [minX - orientation.box.minX, maxX - orientation.box.minX];
      const [bottom, top] = [minY - orientation.box.minY, maxY - orientation.box.minY];
      add(right, fit.minY);
      add(fit.minX, top);
      add(left, top);
      add(right, bottom);
      add(right, top);
      if (!this.improved) continue;
      for (const corner of this.pieces.edgesOf(other.orientation))
        add(other.x + corner.x - reference.x, other.y + corner.y - reference.y);
    }
    const own = boxCentre(orientation.box);
    for (const other of space.placed) for (const { x, y } of this.holeCentres(other)) add(x - own.x, y - own.y);
    return starts;
  }

  /** The paper's pieces have no holes, and none of its starts is likely to lie in one. */
  private holeCentres({ orientation: { collider, degrees, mirrored }, x, y }: Placed): Point[] {
    const { holes } = this.pieces.of(collider).polygon;
    return holes.map((hole) => poseMapper({ x, y, rotation: degrees, mirrored })(boxCentre(boxAround(hole))));
  }

  /** Keeps a chain of exact fits from drifting. */
  private snap(space: SheetSpace, rest: Placed, near: Placed[]): Placed {
    const { orientation } = rest;
    const own = this.pieces.edgesOf(orientation);
    for (const other of near) {
      const offset = { x: rest.x - other.x, y: rest.y - other.y };
      const exact = cornerToCorner(this.pieces.edgesOf(other.orientation), own, offset, SNAP * this.engine.epsilon);
      if (exact && space.fits(orientation, other.x + exact.x, other.y + exact.y))
        return { orientation, x: other.x + exact.x, y: other.y + exact.y };
    }
    return rest;
  }

  private contact({ orientation, x, y }: Placed, near: Placed[], walls: EdgeList): number {
    const tolerance = CONTACT * this.engine.epsilon;
    const own = this.pieces.edgesOf(orientation);
    let sum = adjacency(walls, own, x, y, tolerance);
    for (const other of near) {
      const edges = this.pieces.edgesOf(other.orientation);
      sum += adjacency(edges, own, x - other.x, y - other.y, tolerance);
      this.engine.meter.charge(20 + (edges.length * own.length) / 4);
    }
    return sum;
  }
}

function leftmostStart(space: SheetSpace, orientation: Orientation): Placed[] {
  const start = space.best(orientation, ({ x, y }) => x + y / 1000);
  return start ? [{ orientation, x: start.x, y: start.y }] : [];
}

function isNew(seen: Set<number>, { x, y }: Point, epsilon: number): boolean {
  const key = Math.round(x / (CONTACT * epsilon)) * Math.SQRT1_2 + Math.round(y / (CONTACT * epsilon));
  return !seen.has(key) && Boolean(seen.add(key));
}
