import { expect, test } from 'vitest';
import { sumOf } from '../../src-core/collections';
import { ringContains } from '../../src-core/geometry/ring';
import { shapeArea } from '../../src-core/geometry/shape';
import { Random } from '../../src-core/random';
import { measuredRemnant, type Patch, stepsOfL } from '../../src-core/remnant/measured-remnant';

const SHEET = [{ length: 1000, width: 500 }];
const patch = (fromLeft: number, fromBottom: number, length: number, width: number): Patch => {
  return { fromLeft, fromBottom, length, width };
};

test('an L keeps the lengths that were typed, to the last figure', () => {
  const steps = stepsOfL({ length: 1219.2, width: 609.6 }, { length: 304.8, width: 203.2 });
  const corners = measuredRemnant({ steps, patches: [] }).outline.vertices.map(({ x, y }) => `${x} ${y}`);
  expect(corners.sort()).toEqual(['0 0', '0 609.6', '1219.2 0', '1219.2 406.4', '914.4 406.4', '914.4 609.6']);
  expect(() => stepsOfL(SHEET[0], { length: 100, width: 500 })).toThrow('shorter and narrower');
});

test('a patch is a hole inside, a notch at the edge, and one hole with another that it overlaps', () => {
  const damaged = (...patches: Patch[]) => {
    const shape = measuredRemnant({ steps: SHEET, patches });
    return [shape.holes.length, 500_000 - shapeArea(shape)];
  };
  expect(damaged(patch(100, 100, 50, 40))).toEqual([1, 2000]);
  expect(damaged(patch(950, 100, 200, 40))).toEqual([0, 2000]);
  expect(damaged(patch(100, 100, 50, 40), patch(125, 100, 50, 40))).toEqual([1, 3000]);
  expect(() => damaged(patch(1000, 0, 50, 40))).toThrow('Patch 1 lies off');
  expect(() => damaged(patch(400, 0, 50, 500))).toThrow('in two');
  expect(() => damaged(patch(0, 0, 1000, 500))).toThrow('whole remnant');
});

test('material is exactly where a step is and no patch', () => {
  const random = new Random(3);
  const cells = (most: number) => 10 * (1 + Math.floor(most * random.next()));
  for (let round = 0; round < 60; round++) {
    const steps = Array.from({ length: 1 + (round % 4) }, () => ({ length: 60 + cells(3), width: 80 + cells(4) }));
    const patches = [0, 1].map(() => patch(cells(3), cells(3), cells(2), cells(2)));
    const { outline, holes } = measuredRemnant({ steps, patches });
    const widths = steps.flatMap(({ length, width }) => Array<number>(length / 10).fill(width));
    let wrong = 0;
    for (let x = 5; x < sumOf(steps, ({ length }) => length) + 10; x += 10)
      for (let y = 5; y < 130; y += 10) {
        const isDamaged = patches.some(
          (p) => x > p.fromLeft && x < p.fromLeft + p.length && y > p.fromBottom && y < p.fromBottom + p.width,
        );
        const rings = [outline, ...holes].filter(({ vertices }) => ringContains(vertices, { x, y }));
        if ((rings.length === 1) !== (y < widths[(x - 5) / 10] && !isDamaged)) wrong++;
      }
    expect(wrong).toBe(0);
  }
});
