// Where one orientation can go on a sheet, exactly: the boundary of its inner-fit box less all no-fit polygons.
import { type Box, boxAround, extendBox } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import type { Engine } from '../engine/engine';
import { fitsRoom, innerFit, type Orientation, type Placed } from '../model/collider';
import { EPSILONS } from '../tolerances';
import { crossings, type FreeSegment, misses, portion, pressInto } from './free-segment';

export type { FreeSegment };

/** Where a piece is tested. In a drawing of round numbers its middle often lies on some other edge. */
const SAMPLE = Math.SQRT2 - 1;

export class FreeRegion {
  /** Replaced, never changed, so copies of a region share it. */
  segments: readonly FreeSegment[] = [];
  /** How many of the sheet's parts it has taken account of. */
  private seen = 0;
  /** Around the segments, and so around every free position, with the tolerance to spare. */
  private bounds: Box;
  private readonly tolerance: number;

  constructor(
    private readonly engine: Engine,
    readonly orientation: Orientation,
    private readonly room: Box,
    original?: FreeRegion,
  ) {
    this.tolerance = EPSILONS.onEdge * engine.epsilon;
    this.segments = original?.segments ?? wallsOf(orientation, room, engine.touch);
    this.bounds = original?.bounds ?? boundsOf(this.segments, this.tolerance);
    this.seen = original?.seen ?? 0;
  }

  copy(): FreeRegion {
    return new FreeRegion(this.engine, this.orientation, this.room, this);
  }

  /** `blockers` must only ever grow at its end. */
  catchUp(blockers: readonly Placed[]): void {
    for (; this.seen < blockers.length && this.segments.length > 0; this.seen++)
      if (reaches(this.orientation, blockers[this.seen], this.bounds)) this.subtract(blockers, this.seen);
  }

  /** The ends of the segments, each once. Every best position by a linear rule is among them. */
  corners(): Point[] {
    const corners: Point[] = [];
    const seen = new Set<number>();
    const { minX, minY } = this.bounds;
    const grain = EPSILONS.samePosition * this.engine.epsilon;
    const add = (x: number, y: number): void => {
      const key = Math.round((x - minX) / grain) * 0.7310585786 + Math.round((y - minY) / grain);
      if (!seen.has(key)) corners.push({ x, y });
      seen.add(key);
    };
    for (const { x1, y1, x2, y2 } of this.segments) {
      add(x1, y1);
      add(x2, y2);
    }
    return corners;
  }

  private subtract(blockers: readonly Placed[], index: number): void {
    const { engine, orientation, tolerance, segments } = this;
    const reach = reachOf(orientation, blockers[index]);
    const edges = this.edgesAround(blockers[index], reach);
    const edgeCuts = new Array<number[] | undefined>(edges.length);
    const kept: FreeSegment[] = [];
    const newcomer = [blockers[index]];
    for (const segment of segments) {
      if (misses(segment.x1, segment.y1, segment.x2, segment.y2, reach)) kept.push(segment);
      else this.keepFree(segment, crossings(segment, edges, edgeCuts, tolerance), newcomer, kept);
    }
    const near: Placed[] = [];
    for (let i = 0; i < index; i++) if (reaches(orientation, blockers[i], reach)) near.push(blockers[i]);
    const fresh: FreeSegment[] = [];
    for (let i = 0; i < edges.length; i++) this.keepFree(edges[i], edgeCuts[i], near, fresh);
    // An edge that runs along a slot of no width meets no segment there to cut it, so its ends are checked too.
    for (const piece of fresh)
      if (this.isFree(piece, 0, near, engine.touch) && this.isFree(piece, 1, near, engine.touch)) kept.push(piece);
    engine.meter.charge(20 + (segments.length + index) / 2 + 4 * edges.length);
    this.segments = kept;
    this.bounds = boundsOf(kept, tolerance);
  }

