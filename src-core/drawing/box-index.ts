import Flatbush from 'flatbush';
import type { Box } from '../geometry/box';
import type { Point } from '../geometry/point';
import { tangled } from './limits';

/** Fewer items are quicker to scan than to index. */
const FEW = 24;
/** Searches may return this many items in all, and `HITS_PER_SEARCH` more each, before a drawing counts as a tangle. */
const FREE_HITS = 20_000_000;
const HITS_PER_SEARCH = 100;

/** Finds items by place. It refuses a drawing in which so much overlaps that comparing it all would never end. */
export class BoxIndex<Item> {
  private readonly tree: Flatbush | null = null;
  /** Four numbers an item, where there is no tree. */
  private readonly edges: number[] = [];
  private allowance = FREE_HITS;

  constructor(
    readonly items: readonly Item[],
    boxOf: (item: Item) => Box,
  ) {
    if (items.length > FEW) this.tree = new Flatbush(items.length);
    for (const item of items) {
      const { minX, minY, maxX, maxY } = boxOf(item);
      if (this.tree) this.tree.add(minX, minY, maxX, maxY);
      else this.edges.push(minX, minY, maxX, maxY);
    }
    this.tree?.finish();
  }

  /** The items whose boxes come within `reach` of this one. */
  near(box: Box, reach: number): Item[] {
    const minX = box.minX - reach;
    const minY = box.minY - reach;
    const maxX = box.maxX + reach;
    const maxY = box.maxY + reach;
    if (!this.tree) {
      const { edges, items } = this;
      const found: Item[] = [];
      for (let i = 0; i < edges.length; i += 4)
        if (edges[i] <= maxX && edges[i + 1] <= maxY && edges[i + 2] >= minX && edges[i + 3] >= minY)
          found.push(items[i / 4]);
      return found;
    }
    const hits = this.tree.search(minX, minY, maxX, maxY);
    this.allowance += HITS_PER_SEARCH - hits.length;
    if (this.allowance < 0) throw tangled();
    return hits.map((i) => this.items[i]);
  }

  nearest({ x, y }: Point, count: number): Item[] {
    return this.tree ? this.tree.neighbors(x, y, count).map((i) => this.items[i]) : [...this.items];
  }
}
