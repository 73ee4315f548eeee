import { expect, test, vi } from 'vitest';
import { rectangleGeometry } from '../../src-core/job/part';
import { DEFAULT_SEARCH } from '../../src-core/job/nest-request';
import { runThread } from '../../src-solver/run/thread';
import { jobOf, nestVerified, sheet } from './jobs';

const toItsEnd = (job, start) => nestVerified(job, { work: 5 }, start).layout;

function stoppedAtOnce(job, start) {
  const request = { job, options: { ...DEFAULT_SEARCH, seconds: null, threads: 1 }, start };
  const [inbox, layouts] = [[{ type: 'stop' }], []];
  // The time for tidying never runs out.
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  runThread(
    { request, channel: '', thread: { index: 0, count: 1 }, attempt: 0, began: performance.timeOrigin },
    { receive: () => inbox.pop(), send: (message) => message.type === 'candidate' && layouts.push(message.layout) },
  );
  clock.mockRestore();
  return layouts.at(-1);
}

test.each([
  ['runs to its end', toItsEnd],
  ['is stopped', stoppedAtOnce],
])('when a search %s, loose parts settle into the corner and sit square, and a locked one stays', (_, nest) => {
  const plate = rectangleGeometry(100, 100);
  const job = jobOf([[plate, 5, { rotation: { kind: 'free' } }]], [sheet(500, 330)], { spacing: 5, margin: 10 });
  const at = (x: number, y: number, rotation: number) => ({ part: 0, x, y, rotation, mirrored: false });
  // The locked part sets the length, so no stage but the tidying has a reason to move the others.
  const locked = { ...at(380, 200, 0), locked: true };
  const placements = [at(30, 25, 3), at(35, 170, 0), at(190, 40, 356), at(200, 180, 0), locked];
  const start = { sheets: [{ stock: 0, count: 1, placements }], unplaced: [] };
  const layout = nest(job, { layout: start, keep: 'all' });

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
