import { cosSin } from '../../geometry/pose';
import type { EntityOf, Vector } from './entities';

/** An affine map in space: where the three axes and the origin go. */
export interface Frame {
  x: Vector;
  y: Vector;
  z: Vector;
  origin: Vector;
}

const vector = (x: number, y: number, z: number): Vector => ({ x, y, z });

export function scaleFrame(scale: number): Frame {
  return { x: vector(scale, 0, 0), y: vector(0, scale, 0), z: vector(0, 0, scale), origin: vector(0, 0, 0) };
}

export function mapDirection({ x, y, z }: Frame, v: Vector): Vector {
  return vector(
    x.x * v.x + y.x * v.y + z.x * v.z,
    x.y * v.x + y.y * v.y + z.y * v.z,
    x.z * v.x + y.z * v.y + z.z * v.z,
  );
}

export function mapPoint(frame: Frame, point: Vector): Vector {
  const { x, y, z } = mapDirection(frame, point);
  return vector(x + frame.origin.x, y + frame.origin.y, z + frame.origin.z);
}

export function sameAxes(a: Frame, b: Frame): boolean {
  return (['x', 'y', 'z'] as const).every((axis) => a[axis].x === b[axis].x && a[axis].y === b[axis].y);
}

function compose(outer: Frame, { x, y, z, origin }: Frame): Frame {
  const along = (axis: Vector): Vector => mapDirection(outer, axis);
  return { x: along(x), y: along(y), z: along(z), origin: mapPoint(outer, origin) };
}

export function cross(a: Vector, b: Vector): Vector {
  return vector(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

export function lengthOf({ x, y, z }: Vector): number {
  return Math.sqrt(x * x + y * y + z * z);
}

/** A zero vector gives straight up. */
export function withLength(v: Vector, length: number): Vector {
  const scale = length / lengthOf(v);
  return Number.isFinite(scale) ? vector(v.x * scale, v.y * scale, v.z * scale) : vector(0, 0, length);
}

/** The frame of an entity's own coordinates, by DXF's arbitrary axis algorithm. */
export function objectFrame(parent: Frame, extrusion: Vector): Frame {
  if (extrusion.x === 0 && extrusion.y === 0 && extrusion.z >= 0) return parent;
  const z = withLength(extrusion, 1);
  const nearPole = Math.abs(z.x) < 1 / 64 && Math.abs(z.y) < 1 / 64;
  const x = withLength(cross(nearPole ? vector(0, 1, 0) : vector(0, 0, 1), z), 1);
  return compose(parent, { x, y: cross(z, x), z, origin: vector(0, 0, 0) });
}

/** Columns and rows. Copies with no spacing would only lie on each other. */
export function gridOf(insert: EntityOf<'INSERT'>): [number, number] {
  const count = (stated: number, spacing: number): number => (spacing !== 0 && stated > 1 ? stated : 1);
  return [count(insert.columnCount, insert.columnSpacing), count(insert.rowCount, insert.rowSpacing)];
}

/** The frame of one copy of a block. The grid turns with the block but does not scale with it. */
export function insertFrame(
  parent: Frame,
  insert: EntityOf<'INSERT'>,
  base: Vector,
  column: number,
  row: number,
): Frame {
  const [cos, sin] = cosSin(insert.rotation);
  const [dx, dy] = [column * insert.columnSpacing, row * insert.rowSpacing];
  const { position } = insert;
  const [xScale, yScale] = [insert.xScale || 1, insert.yScale || 1];
  const placed: Frame = {
    x: vector(cos * xScale, sin * xScale, 0),
    y: vector(-sin * yScale, cos * yScale, 0),
    z: vector(0, 0, insert.zScale || 1),
    origin: vector(position.x + cos * dx - sin * dy, position.y + sin * dx + cos * dy, position.z),
  };
  placed.origin = mapPoint(placed, vector(-base.x, -base.y, -base.z));
  return compose(objectFrame(parent, insert.extrusion), placed);
}
