// Works out one cell of a field, on its first visit. Most cells come down to the lesser or the greater of two planes,
// whose zero line is exactly the no-fit polygon. Only a cell with more going on keeps a list of edges to measure.
import { across, along, outX, outY, signedDistance, squaredDistance } from './edges';
import { allocate, DepthField, EDGE_BYTES, edgeAt, FieldEdge } from './field-store';
import { touch } from './tolerance';

/** A depth that is linear in the grid position. */
@unmanaged
export class Plane {
  perColumn!: f64;
  perRow!: f64;
  atOrigin!: f64;
}

/** All zeros until visited. With `first` at zero, `second` is a list of edges. */
@unmanaged
export class GridCell {
  first!: usize;
  /** Plus one where the greater of the two planes counts. */
  second!: usize;
}

export const CLEAR_PLANE = memory.data<f64>([0, 0, -1]);
/** Keeps the depth above `touch` in a cell that lies wholly inside. */
const SHALLOW_PLANE = memory.data<f64>([0, 0, 0]);
/** Near the tip of a notch sharper than this, two planes would understate the depth. */
const SHARPEST_NOTCH: f64 = -0.8;

export function setPlane(
  address: usize,
  field: DepthField,
  x: f64,
  y: f64,
  depth: f64,
  towardsX: f64,
  towardsY: f64,
): usize {
  const plane = changetype<Plane>(address);
  plane.perColumn = -towardsX / field.cellsPerX;
  plane.perRow = -towardsY / field.cellsPerY;
  plane.atOrigin = depth + towardsX * (x - field.minX) + towardsY * (y - field.minY);
  return address;
}

function planeOf(edge: FieldEdge, field: DepthField): usize {
  if (!edge.plane) edge.plane = setPlane(allocate(24), field, edge.x, edge.y, 0, edge.uy, -edge.ux);
  return edge.plane;
}

export function computeCell(cell: GridCell, field: DepthField, column: i32, row: i32): void {
  const x = field.minX + (<f64>column + 0.5) / field.cellsPerX;
  const y = field.minY + (<f64>row + 0.5) / field.cellsPerY;
  const halfWidth = 0.5 / field.cellsPerX + 2 * touch;
  const halfHeight = 0.5 / field.cellsPerY + 2 * touch;
  const radiusSquared = halfWidth * halfWidth + halfHeight * halfHeight;
  let least = Infinity;
  let nearest: usize = 0;
  let crossings = 0;
  let one: usize = 0;
  let other: usize = 0;
  for (let address = field.firstEdge; address < field.endOfEdges; address += EDGE_BYTES) {
    const squared = squaredDistance(edgeAt(address), x, y);
    if (squared < least) {
      least = squared;
      nearest = address;
    }
    if (squared > radiusSquared || !crosses(edgeAt(address), x, y, halfWidth, halfHeight)) continue;
    other = crossings++ ? one : address;
    one = address;
  }

  if (crossings == 0) return computeOpenCell(cell, field, edgeAt(nearest), x, y, least <= radiusSquared);
  const a = edgeAt(one);
  const b = edgeAt(other);
  const joined = a.next == other || b.next == one;
  // At a notch, the inside of either edge is inside.
  const notch = crossings == 2 && across(a, b.x, b.y) < 0;
  const facing = a.ux * b.ux + a.uy * b.uy;
  if (crossings > 2 || (crossings == 2 && (!joined || (notch && facing < SHARPEST_NOTCH)))) {
    cell.second = listEdges(field, x, y, sqrt(least) + 2 * sqrt(radiusSquared));
    return;
  }
  cell.first = planeOf(a, field);
  cell.second = planeOf(b, field) + usize(notch);
}

/** A cell that the boundary does not enter takes the tangent plane at its centre. */
function computeOpenCell(cell: GridCell, field: DepthField, nearest: FieldEdge, x: f64, y: f64, close: bool): void {
  const depth = signedDistance(nearest, x, y);
  cell.first = cell.second = CLEAR_PLANE;
  if (depth <= 0) return;
  const beside = abs(along(nearest, x, y)) <= nearest.half;
  cell.first = beside ? planeOf(nearest, field) : setPlane(allocate(24), field, x, y, depth, outX, outY);
  changetype<Plane>(SHALLOW_PLANE).atOrigin = 2 * touch;
  cell.second = close ? SHALLOW_PLANE + 1 : cell.first;
}

function crosses(edge: FieldEdge, x: f64, y: f64, halfWidth: f64, halfHeight: f64): bool {
  return (
    abs(edge.x - x) <= halfWidth + abs(edge.ux) * edge.half &&
    abs(edge.y - y) <= halfHeight + abs(edge.uy) * edge.half &&
    abs(across(edge, x, y)) <= halfWidth * abs(edge.uy) + halfHeight * abs(edge.ux)
  );
}

function listEdges(field: DepthField, x: f64, y: f64, reach: f64): usize {
  const list = allocate(0);
  let count: usize = 0;
  for (let address = field.firstEdge; address < field.endOfEdges; address += EDGE_BYTES)
    if (squaredDistance(edgeAt(address), x, y) <= reach * reach) store<usize>(list + (++count << 2), address);
  store<usize>(list, count);
  return allocate((count + 1) << 2);
}
