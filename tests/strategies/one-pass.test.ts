import { expect, test } from 'vitest';
import { randomJob } from '../../bench/random-job';
import { boxCorners } from '../../src-core/geometry/box';
import { difference } from '../../src-core/geometry/clipper';
import { ringArea } from '../../src-core/geometry/ring';
import { createStock } from '../../src-core/job/stock';
import { Random } from '../../src-core/random';
import { createEngine } from '../../src-solver/engine/engine';
import { noFitRings } from '../../src-solver/geometry/no-fit';
import { innerFit, type Placed } from '../../src-solver/model/collider';
import { createProblems } from '../../src-solver/run/materials';
import { FreeArea } from '../../src-solver/strategies/one-pass/free-area';
import { nestInProcess } from '../solver/nest-in-process';
import { nestSoundly, oblong, polygonJob, SQUARE_SHEET } from './plain-jobs';

const strategy = 'one-pass';

test.each([1, 2, 3])('free areas and losses agree with clipped polygons, seed %i', (seed) => {
  const job = { ...randomJob(seed), stock: [createStock(0, { kind: 'sheet', length: 700, width: 600 })] };
  const engine = createEngine(job, 40);
  const [{ items, bins }] = createProblems(job, [], engine);
  const random = new Random(seed);
  const anyOrientation = () => random.pick(random.pick(items).collider.choices);
  const probe = anyOrientation();
  const free = new FreeArea(engine, probe, bins[0].room, 4);
  free.reset();
  const placed: Placed[] = [];
  let region = [boxCorners(innerFit(probe, bins[0].room))];
  const exactArea = () => region.reduce((sum, ring) => sum + ringArea(ring), 0);
  const tolerance = 0.01 * exactArea();
  for (let step = 0; step < 5; step++) {
    const [orientation, x, y] = [anyOrientation(), random.between(0, 700), random.between(0, 600)];
    const before = exactArea();
    const rings = noFitRings(
      engine.collisions.polygonOf(orientation),
      engine.collisions.polygonOf(probe),
      engine.epsilon,
    );
    region = difference(
      region,
      rings.map((ring) => ring.map((point) => ({ x: point.x + x, y: point.y + y }))),
    );
    const loss = before - exactArea();
    expect(Math.abs(free.lossTo(orientation, x, y) - loss)).toBeLessThan(0.03 * loss + 100);
    placed.push({ orientation, x, y });
    free.catchUp(placed);
    expect(Math.abs(free.area - exactArea())).toBeLessThan(tolerance);
  }
});

test('a pattern is repeated for as long as its parts last', () => {
  const { layout, outcome } = nestSoundly(polygonJob([[oblong(50, 50), 4001]], SQUARE_SHEET), { strategy });
  expect(layout.sheets.map(({ count, placements }) => [count, placements.length])).toEqual([
    [1000, 4],
    [1, 1],
  ]);
  expect(outcome).toBe('exhausted');
});

test.each(['knapsack', 'fill'])('%s uses one sheet, however many are in stock', (problem) => {
  const { metrics } = nestSoundly(polygonJob([[oblong(50, 50), 9]], SQUARE_SHEET), { strategy, variants: { problem } });
  expect([metrics.sheets, metrics.unplaced]).toEqual([1, 5]);
});

test('a roll is refused', () => {
  const job = polygonJob([[oblong(50, 50), 1]], { kind: 'roll', width: 100 });
  expect(nestInProcess(job, { strategy }).refusal).toContain('cannot nest on a roll');
});
