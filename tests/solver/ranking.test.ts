import { expect, test } from 'vitest';
import type { Job } from '../../src-core/job/job';
import { rectangleGeometry } from '../../src-core/job/part';
import { compareScores, scoreLayout } from '../../src-core/job/ranking';
import { jobOf, sheet } from './jobs';

/** One sheet with these parts in a row, and the job's other parts left over. */
function scoreOf(job: Job, stock: number, ...parts: number[]) {
  const placements = parts.map((part, k) => ({ part, x: 100 * k, y: 0, rotation: 0, mirrored: false }));
  const unplaced = job.parts
    .filter(({ id }) => !parts.includes(id))
    .map(({ id }) => ({ part: id, count: 1, reason: '' }));
  return scoreLayout(job, { sheets: [{ stock, count: 1, placements }], unplaced });
}

const [small, large] = [rectangleGeometry(20, 20), rectangleGeometry(90, 90)];

test('a small urgent part outranks a large one', () => {
  const job = jobOf([[small, 1, { priority: 1 }], [large]], [sheet(100, 100)]);
  expect(compareScores(scoreOf(job, 0, 0), scoreOf(job, 0, 1))).toBeLessThan(0);
});

test('a cheaper sheet outranks a smaller one, and unpriced stock costs the usual rate', () => {
  const job = jobOf([[large]], [sheet(100, 100, { cost: 9 }), sheet(200, 100, { cost: 5 }), sheet(400, 100)]);
  expect([0, 1, 2].sort((a, b) => compareScores(scoreOf(job, a, 0), scoreOf(job, b, 0)))).toEqual([1, 0, 2]);
});

test('a filler in the offcut is a gain', () => {
  const job = jobOf([[large], [small, 1, { filler: true }]], [sheet(300, 100)]);
  expect(compareScores(scoreOf(job, 0, 0, 1), scoreOf(job, 0, 0))).toBeLessThan(0);
});
