import { expect, test } from 'vitest';
import { randomShape } from '../../bench/random-job';
import { plainGeometry } from '../../src-core/job/part';
import { Random } from '../../src-core/random';
import { separate } from '../../src-solver/search/separator';
import { benchOf } from './bench';
import { jobOf, sheet } from './jobs';

function separateHeap(seed: number, side: number) {
  const random = new Random(seed);
  const shapes = Array.from({ length: 6 }, () => randomShape(random, random.between(30, 60)));
  const job = jobOf(
    shapes.map(({ outline, holes }) => [plainGeometry(outline, holes), 4, { rotation: { kind: 'free' } }]),
    [sheet(side, side)],
    { spacing: 2 },
  );
  const { problem, work, sheetOf } = benchOf(job);
  const { bin, placed } = sheetOf(...Array.from({ length: 24 }, (_, k) => [k % 6, side / 2 + k, side / 2 - k]));
  const { engine } = problem;
  const task = { rooms: [bin.room], placed, fixed: [] };
  const result = separate(engine, task, { patience: 20, strikes: 2, turning: 0.2 }, work(2e6));
  const overlapping = result.placed.filter((one) =>
    result.placed.some(
      (other) => other !== one && engine.collisions.depth(one.orientation, one.x, one.y, other) > engine.touch,
    ),
  );
  return { result, overlapping, rebuilt: engine.kernel.totalOverlap() };
}

test.each([1, 2, 3, 4, 5])('the running total of overlap equals a rebuild (seed %d)', (seed) => {
  // After a failure the kernel measures every pair afresh, but returns the total that it kept move by move.
  const { result, overlapping, rebuilt } = separateHeap(seed, 220);
  expect(result.overlap).toBeGreaterThan(0);
  expect(rebuilt / result.overlap).toBeCloseTo(1, 4);
  expect(result.overlapping).toEqual(overlapping);
});

test.each([1, 2, 3])('a total of zero means that no pair overlaps (seed %d)', (seed) => {
  const { result, overlapping } = separateHeap(seed, 600);
  expect([result.overlap, overlapping]).toEqual([0, []]);
});
