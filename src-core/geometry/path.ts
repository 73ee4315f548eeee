import { arcCovers, arcOfBulge, pointOnCircle } from './arc';
import { type Box, boxAround, extendBox } from './box';
import { distance, type Point } from './point';
import { ringArea } from './ring';

/** A corner of a path. `bulge` shapes the span to the next corner, as in DXF: 0 is a line, 1 a left half circle. */
export interface Vertex extends Point {
  bulge: number;
}

/** Lines and circular arcs, end to end. A closed path does not repeat its first vertex. */
export interface Path {
  vertices: Vertex[];
  closed: boolean;
}

export function forEachSpan(path: Path, visit: (from: Vertex, to: Vertex) => void): void {
  const { vertices } = path;
  const spans = path.closed ? vertices.length : vertices.length - 1;
  for (let i = 0; i < spans; i++) visit(vertices[i], vertices[(i + 1) % vertices.length]);
}

export function polygonPath(points: readonly Point[]): Path {
  return { vertices: points.map(({ x, y }) => ({ x, y, bulge: 0 })), closed: true };
}

export function circlePath(centre: Point, radius: number): Path {
  return { vertices: [radius, -radius].map((dx) => ({ x: centre.x + dx, y: centre.y, bulge: 1 })), closed: true };
}

/** The area inside a closed path, positive when it runs counter-clockwise. */
export function pathArea(path: Path): number {
  let area = ringArea(path.vertices);
  forEachSpan(path, (from, to) => {
    if (from.bulge === 0) return;
    const { radius, sweep } = arcOfBulge(from, to, from.bulge);
    // The series avoids cancellation on nearly straight arcs.
    area += (radius * radius * (Math.abs(sweep) < 1e-3 ? sweep ** 3 / 6 : sweep - Math.sin(sweep))) / 2;
  });
  return area;
}

export function pathLength(path: Path): number {
  let length = 0;
  forEachSpan(path, (from, to) => {
    const arc = from.bulge === 0 ? null : arcOfBulge(from, to, from.bulge);
    length += arc ? arc.radius * Math.abs(arc.sweep) : distance(from, to);
  });
  return length;
}

export function pathBox(path: Path): Box {
  const box = boxAround(path.vertices);
  forEachSpan(path, (from, to) => {
    if (from.bulge === 0) return;
    const arc = arcOfBulge(from, to, from.bulge);
    for (let quarter = 0; quarter < 4; quarter++) {
      const radians = (quarter * Math.PI) / 2;
      if (!arcCovers(arc, radians)) continue;
      const extreme = pointOnCircle(arc.centre, arc.radius, radians);
      extendBox(box, extreme.x, extreme.y);
    }
  });
  return box;
}

export function reversePath<P extends Path>(path: P): P {
  const { vertices } = path;
  const reversed = vertices.map(({ x, y }, i) => ({ x, y, bulge: -(vertices.at(i - 1)?.bulge ?? 0) || 0 })).reverse();
  return { ...path, vertices: reversed };
}

/** Points on the path whose chords stay within `tolerance` of it. */
export function flattenPath(path: Path, tolerance: number): Point[] {
  const points: Point[] = [];
  forEachSpan(path, (from, to) => {
    points.push({ x: from.x, y: from.y });
    if (from.bulge === 0) return;
    const { centre, radius, start, sweep } = arcOfBulge(from, to, from.bulge);
    const step = Math.min(Math.PI / 2, Math.sqrt((8 * tolerance) / radius));
    const steps = Math.ceil(Math.abs(sweep) / step);
    for (let k = 1; k < steps; k++) points.push(pointOnCircle(centre, radius, start + (sweep * k) / steps));
  });
  const last = path.vertices.at(-1);
  if (!path.closed && last) points.push({ x: last.x, y: last.y });
  return points;
}
