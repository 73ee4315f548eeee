import type { Placed } from '../../../model/collider';
import type { Item } from '../../../model/item';
import type { Supply } from '../../../model/problem';
import type { Zone } from '../zones/zones';

/** A zone's new layout, with the parts that it took from the pool and gave to it. */
export interface Change {
  placed: readonly Placed[];
  added: Item[];
  removed: Item[];
}

/** The zone's sheet is cut `count` times. */
export function applyChange({ placed, added, removed }: Change, zone: Zone, pool: Supply, count: number): void {
  zone.placed = placed;
  for (const { index } of added) pool[index] -= count;
  for (const { index } of removed) pool[index] += count;
}
