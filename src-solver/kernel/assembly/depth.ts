// How deep two colliders overlap, from their field. Whether they overlap is exact; how deep is exact near the boundary.
import { CLEAR_PLANE, computeCell, GridCell, Plane, setPlane } from './cells';
import { nearestListed, outX, outY, signedDistance } from './edges';
import { makeRoom } from './field-store';
import { FieldLink } from './link-table';
import { linkedField, linkOf } from './links';
import { sumOfLanes, TO_INTEGER } from './numbers';
import { orientationAt, OrientationRecord } from './orientation';
import { touch } from './tolerance';

const CELL_BEYOND_GRID = memory.data(8, 8);
changetype<GridCell>(CELL_BEYOND_GRID).first = changetype<GridCell>(CELL_BEYOND_GRID).second = CLEAR_PLANE;
const MEASURED_PLANE = memory.data(24, 8);

export let lookUps: u64 = 0;
/** The plane that gave the last depth. */
export let nearestPlane: usize = 0;

export function countLookUps(count: i32): void {
  lookUps += <u64>count;
}

export function lookUpCount(): f64 {
  return <f64>lookUps;
}

/** How far orientation `a`, at (dx, dy) from `b`, must move to clear it. Zero or less when it is clear. */
export function depth(a: i32, b: i32, dx: f64, dy: f64): f64 {
  lookUps++;
  if (!boxesOverlap(orientationAt(a), orientationAt(b), f64x2(dx, dy))) return 0;
  makeRoom();
  return depthIn(linkOf(a, b), f64x2(dx, dy));
}

/** The true boxes can prove two colliders apart where their simplified polygons still meet. */
export function boxesOverlap(moving: OrientationRecord, still: OrientationRecord, offset: v128): bool {
  const reach = f64x2.pmin(
    f64x2.sub(f64x2.add(moving.high, offset), still.low),
    f64x2.sub(still.high, f64x2.add(moving.low, offset)),
  );
  return i64x2.bitmask(f64x2.gt(reach, f64x2.splat(touch))) == 3;
}

export function depthIn(link: FieldLink, offset: v128): f64 {
  const at = f64x2.add(
    f64x2.add(f64x2.mul(link.perX, v128.shuffle<f64>(offset, offset, 0, 0)), link.origin),
    f64x2.mul(link.perY, v128.shuffle<f64>(offset, offset, 1, 1)),
  );
  const whole = f64x2.add(f64x2.floor(at), f64x2.splat(TO_INTEGER));
  const column = i32x4.extract_lane(whole, 0);
  const row = i32x4.extract_lane(whole, 2);
  const side = <i32>link.side;
  const onGrid = max(<u32>column, <u32>row) < <u32>side;
  const cell = changetype<GridCell>(
    select<usize>(link.cells + ((<usize>(row * side + column)) << 3), CELL_BEYOND_GRID, onGrid),
  );
  if (!cell.first) {
    if (!cell.second) computeCell(cell, linkedField(link), column, row);
    if (!cell.first) return measure(link, cell.second, at);
  }
  const takesGreater = cell.second & 1;
  const first = valueOf(cell.first, at);
  const second = valueOf(cell.second - takesGreater, at);
  const takesSecond = usize(second < first) ^ takesGreater;
  nearestPlane = select<usize>(cell.second - takesGreater, cell.first, <bool>takesSecond);
  return reinterpret<f64>(select<u64>(reinterpret<u64>(second), reinterpret<u64>(first), <bool>takesSecond));
}

function valueOf(plane: usize, at: v128): f64 {
  return sumOfLanes(f64x2.mul(v128.load(plane), at)) + changetype<Plane>(plane).atOrigin;
}

function measure(link: FieldLink, edges: usize, at: v128): f64 {
  const field = linkedField(link);
  const x = field.minX + f64x2.extract_lane(at, 0) / field.cellsPerX;
  const y = field.minY + f64x2.extract_lane(at, 1) / field.cellsPerY;
  const found = signedDistance(nearestListed(edges, x, y), x, y);
  nearestPlane = setPlane(MEASURED_PLANE, field, x, y, found, outX, outY);
  return found;
}
