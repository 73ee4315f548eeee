import { expect, test } from 'vitest';
import { randomJob } from '../../bench/random-job';
import { fewestSheets } from '../../src-core/job/fewest-sheets';
import { isStillGaining, outlookMeter } from '../../src-core/job/outlook';
import { discGeometry, rectangleGeometry } from '../../src-core/job/part';
import { frame, jobOf, nestVerified, roll, sheet } from './jobs';

const plate = rectangleGeometry(100, 100);

test('the bound counts spacing, margins and materials, and lets an exact fit through', () => {
  const plates = (count: number, settings = {}) => fewestSheets(jobOf([[plate, count]], [sheet(200, 200)], settings));
  expect([plates(8), plates(9), plates(8, { spacing: 10 }), plates(8, { margin: 10 })]).toEqual([2, 3, 3, 3]);
  expect(fewestSheets(jobOf([[plate], [plate, 1, { material: 'oak' }]], [sheet(200, 200)]))).toBe(2);
});

test('a hole counts as room only where a part may go in it', () => {
  const parts: Parameters<typeof jobOf>[0] = [[frame(100, 90)], [discGeometry(80)]];
  expect([true, false].map((partsInHoles) => fewestSheets(jobOf(parts, [sheet(100, 100)], { partsInHoles })))).toEqual([
    1, 2,
  ]);
});

test('no layout of a random job goes below the bound', () => {
  for (let seed = 100; seed < 125; seed++) {
    const job = randomJob(seed);
    const { sheets, unplaced } = nestVerified(job, { work: 0.05 });
    if (unplaced === 0) expect(sheets).toBeGreaterThanOrEqual(fewestSheets(job));
  }
});

const rowOf = (...xs: number[]) => ({
  stock: 0,
  count: 1,
  placements: xs.map((x) => ({ part: 0, x, y: 0, rotation: 0, mirrored: false })),
});

test('only a layout of every part, on sheets, has the fewest', () => {
  const meter = outlookMeter(jobOf([[plate, 3]], [sheet(200, 100)]));
  expect(meter({ sheets: [rowOf(0), rowOf(0), rowOf(0)], unplaced: [] }, 1).fewestSheets).toBe(false);
  expect(meter({ sheets: [rowOf(0), rowOf(0)], unplaced: [{ part: 0, count: 1, reason: '' }] }, 1).fewestSheets).toBe(
    false,
  );
  expect(meter({ sheets: [rowOf(0, 100), rowOf(0)], unplaced: [] }, 2).fewestSheets).toBe(true);
  expect(outlookMeter(jobOf([[plate]], [roll(100)]))({ sheets: [rowOf(0)], unplaced: [] }, 1).fewestSheets).toBe(false);
});

test('small gains add up until they count, and a search gains while they are recent', () => {
  const meter = outlookMeter(jobOf([[plate, 2]], [roll(100)]));
  const outlooks = [900, 899, 897, 896.5].map((x, second) => meter({ sheets: [rowOf(0, x)], unplaced: [] }, second));
  expect(outlooks.map(({ gainedAt }) => gainedAt)).toEqual([0, 0, 2, 2]);
  expect([2.5, 10].map((seconds) => isStillGaining(outlooks[3], seconds))).toEqual([true, false]);
});
