import Flatbush from 'flatbush';
import type { Box } from './box';

/** Gives a search for the indices of the items whose boxes come within `reach` of a box. */
export function boxSearch(items: readonly { box: Box }[]): (box: Box, reach: number) => number[] {
  if (items.length === 0) return () => [];
  const tree = new Flatbush(items.length);
  for (const { box } of items) tree.add(box.minX, box.minY, box.maxX, box.maxY);
  tree.finish();
  return ({ minX, minY, maxX, maxY }, reach) => tree.search(minX - reach, minY - reach, maxX + reach, maxY + reach);
}