  /** The edges of the no-fit polygon that may meet the region. Parts whose true boxes are apart are always clear. */
  private edgesAround(blocker: Placed, reach: Box): FreeSegment[] {
    const numbers = this.engine.collisions.fields.edges(this.orientation, blocker.orientation);
    const edges: FreeSegment[] = [];
    for (let at = 0; at < numbers.length; at += 4) {
      const x1 = numbers[at] + blocker.x;
      const y1 = numbers[at + 1] + blocker.y;
      const x2 = numbers[at + 2] + blocker.x;
      const y2 = numbers[at + 3] + blocker.y;
      if (!holds(reach, x1, y1) || !holds(reach, x2, y2)) pressInto(reach, { x1, y1, x2, y2 }, edges);
      else if (!misses(x1, y1, x2, y2, this.bounds)) edges.push({ x1, y1, x2, y2 });
    }
    return edges;
  }

  /** Between two cuts a piece is wholly free or wholly blocked. Free pieces that follow each other stay one. */
  private keepFree(segment: FreeSegment, cuts: number[] | undefined, others: Placed[], kept: FreeSegment[]): void {
    const count = cuts?.length ?? 0;
    let freeFrom = -1;
    for (let i = 0, from = 0; i <= count; i++) {
      const to = cuts && i < count ? cuts[i] : 1;
      if (this.isFree(segment, from + SAMPLE * (to - from), others, this.tolerance))
        freeFrom = freeFrom < 0 ? from : freeFrom;
      else if (freeFrom >= 0) {
        kept.push(portion(segment, freeFrom, from));
        freeFrom = -1;
      }
      from = to;
    }
    if (freeFrom >= 0) kept.push(freeFrom === 0 ? segment : portion(segment, freeFrom, 1));
  }

  private isFree({ x1, y1, x2, y2 }: FreeSegment, share: number, others: Placed[], tolerance: number): boolean {
    const x = x1 + share * (x2 - x1);
    const y = y1 + share * (y2 - y1);
    if (!holds(this.bounds, x, y)) return false;
    for (let i = 0; i < others.length; i++) {
      const other = others[i];
      if (this.engine.collisions.depth(this.orientation, x, y, other) <= tolerance) continue;
      // The next point is likely to be inside the same one.
      others[i] = others[0];
      others[0] = other;
      return false;
    }
    return true;
  }
}

function wallsOf(orientation: Orientation, room: Box, touch: number): FreeSegment[] {
  if (!fitsRoom(orientation, room, touch)) return [];
  const { minX, minY, maxX, maxY } = innerFit(orientation, room);
  const right = Math.max(minX, maxX);
  const top = Math.max(minY, maxY);
  return [
    { x1: minX, y1: minY, x2: minX, y2: top },
    { x1: minX, y1: top, x2: right, y2: top },
    { x1: right, y1: top, x2: right, y2: minY },
    { x1: right, y1: minY, x2: minX, y2: minY },
  ];
}

function boundsOf(segments: readonly FreeSegment[], tolerance: number): Box {
  const bounds = boxAround([]);
  for (const { x1, y1, x2, y2 } of segments) {
    extendBox(bounds, Math.min(x1, x2) - tolerance, Math.min(y1, y2) - tolerance);
    extendBox(bounds, Math.max(x1, x2) + tolerance, Math.max(y1, y2) + tolerance);
  }
  return bounds;
}

/** The positions at which the two boxes meet. */
function reachOf({ box }: Orientation, { orientation: { box: other }, x, y }: Placed): Box {
  return {
    minX: x + other.minX - box.maxX,
    minY: y + other.minY - box.maxY,
    maxX: x + other.maxX - box.minX,
    maxY: y + other.maxY - box.minY,
  };
}

/** Whether the two boxes meet at any of these positions. */
function reaches({ box }: Orientation, { orientation: { box: other }, x, y }: Placed, positions: Box): boolean {
  return (
    x + other.minX - box.maxX <= positions.maxX &&
    x + other.maxX - box.minX >= positions.minX &&
    y + other.minY - box.maxY <= positions.maxY &&
    y + other.maxY - box.minY >= positions.minY
  );
}

function holds(box: Box, x: number, y: number): boolean {
  return x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
}
