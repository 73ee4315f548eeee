// A field is a no-fit polygon under a grid. Fields fill one arena, which is emptied when it runs out.
import { fieldsDropped } from './host';
import { forgetLinks } from './link-table';
import { FIELD_STORE } from './memory';

/** An edge by its midpoint and unit direction. The overlap lies on its left. */
@unmanaged
export class FieldEdge {
  x!: f64;
  y!: f64;
  ux!: f64;
  uy!: f64;
  half!: f64;
  previous!: usize;
  next!: usize;
  /** Its line as a Plane, once a cell has needed that. */
  plane!: usize;
}

export const EDGE_BYTES: usize = 56;

export function edgeAt(address: usize): FieldEdge {
  return changetype<FieldEdge>(address);
}

/** The cells follow the header, and the edges follow the cells. */
@unmanaged
export class DepthField {
  minX!: f64;
  minY!: f64;
  cellsPerX!: f64;
  cellsPerY!: f64;
  side!: i32;
  firstEdge!: usize;
  endOfEdges!: usize;
  /** The edges from here on bound pockets: places inside a hole of the other collider, or locked into it. */
  firstPocketEdge!: usize;
}

export const FIELD_BYTES: usize = 48;

/** Kept free so that the cells that one move visits never empty the arena under it. */
const RESERVE: usize = 1 << 22;

let top: usize = FIELD_STORE;
let ringStart: usize = 0;
export let fieldsBuilt: u32 = 0;

export function dropFields(): void {
  top = FIELD_STORE;
  forgetLinks();
  fieldsDropped();
}

export function makeRoom(bytes: usize = 0): void {
  if (top + bytes + RESERVE >= (<usize>memory.size()) << 16) dropFields();
}

export function allocate(bytes: usize): usize {
  const start = top;
  top += (bytes + 7) & ~7;
  return start;
}

export function beginField(edges: i32, side: i32, minX: f64, minY: f64, maxX: f64, maxY: f64): DepthField {
  const cellBytes = (<usize>(side * side)) << 3;
  const bytes = FIELD_BYTES + cellBytes + <usize>edges * EDGE_BYTES;
  fieldsBuilt++;
  makeRoom(bytes);
  const start = allocate(bytes);
  memory.fill(start + FIELD_BYTES, 0, cellBytes);
  const field = changetype<DepthField>(start);
  field.minX = minX;
  field.minY = minY;
  field.cellsPerX = <f64>side / (maxX - minX);
  field.cellsPerY = <f64>side / (maxY - minY);
  field.side = side;
  field.firstEdge = field.endOfEdges = ringStart = start + FIELD_BYTES + cellBytes;
  return field;
}

export function addEdge(field: DepthField, fromX: f64, fromY: f64, toX: f64, toY: f64, closesRing: bool): void {
  const address = field.endOfEdges;
  const edge = changetype<FieldEdge>(address);
  const length = sqrt((toX - fromX) * (toX - fromX) + (toY - fromY) * (toY - fromY));
  edge.x = (fromX + toX) / 2;
  edge.y = (fromY + toY) / 2;
  edge.ux = (toX - fromX) / length;
  edge.uy = (toY - fromY) / length;
  edge.half = length / 2;
  edge.plane = 0;
  edge.previous = address - EDGE_BYTES;
  field.endOfEdges = address + EDGE_BYTES;
  edge.next = closesRing ? ringStart : field.endOfEdges;
  if (!closesRing) return;
  edgeAt(ringStart).previous = address;
  if (ringStart == field.firstEdge) field.firstPocketEdge = field.endOfEdges;
  ringStart = field.endOfEdges;
}

export function firstEdge(field: DepthField): usize {
  return field.firstEdge;
}

export function endOfEdges(field: DepthField): usize {
  return field.endOfEdges;
}
