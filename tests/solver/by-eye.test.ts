// Jobs that a person gets right by eye.
import { expect, test } from 'vitest';
import { discGeometry, rectangleGeometry } from '../../src-core/job/part';
import { frame, jobOf, nestVerified, polygon, sheet } from './jobs';

const ONE_SHEET = { sheets: 1, unplaced: 0 };

test('a part as large as the sheet fits it, and the search ends there', () => {
  const job = jobOf([[rectangleGeometry(1000, 1000)]], [sheet(1000, 1000)]);
  expect(nestVerified(job)).toMatchObject({ ...ONE_SHEET, outcome: 'optimal' });
});

test('six plates fit exactly with spacing and margin', () => {
  const job = jobOf([[rectangleGeometry(100, 50), 6]], [sheet(330, 125)], { spacing: 5, margin: 10 });
  expect(nestVerified(job)).toMatchObject(ONE_SHEET);
});

test.each([0, 3])('14 discs nest in a honeycomb at spacing %d', (spacing) => {
  const job = jobOf([[discGeometry(50 - spacing), 14]], [sheet(250.1 - spacing, 136.7 - spacing)], { spacing });
  expect(nestVerified(job)).toMatchObject(ONE_SHEET);
});

test('ten trapezoids go head to tail', () => {
  const job = jobOf([[polygon([0, 0], [60, 0], [40, 300], [20, 300]), 10]], [sheet(421, 301)]);
  expect(nestVerified(job)).toMatchObject(ONE_SHEET);
});

test.each([
  [88, true, 1],
  [92, true, 2],
  [88, false, 2],
])('a %d disc beside a frame with a 100 hole, parts in holes %s, takes %d sheet(s)', (disc, partsInHoles, sheets) => {
  const job = jobOf([[frame(140, 100)], [discGeometry(disc)]], [sheet(140, 140)], { spacing: 5, partsInHoles });
  expect(nestVerified(job)).toMatchObject({ sheets, unplaced: 0 });
});

test.each([0, 1.5, 3, 50])('combs with 3 mm slots stay valid at spacing %d', (spacing) => {
  const teeth = Array.from({ length: 12 }, (_, k) => 69 - 6 * k).flatMap((x) => [
    [x, 40],
    [x - 3, 40],
    ...(x > 3
      ? [
          [x - 3, 10],
          [x - 6, 10],
        ]
      : []),
  ]);
  const job = jobOf([[polygon([0, 0], [69, 0], ...teeth), 6]], [sheet(200, 120)], { spacing });
  expect(nestVerified(job).unplaced).toBe(0);
});

test('a bar that fits only on the diagonal is placed at any angle, and reported otherwise', () => {
  const bar = rectangleGeometry(1100, 15);
  const free = nestVerified(jobOf([[bar, 1, { rotation: { kind: 'free' } }]], [sheet(1000, 500)]));
  expect(free).toMatchObject(ONE_SHEET);
  const square = nestVerified(jobOf([[bar]], [sheet(1000, 500)]));
  expect(square.layout.unplaced).toEqual([{ part: 0, count: 1, reason: 'larger than every sheet' }]);
});

test('a part is mirrored to pair with itself only where that is allowed', () => {
  const wedge = polygon([0, 0], [100, 0], [0, 50]);
  const nest = (mirror: boolean) =>
    nestVerified(
      jobOf(
        [
          [wedge, 1, { rotation: { kind: 'list', angles: [0] } }],
          [polygon([0, 0], [100, 50], [0, 50]), 1, { rotation: { kind: 'list', angles: [0] }, mirror }],
        ],
        [sheet(100, 50)],
      ),
    );
  expect([nest(true).sheets, nest(false).sheets]).toEqual([1, 2]);
});
