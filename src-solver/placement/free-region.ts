// Where one orientation can go on a sheet, exactly: the boundary of its inner-fit box less all no-fit polygons.
import type { Box } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import type { Catalogue } from '../model/catalogue';
import { fitsRoom, innerFit, type Orientation, type Placed } from '../model/figure';

/** A stretch of positions at which the orientation touches something and overlaps nothing. */
export interface Stretch {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

export class FreeRegion {
  /** Replaced, never changed, so copies of a region share it. */
  stretches: readonly Stretch[] = [];
  /** How many of the sheet's parts it has taken account of. */
  private seen = 0;
  private readonly fit: Box;

  constructor(
    private readonly catalogue: Catalogue,
    readonly orientation: Orientation,
    private readonly room: Box,
  ) {
    const { minX, minY, maxX, maxY } = innerFit(orientation, room);
    this.fit = { minX, minY, maxX: Math.max(minX, maxX), maxY: Math.max(minY, maxY) };
    const [right, top] = [this.fit.maxX, this.fit.maxY];
    if (!fitsRoom(orientation, room, catalogue.touch)) return;
    this.stretches = [
      { x1: minX, y1: minY, x2: right, y2: minY },
      { x1: right, y1: minY, x2: right, y2: top },
      { x1: minX, y1: top, x2: right, y2: top },
      { x1: minX, y1: minY, x2: minX, y2: top },
    ];
  }

  copy(): FreeRegion {
    const copy = new FreeRegion(this.catalogue, this.orientation, this.room);
    [copy.stretches, copy.seen] = [this.stretches, this.seen];
    return copy;
  }

  /** `blockers` must only ever grow at its end. */
  catchUp(blockers: readonly Placed[]): void {
    for (; this.seen < blockers.length && this.stretches.length > 0; this.seen++) this.subtract(blockers, this.seen);
  }

  /** The ends of the stretches, each once. Every best position by a linear rule is among them. */
  corners(): Point[] {
    const corners: Point[] = [];
    const seen = new Set<number>();
    const grain = 8 * this.catalogue.slack;
    const add = (x: number, y: number): void => {
      const key = Math.round((x - this.fit.minX) / grain) * 0.7310585786 + Math.round((y - this.fit.minY) / grain);
      if (!seen.has(key)) corners.push({ x, y });
      seen.add(key);
    };
    for (const { x1, y1, x2, y2 } of this.stretches) {
      add(x1, y1);
      add(x2, y2);
    }
    return corners;
  }

  private subtract(blockers: readonly Placed[], index: number): void {
    const { catalogue, orientation, fit } = this;
    const blocker = blockers[index];
    const reach = reachOf(orientation, blocker);
    const edges = catalogue.fields.edges(orientation, blocker.orientation);
    for (let at = 0; at < edges.length; at += 2) {
      const [x, y] = [(edges[at] += blocker.x), (edges[at + 1] += blocker.y)];
      if (x < reach.minX) reach.minX = x;
      if (x > reach.maxX) reach.maxX = x;
      if (y < reach.minY) reach.minY = y;
      if (y > reach.maxY) reach.maxY = y;
    }
    const kept: Stretch[] = [];
    const edgeCuts: (number[] | undefined)[] = [];
    const clearsBlocker = (x: number, y: number): boolean =>
      catalogue.depth(orientation, x, y, blocker) <= catalogue.touch;
    for (const stretch of this.stretches) {
      if (misses(stretch, reach)) kept.push(stretch);
      else keepFreePieces(stretch, crossings(stretch, edges, edgeCuts), clearsBlocker, kept);
    }

    const near = blockers.filter((other, i) => i < index && meet(reachOf(orientation, other), reach));
    const isFree = (x: number, y: number): boolean => {
      if (x < fit.minX || x > fit.maxX || y < fit.minY || y > fit.maxY) return false;
      const hit = near.findIndex((other) => catalogue.depth(orientation, x, y, other) > catalogue.touch);
      // The next point is likely to be inside the same one.
      if (hit > 0) [near[0], near[hit]] = [near[hit], near[0]];
      return hit < 0;
    };
    for (let at = 0; at < edges.length; at += 4)
      keepFreePieces(
        { x1: edges[at], y1: edges[at + 1], x2: edges[at + 2], y2: edges[at + 3] },
        edgeCuts[at / 4] ?? [],
        isFree,
        kept,
      );
    catalogue.charge(20 + (this.stretches.length + index) / 2 + edges.length);
    this.stretches = kept;
  }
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

function meet(a: Box, b: Box): boolean {
  return a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;
}

function misses({ x1, y1, x2, y2 }: Stretch, box: Box): boolean {
  return (
    (x1 < box.minX && x2 < box.minX) ||
    (x1 > box.maxX && x2 > box.maxX) ||
    (y1 < box.minY && y2 < box.minY) ||
    (y1 > box.maxY && y2 > box.maxY)
  );
}

/** Where the edges cross the stretch, as shares of its length. Notes the same for each edge in `edgeCuts`. */
function crossings({ x1, y1, x2, y2 }: Stretch, edges: number[], edgeCuts: (number[] | undefined)[]): number[] {
  const cuts: number[] = [];
  const [dx, dy] = [x2 - x1, y2 - y1];
  for (let at = 0; at < edges.length; at += 4) {
    const sideFrom = dx * (edges[at + 1] - y1) - dy * (edges[at] - x1);
    const sideTo = dx * (edges[at + 3] - y1) - dy * (edges[at + 2] - x1);
    if (sideFrom > 0 === sideTo > 0) continue;
    const share = sideFrom / (sideFrom - sideTo);
    const x = edges[at] + share * (edges[at + 2] - edges[at]);
    const y = edges[at + 1] + share * (edges[at + 3] - edges[at + 1]);
    const along = ((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy);
    if (along < -1e-9 || along > 1 + 1e-9) continue;
    if (along > 0 && along < 1) cuts.push(along);
    (edgeCuts[at / 4] ??= []).push(share);
  }
  return cuts;
}

/** Between two cuts a piece is wholly free or wholly blocked. */
function keepFreePieces(
  stretch: Stretch,
  cuts: number[],
  isFree: (x: number, y: number) => boolean,
  kept: Stretch[],
): void {
  const { x1, y1, x2, y2 } = stretch;
  if (cuts.length === 0) {
    if (isFree((x1 + x2) / 2, (y1 + y2) / 2)) kept.push(stretch);
    return;
  }
  let from = 0;
  for (const to of [...cuts.sort((a, b) => a - b), 1]) {
    const middle = (from + to) / 2;
    if (isFree(x1 + middle * (x2 - x1), y1 + middle * (y2 - y1)))
      kept.push({
        x1: x1 + from * (x2 - x1),
        y1: y1 + from * (y2 - y1),
        x2: x1 + to * (x2 - x1),
        y2: y1 + to * (y2 - y1),
      });
    from = to;
  }
}
