// One sheet's section of the strip while it is packed, with the merged outline of its pieces and the holes in that.
import { type Box, boxAround } from '../../../src-core/geometry/box';
import { type Ring, ringArea } from '../../../src-core/geometry/ring';
import { resolveJittered } from '../../geometry/jitter';
import { insetRing } from '../../geometry/polygon';
import type { Placed } from '../../model/collider';
import type { Problem } from '../../model/problem';
import { SheetSpace } from '../../placement/sheet-space';
import type { Pieces } from '../common/pieces';
import { type Hull, hullOf } from './hull';

export interface EnclosedGap {
  ring: Ring;
  box: Box;
  area: number;
}

/** In epsilons: outlines grow by this much, so that pieces that touch close a gap. */
const OUTSET = 4;

export class OpenBin {
  readonly space: SheetSpace;
  holes: EnclosedGap[] = [];
  /** Of the true parts on it. */
  area = 0;
  /** The least area of a piece that it has had no room for. */
  refused = Infinity;
  private merged: Ring[] = [];
  private hull = hullOf([]);
  private inHull = 0;

  /** Holes with less than the `smallest` area count as filled. */
  constructor(
    private readonly problem: Problem,
    private readonly pieces: Pieces,
    private readonly smallest: number,
  ) {
    this.space = new SheetSpace(problem.engine, problem.bins[0]);
  }

  add(placed: Placed): void {
    this.space.add(placed);
    this.area += this.pieces.of(placed.orientation.collider).area;
    this.merge(placed);
  }

  /** Around all its pieces. */
  currentHull(): Hull {
    const { placed } = this.space;
    if (this.inHull === placed.length) return this.hull;
    const added = placed
      .slice(this.inHull)
      .flatMap(({ orientation, x, y }) =>
        this.pieces.edgesOf(orientation).map((corner) => ({ x: corner.x + x, y: corner.y + y })),
      );
    this.inHull = placed.length;
    return (this.hull = hullOf([...this.hull.ring, ...added]));
  }

  private merge(placed: Placed): void {
    const { engine } = this.problem;
    const { outer, holes } = this.pieces.polygonOf(placed.orientation);
    const own = [outer, ...holes].map((ring) => insetRing(ring, -OUTSET * engine.epsilon));
    const rings = resolveJittered(engine.epsilon, (loops, jitter) => {
      const draw = (ring: Ring, dx: number, dy: number): void => {
        for (const { x, y } of ring) loops.add(x + dx + jitter.next(), y + dy + jitter.next());
        loops.close();
        engine.meter.charge(10 * ring.length);
      };
      for (const ring of this.merged) draw(ring, 0, 0);
      for (const ring of own) draw(ring, placed.x, placed.y);
      return true;
    });
    // Holes only set the order in which places are tried, so an outline that cannot be resolved does no harm.
    if (!rings) return;
    this.merged = [];
    this.holes = [];
    for (const ring of rings) {
      const area = -ringArea(ring);
      if (area < 0 || area >= this.smallest) this.merged.push(ring);
      if (area >= this.smallest) this.holes.push({ ring, area, box: boxAround(ring) });
    }
  }
}
