// A direct-mapped table with a slot for each pair of orientations.
import { LINK_TABLE_BYTES, LINKS } from './memory';

/** One cache line. The offset (x, y) lies at grid position x * perX + y * perY + origin. */
@unmanaged
export class FieldLink {
  perX!: v128;
  perY!: v128;
  origin!: v128;
  key!: u64;
  cells!: usize;
  side!: u16;
  /** 1 when the field is drawn in the frame of the first orientation. */
  reversed!: u16;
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
    if (changetype<FieldLink>(LINKS + slot).key) changetype<FieldLink>(LINKS + slot).key = 0;
  bytesUsed = 0;
}

export function slotOf(a: i32, b: i32): FieldLink {
  return changetype<FieldLink>(LINKS + ((<usize>((a * stride + b) & (SLOTS - 1))) << 6));
}

export function markUsed(link: FieldLink): void {
  bytesUsed = max(bytesUsed, changetype<usize>(link) - LINKS + 64);
}
