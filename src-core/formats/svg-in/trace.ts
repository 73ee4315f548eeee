// A subpath as lines and arcs in millimetres. Circular arcs stay exact, and other curves are fitted.
import { fitArcs } from '../../drawing/fit-arcs';
import { MAX_COORDINATE, Refusal } from '../../drawing/limits';
import { SAME_POINT } from '../../drawing/tolerance';
import { FULL_TURN } from '../../geometry/arc';
import type { Path, Vertex } from '../../geometry/path';
import { distance, type Point, turn } from '../../geometry/point';
import { SAVE_AGAIN } from './limits';
import type { Cubic, EllipticArc, Subpath } from './path-data';
import { type Matrix, transformPoint, transformVector } from './transform';

/** Millimetres. Shorter steps are rounding, and an ellipse whose axes differ by less is a circle. */
const NEGLIGIBLE = SAME_POINT / 10;
/** Of a Bézier's parameter. */
const LEAST_STRETCH = 1e-4;

type Controls = [Point, Point, Point, Point];

/** Null where nothing of it has any length. */
export function traceSubpath({ start, segments, closed }: Subpath, matrix: Matrix): Path | null {
  const place = (point: Point): Point => inRange(transformPoint(matrix, point));
  const vertices: Vertex[] = [];
  let at = place(start);
  // Béziers that follow on are fitted together, so that one arc can cover several.
  let curves: Controls[] = [];
  const append = (added: Vertex[]): void => added.forEach((vertex) => vertices.push(vertex));
  const endCurves = (): void => {
    if (curves.length > 0) append(fitCubics(curves));
    curves = [];
  };
  for (const segment of segments) {
    const to = place(segment.to);
    const controls = segment.kind === 'cubic' ? controlsOf(at, segment, place) : null;
    if (controls && controls.some((point) => distance(point, at) > NEGLIGIBLE)) curves.push(controls);
    else if (segment.kind === 'arc' || distance(at, to) > NEGLIGIBLE) {
      endCurves();
      append(segment.kind === 'arc' ? arcVertices(at, segment, matrix) : [{ ...at, bulge: 0 }]);
    } else continue;
    at = to;
  }
  endCurves();
  if (vertices.length === 0) return null;
  const returns = distance(at, vertices[0]) <= SAME_POINT && vertices.length > 1;
  if (!returns) vertices.push({ ...at, bulge: 0 });
  return { vertices, closed: (closed || returns) && (vertices.length > 2 || vertices.some(({ bulge }) => bulge)) };
}

function inRange(point: Point): Point {
  if (Math.abs(point.x) + Math.abs(point.y) < MAX_COORDINATE) return point;
  throw new Refusal(`one of its shapes lies impossibly far away. ${SAVE_AGAIN}`);
}

function controlsOf(from: Point, { first, second, to }: Cubic, place: (point: Point) => Point): Controls {
  return [from, place(first), place(second), place(to)];
}

function fitCubics(curves: Controls[]): Vertex[] {
  const breaks = curves.flatMap((controls, i) => [i, ...reversals(controls).map((t) => i + t)]);
  return fittedVertices([...breaks, curves.length], (parameter) => {
    const index = Math.min(Math.floor(parameter), curves.length - 1);
    const controls = curves[index];
    const t = parameter - index;
    const s = 1 - t;
    const a = s * s * s;
    const b = 3 * s * s * t;
    const c = 3 * s * t * t;
    const d = t * t * t;
    return {
      x: a * controls[0].x + b * controls[1].x + c * controls[2].x + d * controls[3].x,
      y: a * controls[0].y + b * controls[1].y + c * controls[2].y + d * controls[3].y,
    };
  });
}

/** Where a curve that doubles back turns round along x or y. Sampling alone can step over the tip of a cusp. */
function reversals([p, q, r, s]: Controls): number[] {
  const legs = [
    [p, q],
    [q, r],
    [r, s],
  ].map(([from, to]) => ({ x: to.x - from.x, y: to.y - from.y }));
  if (legs.every((leg, i) => leg.x * legs[(i + 1) % 3].x + leg.y * legs[(i + 1) % 3].y >= 0)) return [];
  const roots = (['x', 'y'] as const).flatMap((axis) => {
    const [first, middle, last] = legs.map((leg) => leg[axis]);
    const spread = Math.sqrt(middle * middle - first * last);
    return [spread, -spread].map((root) =>
      first === 0 ? (2 * middle) / (2 * middle - last) : first / (first - middle + root),
    );
  });
  const inside = roots.filter((t) => t > LEAST_STRETCH && t < 1 - LEAST_STRETCH).sort((a, b) => a - b);
  return inside.filter((t, i) => i === 0 || t - inside[i - 1] > LEAST_STRETCH);
}

/** Every vertex but the last, as with `fittedVertices`. */
function arcVertices(from: Point, arc: EllipticArc, matrix: Matrix): Vertex[] {
  const centre = inRange(transformPoint(matrix, arc.centre));
  const [u, v] = [transformVector(matrix, arc.u), transformVector(matrix, arc.v)];
  const at = (share: number): Point => {
    const [cos, sin] = [Math.cos(arc.start + arc.sweep * share), Math.sin(arc.start + arc.sweep * share)];
    return { x: centre.x + u.x * cos + v.x * sin, y: centre.y + u.y * cos + v.y * sin };
  };
  const flip = Math.sign(u.x * v.y - u.y * v.x);
  const circular = Math.hypot(v.x + flip * u.y, v.y - flip * u.x) < NEGLIGIBLE;
  if (!circular) return fittedVertices([0, 0.25, 0.5, 0.75, 1], at);
  if (Math.abs(arc.sweep) <= Math.PI) return [{ ...from, bulge: flip * bulgeOf(arc.sweep) }];
  return [from, at(0.5)].map((end) => ({ ...end, bulge: flip * bulgeOf(arc.sweep / 2) }));
}

/** Exactly 1 for a half circle, by which a circle is known. */
function bulgeOf(sweep: number): number {
  return Math.abs(sweep) === FULL_TURN / 2 ? Math.sign(sweep) : Math.tan(sweep / 4);
}

/** Every vertex but the last, of a curve that is smooth between its breaks, which start at 0. */
function fittedVertices(breaks: number[], at: (parameter: number) => Point): Vertex[] {
  const { vertices, closed } = fitArcs({ at, breaks });
  if (!closed) return vertices.slice(0, -1);
  // A whole circle has lost its start and its direction, which the next segment and the fill rule need.
  const [start, end] = [at(0), breaks[breaks.length - 1]];
  const opposite = { x: vertices[0].x + vertices[1].x - start.x, y: vertices[0].y + vertices[1].y - start.y };
  const bulge = Math.sign(turn(start, at(end / 3), at((2 * end) / 3)));
  return [start, opposite].map((point) => ({ ...point, bulge }));
}
