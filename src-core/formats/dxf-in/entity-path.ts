// The path of each curve entity, seen from above.
import { fitArcs } from '../../drawing/fit-arcs';
import { Refusal } from '../../drawing/limits';
import { JOIN } from '../../drawing/tolerance';
import { arcOfBulge, FULL_TURN, pointOnCircle } from '../../geometry/arc';
import { circlePath, forEachSpan, type Path, type Vertex } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import type { EntityOf, Vector } from './entities';
import { cross, type Frame, lengthOf, mapDirection, mapPoint, objectFrame, withLength } from './frame';
import { EXPORT_AGAIN } from './groups';
import { splineCurve } from './spline';

export type CurveEntity = EntityOf<'LINE' | 'ARC' | 'CIRCLE' | 'ELLIPSE' | 'LWPOLYLINE' | 'SPLINE'>;

const NOTHING: Path = { vertices: [], closed: false };

export function entityPath(entity: CurveEntity, frame: Frame): Path {
  switch (entity.type) {
    case 'LINE':
      return { vertices: entity.vertices.map((end) => vertex(mapPoint(frame, end), 0)), closed: false };
    case 'ELLIPSE':
      return ellipsePath(entity, frame);
    case 'SPLINE':
      return splinePath(entity, frame);
    case 'LWPOLYLINE': {
      const vertices = entity.vertices.map((corner) => vertex(corner, corner.bulge ?? 0));
      return mapPath({ vertices, closed: entity.shape }, entity.vertices[0]?.z, objectFrame(frame, entity.extrusion));
    }
    default:
      return mapPath(roundPath(entity), entity.center.z, objectFrame(frame, entity.extrusion));
  }
}

/** Whether the entity slopes out of the XY plane, and so looks shorter from above than it is. */
export function slopes(entity: CurveEntity, frame: Frame): boolean {
  if (entity.type === 'ARC' || entity.type === 'CIRCLE' || entity.type === 'ELLIPSE') {
    const { x, y } = objectFrame(frame, entity.extrusion);
    return Math.abs(withLength(cross(x, y), 1).z) < 0.9999;
  }
  const own = entity.type === 'LWPOLYLINE' ? objectFrame(frame, entity.extrusion) : frame;
  const points = entity.type === 'SPLINE' ? [...entity.controlPoints, ...entity.fitPoints] : entity.vertices;
  const heights = points.map((point) => mapPoint(own, point).z);
  return heights.some((height) => Math.abs(height - heights[0]) > 10 * JOIN);
}

function vertex({ x, y }: Point, bulge: number): Vertex {
  return { x, y, bulge };
}

/** Counter-clockwise from one angle to another. Angles a whole turn apart give a whole turn. */
function sweepBetween(start: number, end: number): number {
  const sweep = (((end - start) % FULL_TURN) + FULL_TURN) % FULL_TURN;
  return sweep < 1e-6 && Math.abs(end - start) > 1 ? FULL_TURN : sweep;
}

/** CAD programs differ on such an arc: some draw a circle, and some nothing. */
export function hasEqualAngles({ startAngle, endAngle }: EntityOf<'ARC'>): boolean {
  return startAngle === endAngle;
}

export function arcStart({ center, radius, startAngle, extrusion }: EntityOf<'ARC'>, frame: Frame): Point {
  return mapPoint(objectFrame(frame, extrusion), { ...pointOnCircle(center, radius, startAngle), z: center.z });
}

function roundPath(entity: EntityOf<'ARC' | 'CIRCLE'>): Path {
  const radius = Math.abs(entity.radius);
  const sweep =
    entity.type === 'ARC' && !hasEqualAngles(entity) ? sweepBetween(entity.startAngle, entity.endAngle) : FULL_TURN;
  if (entity.type === 'CIRCLE' || sweep === FULL_TURN) return circlePath(entity.center, radius);
  const pieces = sweep > Math.PI + 1e-9 ? 2 : 1;
  const corner = (i: number): Point => pointOnCircle(entity.center, radius, entity.startAngle + (sweep * i) / pieces);
  const vertices = Array.from({ length: pieces }, (_, i) => vertex(corner(i), Math.tan(sweep / pieces / 4)));
  return { vertices: [...vertices, vertex(corner(pieces), 0)], closed: false };
}

/** Arcs stay exact where the frame keeps circles round, and are fitted where it makes ellipses of them. */
function mapPath(path: Path, z: number, frame: Frame): Path {
  const map = ({ x, y }: Point): Point => mapPoint(frame, { x, y, z });
  const flip = Math.sign(frame.x.x * frame.y.y - frame.x.y * frame.y.x);
  const skew = Math.hypot(frame.y.x + flip * frame.x.y, frame.y.y - flip * frame.x.x);
  if (flip !== 0 && skew < 1e-7 * lengthOf(frame.x))
    return { vertices: path.vertices.map((v) => vertex(map(v), v.bulge * flip || 0)), closed: path.closed };

  const pieces: Vertex[][] = [];
  forEachSpan(path, (from, to) => {
    if (Math.abs(from.bulge) < 1e-8) return void pieces.push([vertex(map(from), 0)]);
    const { centre, radius, start, sweep } = arcOfBulge(from, to, from.bulge);
    const at = (t: number): Point => map(pointOnCircle(centre, radius, start + sweep * t));
    pieces.push(fitArcs({ at, breaks: [0, 0.5, 1] }).vertices.slice(0, -1));
  });
  if (!path.closed) pieces.push(path.vertices.slice(-1).map((end) => vertex(map(end), 0)));
  return { vertices: pieces.flat(), closed: path.closed };
}

function ellipsePath(ellipse: EntityOf<'ELLIPSE'>, frame: Frame): Path {
  const stored: Vector = ellipse.majorAxisEndPoint;
  const across = cross(withLength(ellipse.extrusion, 1), stored);
  const minor = mapDirection(frame, withLength(across, lengthOf(stored) * ellipse.axisRatio));
  const [centre, major] = [mapPoint(frame, ellipse.center), mapDirection(frame, stored)];
  const sweep = sweepBetween(ellipse.startAngle, ellipse.endAngle) || FULL_TURN;
  const at = (t: number): Point => {
    const angle = ellipse.startAngle + (sweep * t) / 4;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    return { x: centre.x + major.x * cos + minor.x * sin, y: centre.y + major.y * cos + minor.y * sin };
  };
  return fitArcs({ at, breaks: [0, 1, 2, 3, 4] });
}

function splinePath(spline: EntityOf<'SPLINE'>, frame: Frame): Path {
  const points = [...spline.controlPoints, ...spline.fitPoints];
  if (points.every(({ x, y }) => x === points[0].x && y === points[0].y)) return NOTHING;
  const curve = splineCurve(spline, (point) => mapPoint(frame, point));
  if (curve) return fitArcs(curve);
  throw new Refusal(
    `a SPLINE on layer "${spline.layer}" has knots or weights that do not match its points. ${EXPORT_AGAIN}`,
  );
}
