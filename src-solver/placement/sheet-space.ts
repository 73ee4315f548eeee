// A sheet being filled part by part, with exact answers to "where can this go?".
import type { Box } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import type { Engine } from '../engine/engine';
import type { Bin } from '../model/bin';
import { innerFit, type Orientation, type Placed } from '../model/collider';
import type { Sheet } from '../model/plan';
import { FreeRegion } from './free-region';

export class SheetSpace {
  /** Only `add` changes it. */
  readonly placed: Placed[];
  private readonly blockers: Placed[];
  private readonly regions = new Map<Orientation, FreeRegion>();
  private parent?: { space: SheetSpace; parts: number };

  /** Give a roll a `room` of a sensible length: positions along an endless one lose precision. */
  constructor(
    private readonly engine: Engine,
    readonly bin: Bin,
    placed: readonly Placed[] = [],
    readonly room: Box = bin.room,
  ) {
    this.placed = [...placed];
    this.blockers = [...bin.obstacles, ...placed];
  }

  /** Cheap: what has been worked out is shared. */
  copy(): SheetSpace {
    const copy = new SheetSpace(this.engine, this.bin, this.placed, this.room);
    for (const [orientation, region] of this.regions) copy.regions.set(orientation, region.copy());
    return copy;
  }

  /** This sheet with one more part, for a look ahead. While this one is unchanged, all its trials share its work. */
  trial(placed: Placed): SheetSpace {
    const trial = new SheetSpace(this.engine, this.bin, this.placed, this.room);
    trial.parent = { space: this, parts: this.placed.length };
    trial.add(placed);
    return trial;
  }

  toSheet(count = 1): Sheet {
    return { bin: this.bin, count, placed: [...this.placed] };
  }

  add(placed: Placed): void {
    this.placed.push(placed);
    this.blockers.push(placed);
  }

  /** Brought up to date only when asked for, and only by the parts added since. */
  region(orientation: Orientation): FreeRegion {
    let region = this.regions.get(orientation);
    if (!region) this.regions.set(orientation, (region = this.firstRegion(orientation)));
    region.catchUp(this.blockers);
    return region;
  }

  /** Whether a position is inside the room and clear of everything. */
  fits(orientation: Orientation, x: number, y: number): boolean {
    const { engine } = this;
    const { touch } = engine;
    const { minX, minY, maxX, maxY } = innerFit(orientation, this.room);
    if (x < minX - touch || x > maxX + touch || y < minY - touch || y > maxY + touch) return false;
    // The newest parts are the likeliest to be in the way.
    for (let i = this.blockers.length - 1; i >= 0; i--)
      if (engine.collisions.depth(orientation, x, y, this.blockers[i]) > touch) return false;
    return true;
  }

  /** The corner of the free region with the least `rank` that `fits`, or null when the orientation has no room. */
  best(orientation: Orientation, rank: (position: Point) => number): (Placed & { rank: number }) | null {
    let best = null as (Placed & { rank: number }) | null;
    const ranked = this.region(orientation)
      .corners()
      .map(({ x, y }) => ({ orientation, x, y, rank: rank({ x, y }) }));
    for (const one of ranked) if (!best || one.rank < best.rank) best = one;
    if (!best || this.fits(orientation, best.x, best.y)) return best;
    return ranked.sort((a, b) => a.rank - b.rank).find(({ x, y }) => this.fits(orientation, x, y)) ?? null;
  }

  private firstRegion(orientation: Orientation): FreeRegion {
    const { parent } = this;
    if (parent && parent.space.placed.length === parent.parts) return parent.space.region(orientation).copy();
    return new FreeRegion(this.engine, orientation, this.room);
  }
}
