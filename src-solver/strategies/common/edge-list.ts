// Outlines as lists of edges, for the methods that lay edge to edge.
import { distance, distanceToSegment, type Point } from '../../../src-core/geometry/point';
import { type Ring, ringArea } from '../../../src-core/geometry/ring';
import { type Polygon, polygonOfRings } from '../../geometry/polygon';

/** Leaves a corner in a unit direction, with the material on its left. */
export interface Edge extends Readonly<Point> {
  readonly ux: number;
  readonly uy: number;
  readonly length: number;
}

export type EdgeList = readonly Edge[];

const NO_OFFSET: Point = { x: 0, y: 0 };

export function edgesOf(rings: readonly Ring[]): EdgeList {
  return rings.flatMap((ring) =>
    ring.map((from, i) => {
      const to = ring[(i + 1) % ring.length];
      const length = distance(from, to);
      return { x: from.x, y: from.y, ux: (to.x - from.x) / length, uy: (to.y - from.y) / length, length };
    }),
  );
}

export function pointAlong({ x, y, ux, uy }: Edge, along: number, offset = NO_OFFSET): Point {
  return { x: x + along * ux + offset.x, y: y + along * uy + offset.y };
}

/** The offset, within `reach` of the one given, that puts a corner of `moving` on one of `fixed`. */
export function cornerToCorner(fixed: EdgeList, moving: EdgeList, { x, y }: Point, reach: number): Point | null {
  for (const a of fixed)
    for (const b of moving)
      if (Math.abs(a.x - b.x - x) < reach && Math.abs(a.y - b.y - y) < reach) return { x: a.x - b.x, y: a.y - b.y };
  return null;
}

/** The outline of two edge lists that meet without overlapping. Null unless they share some length of edge. */
export function weld(fixed: EdgeList, moving: EdgeList, offset: Point, tolerance: number): Polygon | null {
  const corners: Point[] = [];
  const indexOf = (point: Point): number => {
    const index = corners.findIndex((corner) => distance(corner, point) < tolerance);
    return index < 0 ? corners.push(point) - 1 : index;
  };
  const edges = [...fixed, ...moving.map((edge) => ({ ...edge, x: edge.x + offset.x, y: edge.y + offset.y }))];
  const ends = edges.map((edge) => [indexOf(pointAlong(edge, 0)), indexOf(pointAlong(edge, edge.length))]);
  const exits = corners.map((): number[] => []);
  edges.forEach((edge, k) => {
    const stops = [ends[k][0], ...cornersWithin(edge, corners, tolerance), ends[k][1]];
    for (let i = 1; i < stops.length; i++) {
      // A shared length is walked once each way, and the two cancel.
      const back = exits[stops[i]].indexOf(stops[i - 1]);
      if (back >= 0) exits[stops[i]].splice(back, 1);
      else exits[stops[i - 1]].push(stops[i]);
    }
  });
  const rings: Ring[] = [];
  for (let first = 0; first < corners.length; first++) {
    const ring: Ring = [];
    for (let at = exits[first].pop(); at !== undefined; at = exits[at].pop()) ring.push(corners[at]);
    const bends = ring.filter(
      (corner, i) => !isBetween(corner, ring.at(i - 1), ring[(i + 1) % ring.length], tolerance),
    );
    if (bends.length > 2) rings.push(bends);
  }
  return rings.filter((ring) => ringArea(ring) > 0).length === 1 ? polygonOfRings(rings, 0) : null;
}

/** Those that lie on the edge between its ends, in order. */
function cornersWithin({ x, y, ux, uy, length }: Edge, corners: Point[], tolerance: number): number[] {
  const along = (index: number): number => (corners[index].x - x) * ux + (corners[index].y - y) * uy;
  const within: number[] = [];
  for (let index = 0; index < corners.length; index++) {
    const across = (corners[index].y - y) * ux - (corners[index].x - x) * uy;
    if (Math.abs(across) < tolerance && along(index) > tolerance && along(index) < length - tolerance)
      within.push(index);
  }
  return within.sort((a, b) => along(a) - along(b));
}

function isBetween(point: Point, from: Point | undefined, to: Point, tolerance: number): boolean {
  return distanceToSegment(point, from ?? to, to) < tolerance;
}
