import { expect, test } from 'vitest';
import { Random } from '../../src-core/random';
import { BlockGrid, COLUMNS_PER_BLOCK } from '../../src-solver/placement/columns/block-grid';

const COLUMNS = 83;

function fits(grid, column, low, high) {
  grid.ranges.set([0, 0]);
  return grid.fit(Float64Array.of(0, low, high), column, 2) > 0;
}

test.each([
  ['few', 40, 300],
  ['more than a column holds', 1500, 3],
])('a block has room wherever one of its columns has, with gaps that are %s', (_, boxes, tallest) => {
  const random = new Random(5);
  const grid = new BlockGrid();
  grid.reset(COLUMNS, 0, 1000, 0.1);
  const answers = new Set();
  for (let box = 0; box < boxes; box++) {
    const [first, height] = [random.below(COLUMNS), random.between(1, tallest)];
    const width = 1 + random.below(Math.min(30, COLUMNS - first));
    const spans = Array.from({ length: width }, (_, column) => [column, 0, height]).flat();
    grid.occupy(spans, first, width, random.between(0, 1000));
    grid.refresh();
    for (let trial = 0; trial < 20; trial++) {
      const [column, low] = [random.below(COLUMNS), random.between(0, 900)];
      const high = low + random.between(0.5, tallest / 3);
      const inBlock = fits(grid.blocks, Math.floor(column / COLUMNS_PER_BLOCK), low, high);
      answers.add(`${fits(grid.columns, column, low, high)} ${inBlock}`);
    }
  }
  expect([...answers].sort()).toEqual(['false false', 'false true', 'true true']);
});
