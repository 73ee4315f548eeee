// One orientation's positions on a column grid: the leftmost, and the other pockets that open near it.
import { type Box, boxHeight } from '../../../src-core/geometry/box';
import { innerFit, type Orientation } from '../../model/collider';
import { type BlockGrid, COLUMNS_PER_BLOCK } from './block-grid';
import type { ColumnProfile } from './profile-cache';

/** After a position, others within this share of the part's height belong to the same pocket. */
const POCKET_HEIGHT = 0.4;

export class PositionSearch {
  /** No column before this has room. Gaps only shrink, so it only grows. */
  first = 0;
  private readonly bottom: number;
  private readonly top: number;

  /** The orientation's box may start in any column before `end`. */
  constructor(
    private readonly grid: BlockGrid,
    readonly orientation: Orientation,
    readonly profile: ColumnProfile,
    room: Box,
    private readonly end: number,
  ) {
    const { minY, maxY } = innerFit(orientation, room);
    this.bottom = minY;
    this.top = Math.max(minY, maxY);
  }

  /** Visits both ends of each range of y in the first column with room, and of new ones up to `depth` columns on. */
  visit(depth: number, visitor: (column: number, y: number) => void): void {
    const { columns: grid, blocks } = this.grid;
    const { spans, blockSpans, tallest } = this.profile;
    const reach = POCKET_HEIGHT * boxHeight(this.orientation.box);
    let open = [this.bottom, this.top];
    let [end, found] = [this.end, false];
    let [blockEnd, likely] = [0, 0];
    for (let column = this.first; open.length > 0; column++) {
      column = grid.nextTall(column, end, tallest.column, tallest.height);
      if (!found) this.first = column;
      if (column >= end) return;
      if (column >= blockEnd) {
        const block = Math.floor(column / COLUMNS_PER_BLOCK);
        blockEnd = (block + 1) * COLUMNS_PER_BLOCK;
        for (let at = 0; at < open.length; at++) blocks.ranges[at] = open[at];
        likely = blocks.fit(blockSpans, block, open.length);
        if (likely === 0) {
          column = blockEnd - 1;
          continue;
        }
      }
      for (let at = 0; at < likely; at++) grid.ranges[at] = blocks.ranges[at];
      const length = grid.fit(spans, column, likely);
      if (length === 0) continue;
      // The open ranges change below, so the block is tested again.
      blockEnd = 0;
      if (!found) [end, found] = [Math.min(end, column + depth + 1), true];
      for (let at = 0; at < length; at += 2) {
        const [low, high] = [grid.ranges[at], grid.ranges[at + 1]];
        visitor(column, low);
        if (high - low > reach / 20) visitor(column, high);
        open = without(open, low - reach, high + reach);
      }
    }
  }
}

function without(ranges: number[], low: number, high: number): number[] {
  const rest: number[] = [];
  for (let at = 0; at < ranges.length; at += 2) {
    if (ranges[at] < low) rest.push(ranges[at], Math.min(ranges[at + 1], low));
    if (ranges[at + 1] > high) rest.push(Math.max(ranges[at], high), ranges[at + 1]);
  }
  return rest;
}
