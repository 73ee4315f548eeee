// The DXF groups of each kind of entity that is read.
import * as acad from '@node-projects/acad-ts';
import { throughFitPoints } from '../dxf-in/fit-points';

export type Group = [code: number, value: number | string];

export interface Body {
  type: string;
  groups: Group[];
  /** The normal of the plane in which its own coordinates lie. */
  normal?: acad.XYZ;
}

const KNOT_POWERS = new Map([
  [acad.KnotParametrization.SquareRoot, 0.5],
  [acad.KnotParametrization.Uniform, 0],
]);

const degrees = (radians: number): number => (radians * 180) / Math.PI;

export function pointGroups(code: number, { x, y, z = 0 }: { x: number; y: number; z?: number }): Group[] {
  return [
    [code, x],
    [code + 10, y],
    [code + 20, z],
  ];
}

export function colourGroups(colour: acad.Color): Group[] {
  if (!colour.isTrueColor) return [[62, colour.index]];
  return [[420, colour.trueColor]];
}

// prettier-ignore
export function bodyOf(entity: acad.Entity): Body | null {
  if (entity instanceof acad.Line)
    return { type: 'LINE', groups: [...pointGroups(10, entity.startPoint), ...pointGroups(11, entity.endPoint)] };
  if (entity instanceof acad.Circle) {
    const { center, radius, normal } = entity;
    const groups: Group[] = [...pointGroups(10, center), [40, radius]];
    if (!(entity instanceof acad.Arc)) return { type: 'CIRCLE', groups, normal };
    return { type: 'ARC', groups: [...groups, [50, degrees(entity.startAngle)], [51, degrees(entity.endAngle)]], normal };
  }
  if (entity instanceof acad.Ellipse) {
    const { center, majorAxisEndPoint, radiusRatio, startParameter, endParameter, normal } = entity;
    const axis = [...pointGroups(10, center), ...pointGroups(11, majorAxisEndPoint)];
    return { type: 'ELLIPSE', groups: [...axis, [40, radiusRatio], [41, startParameter], [42, endParameter]], normal };
  }
  if (entity instanceof acad.LwPolyline) {
    const { vertices, isClosed, elevation, normal } = entity;
    const corners = vertices.flatMap(({ location, bulge }): Group[] => [[10, location.x], [20, location.y], [42, bulge]]);
    return { type: 'LWPOLYLINE', groups: [[70, Number(isClosed)], [38, elevation], ...corners], normal };
  }
  if (entity instanceof acad.Polyline) return { type: 'POLYLINE', groups: [[70, entity.flags]], normal: entity.normal };
  if (entity instanceof acad.Vertex)
    return { type: 'VERTEX', groups: [...pointGroups(10, entity.location), [42, entity.bulge], [70, entity.flags]] };
  if (entity instanceof acad.Spline) return { type: 'SPLINE', groups: splineGroups(entity) };
  if (entity instanceof acad.Insert) {
    const { insertPoint, xScale, yScale, zScale, rotation, normal } = entity;
    const placing: Group[] = [...pointGroups(10, insertPoint), [41, xScale], [42, yScale], [43, zScale], [50, degrees(rotation)]];
    const grid: Group[] = [[70, entity.columnCount], [71, entity.rowCount], [44, entity.columnSpacing], [45, entity.rowSpacing]];
    return { type: 'INSERT', groups: [...placing, ...grid], normal };
  }
  if (entity instanceof acad.TextEntity) {
    const { insertPoint, height, rotation, value, normal } = entity;
    const groups: Group[] = [...pointGroups(10, insertPoint), [40, height], [50, degrees(rotation)], [1, value]];
    if (!(entity instanceof acad.AttributeEntity)) return { type: 'TEXT', groups, normal };
    return { type: 'ATTRIB', groups: [...groups, [70, entity.flags]], normal };
  }
  if (entity instanceof acad.MText) {
    const place = [...pointGroups(10, entity.insertPoint), ...pointGroups(11, entity.alignmentPoint)];
    return { type: 'MTEXT', groups: [...place, [40, entity.height], [71, entity.attachmentPoint], [1, entity.value]] };
  }
  return null;
}

/** A DWG may store only fit points, with a spacing of knots for which DXF has no group. */
function splineGroups(stored: acad.Spline): Group[] {
  const { degree, knots, weights, controlPoints, fitPoints, isClosed, isPeriodic, startTangent, endTangent } = stored;
  const data = {
    degree,
    knots,
    weights,
    controlPoints,
    fitPoints,
    closed: isClosed || isPeriodic,
    startTangents: [startTangent],
    endTangents: [endTangent],
  };
  const spline = controlPoints.length > 0 ? data : throughFitPoints(data, KNOT_POWERS.get(stored.knotParametrization));
  return [
    [70, Number(spline.closed)],
    [71, spline.degree],
    ...spline.knots.map((knot): Group => [40, knot]),
    ...spline.weights.map((weight): Group => [41, weight]),
    ...spline.controlPoints.flatMap((point) => pointGroups(10, point)),
  ];
}
