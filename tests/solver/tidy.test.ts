import { expect, test } from 'vitest';
import { rectangleGeometry } from '../../src-core/job/part';
import { jobOf, nestVerified, sheet } from './jobs';

test('loose parts settle into the corner and sit square, and a locked one stays', () => {
  const plate = rectangleGeometry(100, 100);
  const job = jobOf([[plate, 5, { rotation: { kind: 'free' } }]], [sheet(500, 330)], { spacing: 5, margin: 10 });
  const at = (x: number, y: number, rotation: number) => ({ part: 0, x, y, rotation, mirrored: false });
  // The locked part sets the length, so no stage but the tidying has a reason to move the others.
  const locked = { ...at(380, 200, 0), locked: true };
  const placements = [at(30, 25, 3), at(35, 170, 0), at(190, 40, 356), at(200, 180, 0), locked];
  const start = { sheets: [{ stock: 0, count: 1, placements }], unplaced: [] };
  const { layout } = nestVerified(job, { work: 5 }, { layout: start, keep: 'all' });

  const [loose, held] = [undefined, true].map((lock) =>
    layout.sheets[0].placements.filter((one) => one.locked === lock),
  );
  expect(held).toEqual([locked]);
  expect(loose.map(({ x, y, rotation }) => [x.toFixed(2), y.toFixed(2), rotation].join(' ')).sort()).toEqual([
    '10.00 10.00 0',
    '10.00 115.00 0',
    '115.00 10.00 0',
    '115.00 115.00 0',
  ]);
});
