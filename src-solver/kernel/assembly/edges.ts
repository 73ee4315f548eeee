// Exact distances to the edges of a field, in the field's own coordinates.
import { edgeAt, FieldEdge } from './field-store';

/** The unit direction out, as found by the last `signedDistance`. */
export let outX: f64 = 0;
export let outY: f64 = 0;

/** Positive on the overlapping side. */
export function across(edge: FieldEdge, x: f64, y: f64): f64 {
  return edge.ux * (y - edge.y) - edge.uy * (x - edge.x);
}

export function along(edge: FieldEdge, x: f64, y: f64): f64 {
  return edge.ux * (x - edge.x) + edge.uy * (y - edge.y);
}

export function squaredDistance(edge: FieldEdge, x: f64, y: f64): f64 {
  const side = across(edge, x, y);
  const beyond = abs(along(edge, x, y)) - edge.half;
  const overhang = (beyond + abs(beyond)) * 0.5;
  return side * side + overhang * overhang;
}

/** Positive inside. The edge must be the nearest one. */
export function signedDistance(edge: FieldEdge, x: f64, y: f64): f64 {
  const side = across(edge, x, y);
  const ahead = along(edge, x, y);
  outX = edge.uy;
  outY = -edge.ux;
  if (abs(ahead) <= edge.half) return side;
  const overhang = ahead - copysign(edge.half, ahead);
  const toX = side * edge.uy - overhang * edge.ux;
  const toY = -side * edge.ux - overhang * edge.uy;
  const distance = sqrt(side * side + overhang * overhang);
  // At a corner the side is told by the sum of its two normals.
  const other = edgeAt(ahead > 0 ? edge.next : edge.previous);
  if (toX * (edge.uy + other.uy) - toY * (edge.ux + other.ux) <= 0) return -distance;
  outX = toX / distance;
  outY = toY / distance;
  return distance;
}

/** A list is its length, then its edges. Non-negative doubles order as their bits do, which avoids a branch. */
export function nearestListed(list: usize, x: f64, y: f64): FieldEdge {
  let least = u64.MAX_VALUE;
  let nearest: usize = 0;
  for (let entry = list + (load<usize>(list) << 2); entry > list; entry -= 4) {
    const edge = load<usize>(entry);
    const bits = reinterpret<u64>(squaredDistance(edgeAt(edge), x, y));
    nearest = select<usize>(edge, nearest, bits < least);
    least = select<u64>(bits, least, bits < least);
  }
  return edgeAt(nearest);
}
