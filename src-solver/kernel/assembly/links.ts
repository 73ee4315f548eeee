// From a pair of orientations to its field, with the map from their offset to the field's grid.
import { DepthField, FIELD_BYTES } from './field-store';
import { findField } from './host';
import { FieldLink, markUsed, slotOf } from './link-table';
import { orientationAt } from './orientation';

export function linkedField(link: FieldLink): DepthField {
  return changetype<DepthField>(link.cells - FIELD_BYTES);
}

export function linkOf(a: i32, b: i32): FieldLink {
  const link = slotOf(a, b);
  const key = ((<u64>(a + 1)) << 32) | (<u64>(<u32>b));
  if (link.key != key) {
    connect(link, a, b);
    link.key = key;
  }
  return link;
}

function connect(link: FieldLink, a: i32, b: i32): void {
  const tagged = findField(a, b);
  const field = changetype<DepthField>(tagged & ~1);
  const frame = orientationAt(tagged & 1 ? a : b);
  const scale = f64x2.mul(f64x2(field.cellsPerX * frame.flip, field.cellsPerY), f64x2.splat(tagged & 1 ? -1 : 1));
  link.perX = f64x2.mul(scale, f64x2(frame.cos, -frame.sin));
  link.perY = f64x2.mul(scale, f64x2(frame.sin, frame.cos));
  link.origin = f64x2(-field.minX * field.cellsPerX, -field.minY * field.cellsPerY);
  link.cells = changetype<usize>(field) + FIELD_BYTES;
  link.side = <u16>field.side;
  link.reversed = <u16>(tagged & 1);
  markUsed(link);
}

/** As the host's `findField`. */
export function fieldOf(a: i32, b: i32): usize {
  const link = linkOf(a, b);
  return changetype<usize>(linkedField(link)) + link.reversed;
}
