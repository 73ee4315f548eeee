// How deep two figures overlap, and the way out, from their field. Cells are worked out when first visited.
import { allocate, dropFields, Edge, EDGE_BYTES, Field, FIELD_BYTES, fieldOf, hasRoom } from './field-store';
import { lesser, wholePart } from './numbers';
import { orientationAt } from './orientation';

// A cell holds one of these, or an edge's address when it lies wholly inside, or a list's address plus one.
const UNVISITED: usize = 0;
const OUTSIDE: usize = 2;

/** The unit direction out of the last overlap found. */
export let outX: f64 = 0;
export let outY: f64 = 0;

/** Overlaps no deeper than this count as touching. */
export let touch: f64 = 0;
export let lookUps: u64 = 0;

export function setTouch(distance: f64): void {
  touch = distance;
}

export function lookUpCount(): f64 {
  return <f64>lookUps;
}

/** How far orientation `a`, at (dx, dy) from `b`, must move to clear it. Zero or less when it is clear. */
export function depth(a: i32, b: i32, dx: f64, dy: f64): f64 {
  lookUps++;
  // The true boxes can prove two figures apart where their simplified polygons still meet.
  const moving = orientationAt(a);
  const still = orientationAt(b);
  const reachX = lesser(dx + moving.right - still.left, still.right - dx - moving.left);
  const reachY = lesser(dy + moving.top - still.bottom, still.top - dy - moving.bottom);
  if (lesser(reachX, reachY) <= touch) return 0;

  const tagged = fieldOf(a, b);
  const field = changetype<Field>(tagged & ~1);
  const frame = orientationAt(select<i32>(a, b, <bool>(tagged & 1)));
  const sign = <f64>(1 - 2 * <i32>(tagged & 1));
  const cos = frame.cos * sign;
  const sin = frame.sin * sign;
  const x = (cos * dx + sin * dy) * frame.flip;
  const y = cos * dy - sin * dx;
  const column = wholePart((x - field.minX) * field.cellsPerX);
  const row = wholePart((y - field.minY) * field.cellsPerY);
  if (max(<u32>column, <u32>row) >= <u32>field.side) return 0;

  const address = changetype<usize>(field) + ((<usize>(row * field.side + column)) << 2);
  let cell = load<usize>(address, FIELD_BYTES);
  if (cell <= OUTSIDE) {
    if (cell == OUTSIDE) return 0;
    if (!hasRoom(0)) {
      dropFields();
      return depth(a, b, dx, dy);
    }
    cell = surveyCell(field, column, row);
    store<usize>(address, cell, FIELD_BYTES);
    if (cell == OUTSIDE) return 0;
  }
  const edge = cell & 1 ? nearestListed(cell - 1, x, y) : changetype<Edge>(cell);
  const found = depthAt(edge, x, y, !(cell & 1));
  const localX = outX * frame.flip;
  outX = cos * localX - sin * outY;
  outY = sin * localX + cos * outY;
  return found;
}

function squaredDistance(edge: Edge, x: f64, y: f64): f64 {
  const across = edge.ux * (y - edge.y) - edge.uy * (x - edge.x);
  const beyond = abs(edge.ux * (x - edge.x) + edge.uy * (y - edge.y)) - edge.half;
  const overhang = (beyond + abs(beyond)) * 0.5;
  return across * across + overhang * overhang;
}

/** A list is its length, then its edges. Non-negative doubles order as their bits do, which avoids a branch. */
function nearestListed(list: usize, x: f64, y: f64): Edge {
  let least = u64.MAX_VALUE;
  let nearest: usize = 0;
  for (let entry = list + (load<usize>(list) << 2); entry > list; entry -= 4) {
    const edge = load<usize>(entry);
    const bits = reinterpret<u64>(squaredDistance(changetype<Edge>(edge), x, y));
    nearest = select<usize>(edge, nearest, bits < least);
    least = select<u64>(bits, least, bits < least);
  }
  return changetype<Edge>(nearest);
}

/** The signed distance to an edge that is the nearest one, or to any edge from a point known to be inside. */
function depthAt(edge: Edge, x: f64, y: f64, inside: bool): f64 {
  const along = edge.ux * (x - edge.x) + edge.uy * (y - edge.y);
  const across = edge.ux * (y - edge.y) - edge.uy * (x - edge.x);
  if (abs(along) <= edge.half) {
    const side = inside ? copysign<f64>(1, across) : 1.0;
    outX = edge.uy * side;
    outY = -edge.ux * side;
    return across * side;
  }
  const overhang = along - copysign(edge.half, along);
  const toX = across * edge.uy - overhang * edge.ux;
  const toY = -across * edge.ux - overhang * edge.uy;
  if (!inside) {
    // At a corner the side is told by the sum of its two normals.
    const other = along > 0 ? edge.next : edge.previous;
    if (toX * (edge.uy + other.uy) - toY * (edge.ux + other.ux) <= 0) return 0;
  }
  const distance = sqrt(across * across + overhang * overhang);
  outX = toX / distance;
  outY = toY / distance;
  return distance;
}

function surveyCell(field: Field, column: i32, row: i32): usize {
  const width = 1 / field.cellsPerX;
  const height = 1 / field.cellsPerY;
  const x = field.minX + (<f64>column + 0.5) * width;
  const y = field.minY + (<f64>row + 0.5) * height;
  const diagonal = sqrt(width * width + height * height);
  let least = Infinity;
  let nearest = UNVISITED;
  for (let edge = field.firstEdge; edge < field.endOfEdges; edge += EDGE_BYTES) {
    const squared = squaredDistance(changetype<Edge>(edge), x, y);
    if (squared >= least) continue;
    least = squared;
    nearest = edge;
  }
  least = sqrt(least);
  if (least > 0.501 * diagonal) return depthAt(changetype<Edge>(nearest), x, y, false) > 0 ? nearest : OUTSIDE;

  // The boundary may cross this cell: list every edge that can be nearest somewhere in it.
  const list = allocate(0);
  const reach = (least + diagonal) * (least + diagonal);
  let count: usize = 0;
  for (let edge = field.firstEdge; edge < field.endOfEdges; edge += EDGE_BYTES)
    if (squaredDistance(changetype<Edge>(edge), x, y) <= reach) store<usize>(list + (++count << 2), edge);
  store<usize>(list, count);
  return allocate((count + 1) << 2) + 1;
}
