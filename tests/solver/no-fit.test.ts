import { expect, test } from 'vitest';
import { randomShape } from '../../bench/random-job';
import { difference, intersection, offset } from '../../src-core/geometry/clipper';
import { flattenPath } from '../../src-core/geometry/path';
import { counterClockwise, ringArea } from '../../src-core/geometry/ring';
import { type PartGeometry, plainGeometry } from '../../src-core/job/part';
import { Random } from '../../src-core/random';
import type { Engine } from '../../src-solver/engine/engine';
import { createEngine } from '../../src-solver/engine/engine';
import type { Orientation } from '../../src-solver/model/collider';
import { createProblems } from '../../src-solver/run/materials';
import { jobOf, polygon, sheet } from './jobs';

function problemOf(geometries: PartGeometry[], spacing = 0) {
  const job = jobOf(
    geometries.map((geometry) => [geometry, 1, { mirror: true }]),
    [sheet(1000, 1000)],
    { spacing },
  );
  return createProblems(job, [], createEngine(job, 40))[0];
}

function randomGeometry(random: Random, radius: number) {
  const { outline, holes } = randomShape(random, radius);
  return plainGeometry(outline, holes);
}

const areaOf = (region: ReturnType<typeof intersection>) => region.reduce((sum, ring) => sum + ringArea(ring), 0);

function regionOf(engine: Engine, orientation: Orientation, dx = 0, dy = 0) {
  const { outer, holes } = engine.collisions.polygonOf(orientation);
  return [outer, ...holes].map((ring) => ring.map(({ x, y }) => ({ x: x + dx, y: y + dy })));
}

/** Returns how many offsets were clear and how many overlapped. */
function compareWithClipping(engine: Engine, a: Orientation, b: Orientation, offsets: number[][]) {
  const counts = [0, 0];
  for (const [x, y] of offsets) {
    const shared = areaOf(intersection(regionOf(engine, a, x, y), regionOf(engine, b)));
    const depth = engine.collisions.depth(a, x, y, { orientation: b, x: 0, y: 0 });
    const boxesApart =
      x + a.box.maxX <= b.box.minX ||
      x + a.box.minX >= b.box.maxX ||
      y + a.box.maxY <= b.box.minY ||
      y + a.box.minY >= b.box.maxY;
    if (shared > 0.05 && !boxesApart) expect(depth, `at ${x}, ${y}`).toBeGreaterThan(engine.touch);
    if (shared === 0) expect(depth, `at ${x}, ${y}`).toBeLessThan(0.01);
    counts[Number(depth > engine.touch)]++;
  }
  return counts;
}

test('fields agree with direct clipping on curves, holes, spacing, mirroring and any angle', () => {
  const totals = [0, 0];
  for (let seed = 0; seed < 40; seed++) {
    const random = new Random(seed);
    const { engine, items } = problemOf(
      [randomGeometry(random, 100), randomGeometry(random, random.pick([12, 70]))],
      random.pick([0, 3]),
    );
    const [a, b] = random
      .shuffle([...items])
      .map(({ collider }) =>
        engine.orientations.orient(collider, random.pick([0, 90, random.between(0, 360)]), random.next() < 0.3),
      );
    const offsets = Array.from({ length: 60 }, (_, k) => [0, 0].map(() => random.between(-1, 1) * (k % 3 ? 160 : 30)));
    compareWithClipping(engine, a, b, offsets).forEach((count, i) => (totals[i] += count));
  }
  expect(Math.min(...totals)).toBeGreaterThan(500);
});

test('fields agree with direct clipping on a grid, where edges coincide and slots fit exactly', () => {
  const cup = polygon([0, 0], [50, 0], [50, 40], [30, 40], [30, 10], [20, 10], [20, 40], [0, 40]);
  const tee = polygon([0, 30], [20, 30], [20, 0], [30, 0], [30, 30], [50, 30], [50, 40], [0, 40]);
  const { engine, items } = problemOf([cup, tee]);
  const grid = Array.from({ length: 21 * 21 }, (_, k) => [5 * (k % 21) - 50, 5 * Math.floor(k / 21) - 50]);
  for (const a of [...items[0].collider.choices, ...items[1].collider.choices])
    compareWithClipping(engine, a, items[0].collider.choices[0], grid);
  const seated = { orientation: items[0].collider.choices[0], x: 0, y: 0 };
  expect(engine.collisions.depth(items[1].collider.choices[0], 0, 10, seated)).toBeLessThanOrEqual(engine.touch);
  expect(engine.collisions.depth(items[1].collider.choices[0], 0.01, 10, seated)).toBeGreaterThan(engine.touch);
});

test.each(['coarse', 'fine'] as const)('a %s polygon holds its part and half the spacing, and little more', (level) => {
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed);
    const spacing = random.pick([0, 2, 9]);
    const problem = problemOf([randomGeometry(random, 80)], spacing);
    problem.setLevel(level);
    const [{ collider }] = problem.items;
    const needed = offset([counterClockwise(flattenPath(collider.shape.outline, 1e-3))], spacing / 2 - 0.003, 1e-3);
    const held = [collider.polygons.polygon.outer];
    expect(areaOf(difference(needed, held))).toBeLessThan(1e-6);
    expect(areaOf(held) / areaOf(needed)).toBeLessThan(level === 'fine' ? 1.004 : 1.012);
  }
});
