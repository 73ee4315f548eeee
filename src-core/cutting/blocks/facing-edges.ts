// Finds the straight edges of outlines that face each other across a gap.
import { type Box, boxAround } from '../../geometry/box';
import { boxSearch } from '../../geometry/box-search';
import type { Path, Vertex } from '../../geometry/path';
import { distance, distanceToSegment, type Point } from '../../geometry/point';
import { withMaterialOnLeft } from '../contours';

/** In millimetres: how far from one kerf the gap of a shared edge may be. Each part is off by half of it. */
export const GAP_TOLERANCE = 0.002;
/** A corner this near to the line between its neighbours is no corner. */
const IN_LINE = 1e-5;

/** A straight span of an outline, with the material on its left. */
export interface StraightEdge {
  /** The index of its outline. */
  owner: number;
  /** The index of its first vertex. */
  span: number;
  from: Point;
  to: Point;
  length: number;
  /** Of length 1, from `from` to `to`. */
  along: Point;
  box: Box;
}

/** Two parallel edges with their outer sides towards each other. */
export interface Facing {
  first: StraightEdge;
  second: StraightEdge;
  /** The stretch of `first` that `second` lies across from, as distances from its start. */
  start: number;
  end: number;
  gap: number;
}

const joinedOutlines = new WeakMap<Path, Path>();

/** Counter-clockwise, and with one span for each straight edge, however many it was drawn with. */
export function wholeEdgeOutline(outline: Path): Path {
  let joined = joinedOutlines.get(outline);
  if (!joined) joinedOutlines.set(outline, (joined = joinStraightSpans(withMaterialOnLeft(outline, 'outline'))));
  return joined;
}

export function joinStraightSpans<P extends Path>(contour: P): P {
  const { vertices } = contour;
  const kept: Vertex[] = [];
  vertices.forEach((vertex, i) => {
    const before = kept.at(-1) ?? vertices[vertices.length - 1];
    const after = vertices[i + 1] ?? kept[0];
    const straight = before.bulge === 0 && vertex.bulge === 0;
    if (!straight || !after || distanceToSegment(vertex, before, after) > IN_LINE) kept.push(vertex);
  });
  return { ...contour, vertices: kept };
}

export function straightEdges({ vertices }: Path, owner: number, shortest: number): StraightEdge[] {
  const edges: StraightEdge[] = [];
  vertices.forEach((from, span) => {
    const to = vertices[(span + 1) % vertices.length];
    const length = distance(from, to);
    if (from.bulge !== 0 || length < shortest - GAP_TOLERANCE) return;
    const along = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
    edges.push({ owner, span, from, to, length, along, box: boxAround([from, to]) });
  });
  return edges;
}

/** The point `at` this distance from the edge's start, and `out` from the material. */
export function besideEdge({ from, along }: StraightEdge, at: number, out: number): Point {
  return { x: from.x + along.x * at + along.y * out, y: from.y + along.y * at - along.x * out };
}

export function distanceAlong({ from, along }: StraightEdge, { x, y }: Point): number {
  return (x - from.x) * along.x + (y - from.y) * along.y;
}

export function distanceOut({ from, along }: StraightEdge, { x, y }: Point): number {
  return (x - from.x) * along.y - (y - from.y) * along.x;
}

/** Null unless the edges face each other for at least `shortest`. The gap is negative where they have passed. */
export function facing(first: StraightEdge, second: StraightEdge, shortest: number): Facing | null {
  const [near, far] = [distanceAlong(first, second.to), distanceAlong(first, second.from)];
  const [start, end] = [Math.max(0, near), Math.min(first.length, far)];
  if (end - start < shortest - GAP_TOLERANCE) return null;
  const nearGap = distanceOut(first, second.to);
  const slope = (distanceOut(first, second.from) - nearGap) / (far - near);
  if (Math.abs(slope) * (end - start) > GAP_TOLERANCE / 2) return null;
  return { first, second, start, end, gap: nearGap + slope * ((start + end) / 2 - near) };
}

export function isKerfApart({ gap }: Facing, kerf: number): boolean {
  return Math.abs(gap - kerf) <= 0.75 * GAP_TOLERANCE;
}

/** Gives a search for the edges of other outlines that face an edge, across a gap of at most `reach`. */
export function facingSearch(edges: StraightEdge[], shortest: number): (edge: StraightEdge, reach: number) => Facing[] {
  const search = boxSearch(edges);
  return (edge, reach) => {
    const found: Facing[] = [];
    for (const i of search(edge.box, reach + GAP_TOLERANCE)) {
      const pair = edges[i].owner !== edge.owner && facing(edge, edges[i], shortest);
      if (pair && pair.gap >= 0 && pair.gap <= reach + GAP_TOLERANCE) found.push(pair);
    }
    return found;
  };
}

/** Each pair of edges that face each other one kerf apart, once. */
export function kerfFacings(edges: StraightEdge[], kerf: number, shortest: number): Facing[] {
  const search = facingSearch(edges, shortest);
  return edges.flatMap((edge) =>
    search(edge, kerf).filter((pair) => pair.second.owner > edge.owner && isKerfApart(pair, kerf)),
  );
}
