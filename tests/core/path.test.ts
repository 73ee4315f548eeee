import { expect, test } from 'vitest';
import { boxAround } from '../../src-core/geometry/box';
import { circlePath, flattenPath, pathArea, pathBox, pathLength, reversePath } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { ringArea } from '../../src-core/geometry/ring';
import { Random } from '../../src-core/random';

test('a circle has its exact area, length and box', () => {
  const circle = circlePath({ x: 3, y: 4 }, 10);
  expect(pathArea(circle)).toBeCloseTo(Math.PI * 100, 9);
  expect(pathLength(circle)).toBeCloseTo(Math.PI * 20, 9);
  expect(pathBox(circle)).toEqual({ minX: -7, minY: -6, maxX: 13, maxY: 14 });
});

test('area and box agree with a fine flattening under any pose and direction', () => {
  const random = new Random(1);
  for (let round = 0; round < 100; round++) {
    const vertices = [0, 1, 2, 3, 4].map((k) => ({
      x: 50 * Math.cos(k * 1.25),
      y: 50 * Math.sin(k * 1.25),
      bulge: random.pick([0, random.between(-0.3, 1.2)]),
    }));
    const pose = { x: 7, y: -9, rotation: random.between(0, 360), mirrored: round % 2 === 0 };
    const path = posePath({ vertices, closed: true }, pose);
    const fine = flattenPath(path, 1e-4);
    expect(pathArea(path)).toBeCloseTo(ringArea(fine), 0);
    expect(pathArea(path)).toBeCloseTo(pathArea({ vertices, closed: true }) * (pose.mirrored ? -1 : 1), 6);
    expect(pathArea(reversePath(path))).toBeCloseTo(-pathArea(path), 6);
    expect(pathBox(path).maxY).toBeCloseTo(boxAround(fine).maxY, 3);
  }
});
