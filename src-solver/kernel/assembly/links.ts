// A direct-mapped table from a pair of orientations to its field, with the map from their offset to the field's grid.
import { Field, FIELD_BYTES } from './field-store';
import { findField } from './host';
import { LINK_TABLE_BYTES, LINKS } from './memory';
import { orientationAt } from './orientation';

/** One cache line. The offset (x, y) lies at grid position x * perX + y * perY + origin. */
@unmanaged
export class Link {
  perX!: v128;
  perY!: v128;
  origin!: v128;
  key!: u64;
  cells!: usize;
  side!: u16;
  /** 1 when the field is drawn in the frame of the first orientation. */
  reversed!: u16;

  get field(): Field {
    return changetype<Field>(this.cells - FIELD_BYTES);
  }
}

const SLOTS: i32 = <i32>(LINK_TABLE_BYTES >> 6);

let stride: i32 = 1;
let bytesUsed: usize = 0;

/** With a stride of at least the number of orientations, no two pairs compete for a slot until the table wraps. */
export function setIndexStride(orientations: i32): void {
  stride = orientations | 1;
}

/** Only the keys go: a move in progress may still read the maps. */
export function forgetLinks(): void {
  for (let slot: usize = 0; slot < bytesUsed; slot += 64)
    if (changetype<Link>(LINKS + slot).key) changetype<Link>(LINKS + slot).key = 0;
  bytesUsed = 0;
}

export function linkOf(a: i32, b: i32): Link {
  const link = changetype<Link>(LINKS + ((<usize>((a * stride + b) & (SLOTS - 1))) << 6));
  const key = ((<u64>(a + 1)) << 32) | (<u64>(<u32>b));
  if (link.key != key) {
    connect(link, a, b);
    link.key = key;
  }
  return link;
}

function connect(link: Link, a: i32, b: i32): void {
  const tagged = findField(a, b);
  const field = changetype<Field>(tagged & ~1);
  const frame = orientationAt(tagged & 1 ? a : b);
  const scale = f64x2.mul(f64x2(field.cellsPerX * frame.flip, field.cellsPerY), f64x2.splat(tagged & 1 ? -1 : 1));
  link.perX = f64x2.mul(scale, f64x2(frame.cos, -frame.sin));
  link.perY = f64x2.mul(scale, f64x2(frame.sin, frame.cos));
  link.origin = f64x2(-field.minX * field.cellsPerX, -field.minY * field.cellsPerY);
  link.cells = changetype<usize>(field) + FIELD_BYTES;
  link.side = <u16>field.side;
  link.reversed = <u16>(tagged & 1);
  bytesUsed = max(bytesUsed, changetype<usize>(link) - LINKS + 64);
}

/** As the host's `findField`. */
export function fieldOf(a: i32, b: i32): usize {
  const link = linkOf(a, b);
  return changetype<usize>(link.field) + link.reversed;
}
