import { describe, expect, test } from 'vitest';
import { randomJob } from '../../bench/random-job';
import { scaleJob } from '../../bench/scale-job';
import { circlePath } from '../../src-core/geometry/path';
import { discGeometry, plainGeometry, rectangleGeometry } from '../../src-core/job/part';
import { Random } from '../../src-core/random';
import { jobOf, nestVerified, polygon, roll, sheet } from './jobs';

const ell = polygon([0, 0], [90, 0], [90, 25], [30, 25], [30, 70], [0, 70]);
const wedge = polygon([0, 0], [80, 0], [15, 55]);
const mixed = (stock = sheet(300, 200)) =>
  jobOf(
    [
      [ell, 9],
      [wedge, 8],
      [discGeometry(36), 7],
    ],
    [stock],
    { spacing: 2, margin: 3 },
  );

test('random parts, holes, spacings, angles and stock always give a valid layout', () => {
  for (let seed = 0; seed < 60; seed++) {
    const { layout } = nestVerified(randomJob(seed), { work: 0.3, seed });
    expect(layout.unplaced.filter(({ reason }) => reason.includes('search ended'))).toEqual([]);
  }
});

test('a seed and a work limit give the same layout every run, and another seed another', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => nestVerified(mixed(roll(200)), { seed }).layout);
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('more work gives a shorter roll, also on one long enough to be worked in stretches', () => {
  for (const job of [mixed(roll(200)), scaleJob(300, 10, 'roll')])
    expect(nestVerified(job, { work: 8 }).density).toBeGreaterThan(nestVerified(job, { work: 0.01 }).density + 1);
});

describe('an earlier layout', () => {
  const job = mixed();

  test('is never made worse', () => {
    const before = nestVerified(mixed(roll(200)), { work: 4 });
    const after = nestVerified(mixed(roll(200)), { work: 0.2, seed: 5 }, { layout: before.layout, keep: 'all' });
    expect(after.density).toBeGreaterThanOrEqual(before.density - 1e-6);
  });

  test.each(['all', 'locked'] as const)('keeps its locked parts and sheets to the digit (keep %s)', (keep) => {
    const pinned = { part: 0, x: 120.123456789, y: 60.1, rotation: 90, mirrored: false, locked: true };
    const done = {
      stock: 0,
      count: 2,
      locked: true,
      placements: [{ part: 1, x: 9, y: 9, rotation: 0, mirrored: false }],
    };
    const layout = { sheets: [done, { stock: 0, count: 1, placements: [pinned] }], unplaced: [] };
    const nested = nestVerified(job, {}, { layout, keep });
    expect(nested.layout.sheets[0]).toEqual(done);
    expect(nested.layout.sheets[1].placements).toContainEqual(pinned);
    expect(nested.layout.sheets[1].placements.length).toBeGreaterThan(5);
    expect(nested.unplaced).toBe(0);
  });
});

test('a large order is cut from a few repeated layouts', () => {
  const { layout, sheets, unplaced } = nestVerified({ ...mixed(), sets: 60 }, { work: 6 });
  expect(unplaced).toBe(0);
  expect(sheets).toBeGreaterThan(40);
  expect(layout.sheets.length).toBeLessThanOrEqual(7);
});

describe('parts cut from whole sheets go back into them', () => {
  /** Cuts right across, again and again, and splits some of the rectangles on a slant. */
  function cutUp(random: Random, length: number, width: number, cuts: number): ReturnType<typeof polygon>[] {
    if (cuts === 0) {
      const [a, b] = [random.between(0.1, 0.9) * length, random.between(0.1, 0.9) * length];
      if (random.next() < 0.5) return [rectangleGeometry(length, width)];
      return [
        polygon([0, 0], [a, 0], [b, width], [0, width]),
        polygon([a, 0], [length, 0], [length, width], [b, width]),
      ];
    }
    const share = random.between(0.3, 0.7);
    return [share, 1 - share].flatMap((part) => cutUp(random, width, part * length, cuts - 1));
  }

  test.each([1, 2, 3])('with cuts that run right across (seed %d)', (seed) => {
    const random = new Random(seed);
    const pieces = random.shuffle([1, 2, 3].flatMap(() => cutUp(random, 1000, 600, 3)));
    const job = jobOf(
      pieces.map((piece) => [piece]),
      [sheet(1000, 600)],
    );
    expect(nestVerified(job, { work: 20 })).toMatchObject({ sheets: 3, outcome: 'optimal' });
  });

  test('as a pinwheel, with spacing', () => {
    const sizes = [
      [61, 27],
      [39, 55],
      [77, 45],
      [23, 73],
      [38, 28],
    ];
    const job = jobOf(
      sizes.map(([x, y]) => [rectangleGeometry(x - 2, y - 2)]),
      [sheet(98, 98)],
      { spacing: 2 },
    );
    expect(nestVerified(job).sheets).toBe(1);
  });
});

test('the last sheet gets the parts that leave the largest offcut, not those with the least area', () => {
  const ring = plainGeometry(circlePath({ x: 0, y: 0 }, 150), [circlePath({ x: 0, y: 0 }, 140)]);
  const job = jobOf([[ring, 2], [rectangleGeometry(100, 290)]], [sheet(640, 330)], { spacing: 5, margin: 10 });
  const { layout } = nestVerified(job, { work: 10 });
  expect(layout.sheets.map(({ placements }) => placements.map(({ part }) => part))).toEqual([[0, 0], [1]]);
});
