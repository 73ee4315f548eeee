export function addTo<Key, Item>(groups: Map<Key, Item[]>, key: Key, item: Item): void {
  const group = groups.get(key);
  if (group) group.push(item);
  else groups.set(key, [item]);
}

export function addCount<Key>(counts: Map<Key, number>, key: Key, count: number): void {
  counts.set(key, (counts.get(key) ?? 0) + count);
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((sum, item, i) => sum + valueOf(item, i), 0);
}

/** The first item with the highest value. There must be one. */
export function highest<Item>(items: readonly Item[], valueOf: (item: Item) => number): Item {
  let [best, most] = [items[0], -Infinity];
  for (const item of items) {
    const value = valueOf(item);
    if (value > most) [best, most] = [item, value];
  }
  return best;
}

/** The groups of items that can be reached from each other. */
export function clusters<Item>(items: Iterable<Item>, neighbours: (item: Item) => Iterable<Item>): Item[][] {
  const seen = new Set<Item>();
  const found: Item[][] = [];
  for (const item of items) {
    if (seen.has(item)) continue;
    seen.add(item);
    const cluster = [item];
    for (const member of cluster) {
      for (const neighbour of neighbours(member)) {
        if (!seen.has(neighbour)) cluster.push(neighbour);
        seen.add(neighbour);
      }
    }
    found.push(cluster);
  }
  return found;
}

/** In order, `size` at a time. The last batch may be short. */
export function inBatches<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size));
}
