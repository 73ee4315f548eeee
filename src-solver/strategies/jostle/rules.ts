// The placing rules: bottom left (BL), minimum length (ML) and maximum utilisation (MU).
import { boxHeight, boxWidth } from '../../../src-core/geometry/box';
import { ringContains } from '../../../src-core/geometry/ring';
import type { Engine } from '../../engine/engine';
import type { Orientation, Placed } from '../../model/collider';
import type { Pieces } from '../common/pieces';
import { type Hull, hullOf, jointArea } from './hull';
import type { EnclosedGap, OpenBin } from './open-bin';

/** 1 packs from the left, and -1 from the right. */
export type Direction = 1 | -1;

/** Lengths, of which the least wins: `rank` first, then the others in turn. */
export interface RankedPlacement extends Placed {
  rank: number;
  near: number;
  low: number;
  far: number;
}

/** In epsilons: lengths this near are a tie. */
const TIE = 50;
const HULLS_KEPT = 10_000;

/** How far from the starting end the piece begins and ends, but for a constant. */
function nearEnd({ box }: Orientation, x: number, direction: Direction): number {
  return direction > 0 ? x + box.minX : -x - box.maxX;
}

export function farEnd(orientation: Orientation, x: number, direction: Direction): number {
  return nearEnd(orientation, x, direction) + boxWidth(orientation.box);
}

export class Rule {
  private readonly hulls = new Map<Orientation, Hull>();
  private readonly tie: number;

  constructor(
    private readonly engine: Engine,
    private readonly pieces: Pieces,
    private readonly name: string,
  ) {
    this.tie = TIE * engine.epsilon;
  }

  /** The better of `best` and this orientation's best place in the bin, or in one hole of it. */
  improve(
    best: RankedPlacement | null,
    openBin: OpenBin,
    orientation: Orientation,
    direction: Direction,
    hole?: EnclosedGap,
  ): RankedPlacement | null {
    const { box } = orientation;
    if (hole && (boxWidth(box) > boxWidth(hole.box) + this.tie || boxHeight(box) > boxHeight(hole.box) + this.tie))
      return best;
    const { segments } = openBin.space.region(orientation);
    if (segments.length === 0) return best;
    // MU's ratio has the same numerator everywhere in a bin, so the least hull has the greatest utilisation.
    const hulls = this.name === 'mu' && openBin.area > 0 ? [openBin.currentHull(), this.hullOf(orientation)] : null;
    const width = boxHeight(openBin.space.room);
    for (const { x1: x, y1: y } of segments) {
      if (hole && !this.liesIn(hole, orientation, x, y)) continue;
      const near = nearEnd(orientation, x, direction);
      const far = near + boxWidth(box);
      const rank = hulls ? jointArea(hulls[0], hulls[1], x, y) / width : this.name === 'ml' ? far : 0;
      if (best && rank > best.rank + this.tie) continue;
      const spot = { orientation, x, y, rank, near, low: y + box.minY, far };
      if ((!best || this.beats(spot, best)) && openBin.space.fits(orientation, x, y)) best = spot;
    }
    this.engine.meter.charge(segments.length * (hulls ? hulls[0].ring.length + hulls[1].ring.length : 2));
    return best;
  }

  private beats(a: RankedPlacement, b: RankedPlacement): boolean {
    if (Math.abs(a.rank - b.rank) > this.tie) return a.rank < b.rank;
    if (Math.abs(a.near - b.near) > this.tie) return a.near < b.near;
    if (Math.abs(a.low - b.low) > this.tie) return a.low < b.low;
    return a.far < b.far - this.tie;
  }

  /** A piece that overlaps nothing is wholly inside or outside, so one point just within its edge tells. */
  private liesIn({ ring }: EnclosedGap, orientation: Orientation, x: number, y: number): boolean {
    const [edge] = this.pieces.edgesOf(orientation);
    return ringContains(ring, {
      x: x + edge.x + (edge.ux * edge.length) / 2 - edge.uy * this.tie,
      y: y + edge.y + (edge.uy * edge.length) / 2 + edge.ux * this.tie,
    });
  }

  private hullOf(orientation: Orientation): Hull {
    let hull = this.hulls.get(orientation);
    if (hull) return hull;
    if (this.hulls.size >= HULLS_KEPT) this.hulls.clear();
    this.hulls.set(orientation, (hull = hullOf(this.pieces.polygonOf(orientation).outer)));
    return hull;
  }
}
