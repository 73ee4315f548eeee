// A column grid, and over it a coarser one whose gaps are the unions of several columns' gaps. A part that does not fit
// the coarse grid fits none of those columns, so most of a full sheet is passed over a block at a time.
import { ColumnGrid } from './column-grid';

export const COLUMNS_PER_BLOCK = 8;

export class BlockGrid {
  readonly columns = new ColumnGrid();
  readonly blocks = new ColumnGrid();
  private stale = new Uint8Array(0);
  private count = 0;

  /** Gaps of no more than `leastGap` count as filled. */
  reset(count: number, bottom: number, top: number, leastGap: number): void {
    const blocks = Math.ceil(count / COLUMNS_PER_BLOCK);
    this.count = count;
    this.columns.reset(count, bottom, top, leastGap);
    this.blocks.reset(blocks, bottom, top, leastGap);
    this.stale = new Uint8Array(blocks);
  }

  /** The spans lie in `width` columns from `first` on. Call `refresh` before the next search. */
  occupy(spans: ArrayLike<number>, first: number, width: number, y: number): void {
    this.columns.occupy(spans, first, y);
    this.stale.fill(1, Math.floor(first / COLUMNS_PER_BLOCK), Math.ceil((first + width) / COLUMNS_PER_BLOCK));
  }

  refresh(): void {
    for (let block = 0; (block = this.stale.indexOf(1, block)) >= 0; this.stale[block] = 0) {
      const first = block * COLUMNS_PER_BLOCK;
      this.blocks.unite(block, this.columns, first, Math.min(this.count, first + COLUMNS_PER_BLOCK));
    }
  }

  /** How many spans and probes have been tested since the last call. */
  takeSteps(): number {
    const steps = this.columns.steps + this.blocks.steps;
    this.columns.steps = this.blocks.steps = 0;
    return steps;
  }
}
