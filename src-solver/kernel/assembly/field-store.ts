// A field is a no-fit polygon under a grid. Fields fill one arena, which is emptied when it runs out.
import { fieldsDropped, findField } from './host';
import { FIELD_INDEX, FIELD_INDEX_BYTES, FIELD_STORE } from './memory';

/** An edge by its midpoint and unit direction. The overlap lies on its left. */
@unmanaged
export class Edge {
  x!: f64;
  y!: f64;
  ux!: f64;
  uy!: f64;
  half!: f64;
  previous!: Edge;
  next!: Edge;
}

export const EDGE_BYTES: usize = 48;

/** The cells follow the header, and the edges follow the cells. */
@unmanaged
export class Field {
  minX!: f64;
  minY!: f64;
  cellsPerX!: f64;
  cellsPerY!: f64;
  side!: i32;
  firstEdge!: usize;
  endOfEdges!: usize;
}

export const FIELD_BYTES: usize = 48;

/** Kept free so that a look-up can always finish the cell it has begun. */
const RESERVE: usize = 1 << 21;
const INDEX_SLOTS: i32 = <i32>(FIELD_INDEX_BYTES >> 4);

let top: usize = FIELD_STORE;
let indexStride: i32 = 1;
let indexUsed: usize = 0;
let ringStart: usize = 0;

/** With a stride of at least the number of orientations, no two pairs compete for a slot until the index wraps. */
export function setIndexStride(stride: i32): void {
  indexStride = stride | 1;
}

export function dropFields(): void {
  memory.fill(FIELD_INDEX, 0, indexUsed);
  indexUsed = 0;
  top = FIELD_STORE;
  fieldsDropped();
}

export function hasRoom(bytes: usize): bool {
  return top + bytes + RESERVE < (<usize>memory.size()) << 16;
}

export function allocate(bytes: usize): usize {
  const start = top;
  top += (bytes + 7) & ~7;
  return start;
}

/** As `findField`, through a direct-mapped index. */
export function fieldOf(a: i32, b: i32): usize {
  const slot = (<usize>((a * indexStride + b) & (INDEX_SLOTS - 1))) << 4;
  const key = ((<u64>(a + 1)) << 32) | (<u64>b);
  if (load<u64>(slot, FIELD_INDEX) == key) return load<usize>(slot, FIELD_INDEX + 8);
  const field = findField(a, b);
  store<u64>(slot, key, FIELD_INDEX);
  store<usize>(slot, field, FIELD_INDEX + 8);
  indexUsed = max(indexUsed, slot + 16);
  return field;
}

export function beginField(edges: i32, side: i32, minX: f64, minY: f64, maxX: f64, maxY: f64): Field {
  const cellBytes = (<usize>((side * side + 1) & ~1)) << 2;
  const bytes = FIELD_BYTES + cellBytes + <usize>edges * EDGE_BYTES;
  if (!hasRoom(bytes)) dropFields();
  const start = allocate(bytes);
  memory.fill(start + FIELD_BYTES, 0, cellBytes);
  const field = changetype<Field>(start);
  field.minX = minX;
  field.minY = minY;
  field.cellsPerX = <f64>side / (maxX - minX);
  field.cellsPerY = <f64>side / (maxY - minY);
  field.side = side;
  field.firstEdge = field.endOfEdges = ringStart = start + FIELD_BYTES + cellBytes;
  return field;
}

export function addEdge(field: Field, fromX: f64, fromY: f64, toX: f64, toY: f64, closesRing: bool): void {
  const address = field.endOfEdges;
  const edge = changetype<Edge>(address);
  const length = sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
  edge.x = (fromX + toX) / 2;
  edge.y = (fromY + toY) / 2;
  edge.ux = (toX - fromX) / length;
  edge.uy = (toY - fromY) / length;
  edge.half = length / 2;
  edge.previous = changetype<Edge>(address - EDGE_BYTES);
  field.endOfEdges = address + EDGE_BYTES;
  edge.next = changetype<Edge>(closesRing ? ringStart : field.endOfEdges);
  if (!closesRing) return;
  edge.next.previous = edge;
  ringStart = field.endOfEdges;
}

export function firstEdge(field: Field): usize {
  return field.firstEdge;
}

export function endOfEdges(field: Field): usize {
  return field.endOfEdges;
}
