// Joins neighbours that make a convex piece with no holes, so that they stay together while they are jostled.
import { boxesMeet } from '../../../src-core/geometry/box';
import { convexHull, ringArea } from '../../../src-core/geometry/ring';
import { fitsRoom, type Orientation, type Placed, placedBox } from '../../model/collider';
import type { Problem } from '../../model/problem';
import { cornerToCorner } from '../common/edge-list';
import type { Pieces } from '../common/pieces';

/** In epsilons: corners this near are meant to meet. */
const SNAP = 200;
const JOINS_KEPT = 200_000;

export class Joiner {
  private readonly known = new Map<string, Orientation | null>();

  constructor(
    private readonly problem: Problem,
    private readonly pieces: Pieces,
  ) {}

  /** One sheet's pieces after one scan, in which each joins at most one other. */
  joinPairs(placed: readonly Placed[]): Placed[] {
    const waiting = [...placed];
    const result: Placed[] = [];
    for (let first; (first = waiting.pop());) {
      let joined: Placed | null = null;
      for (let i = 0; i < waiting.length && !joined; i++)
        if ((joined = this.join(first, waiting[i]))) waiting.splice(i, 1);
      result.push(joined ?? first);
    }
    return result;
  }

  private join(a: Placed, b: Placed): Placed | null {
    const { pieces, known } = this;
    const { epsilon, orientations } = this.problem.engine;
    if (!boxesMeet(placedBox(a), placedBox(b), SNAP * epsilon) || orientations.nearlyFull) return null;
    const apart = { x: b.x - a.x, y: b.y - a.y };
    const offset = cornerToCorner(pieces.edgesOf(a.orientation), pieces.edgesOf(b.orientation), apart, SNAP * epsilon);
    if (!offset) return null;
    const key = [
      a.orientation.id,
      b.orientation.id,
      Math.round(offset.x / epsilon),
      Math.round(offset.y / epsilon),
    ].join();
    if (known.size >= JOINS_KEPT) known.clear();
    if (!known.has(key)) known.set(key, this.convexUnion(a.orientation, { orientation: b.orientation, ...offset }));
    const orientation = known.get(key);
    return orientation
      ? { orientation, x: a.x + orientation.collider.origin.x, y: a.y + orientation.collider.origin.y }
      : null;
  }

  private convexUnion(fixed: Orientation, moving: Placed): Orientation | null {
    const { pieces } = this;
    const { engine, bins } = this.problem;
    if (pieces.of(fixed.collider).priority !== pieces.of(moving.orientation.collider).priority) return null;
    const outline = pieces.weld(fixed, moving);
    if (!outline || outline.holes.length > 0) return null;
    if (ringArea(convexHull(outline.outer)) > ringArea(outline.outer) * (1 + 1e-6)) return null;
    if (engine.collisions.depth(fixed, 0, 0, moving) > engine.touch) return null;
    const joined = engine.orientations.orient(pieces.join(fixed, moving, outline).collider, 0);
    return fitsRoom(joined, bins[0].room, engine.touch) ? joined : null;
  }
}
