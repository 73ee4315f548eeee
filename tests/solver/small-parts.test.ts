import { expect, test } from 'vitest';
import { discGeometry, rectangleGeometry } from '../../src-core/job/part';
import { construct } from '../../src-solver/placement/construct';
import { Constructions } from '../../src-solver/strategies/auto/constructions';
import { chooseSmallParts } from '../../src-solver/strategies/auto/small-parts/choose';
import { VoidFiller } from '../../src-solver/strategies/auto/small-parts/void-filler';
import { benchOf } from './bench';
import { frame, jobOf, nestVerified, roll, sheet } from './jobs';

const GAPS = { spacing: 2, margin: 3 };

function chosenIn(job) {
  const { problem, work } = benchOf(job);
  const plan = construct(problem, [], new Constructions(problem).columns());
  return [...chooseSmallParts(problem, plan, new VoidFiller(problem, new Constructions(problem)), work(1e9))].map(
    ({ index }) => index,
  );
}

const discsAnd = (small, count, stock = sheet(620, 420)) =>
  jobOf(
    [
      [discGeometry(200), 14],
      [small, count],
    ],
    [stock],
    GAPS,
  );

test('parts that the voids take with room to spare are left out of the search', () => {
  expect(chosenIn(discsAnd(rectangleGeometry(20, 20), 30))).toEqual([1]);
});

test('parts that no void takes stay in the search, however small their area', () => {
  expect(chosenIn(discsAnd(rectangleGeometry(400, 4), 12))).toEqual([]);
});

test('what finds no void takes new room, and the plan is whole', () => {
  const { problem } = benchOf(discsAnd(rectangleGeometry(150, 150), 9));
  const large = problem.without(new Set([problem.items[1]]));
  const plan = construct(large, [], new Constructions(large).columns());
  expect([large.placesAll(plan), problem.placesAll(plan)]).toEqual([true, false]);
  const completed = new VoidFiller(problem, new Constructions(problem)).complete(plan);
  expect([completed.overflowed, problem.unplaced(completed.plan)]).toEqual([true, [0, 0]]);
});

test.each([
  ['sheets', sheet(620, 420)],
  ['a roll', roll(420)],
])('on %s, small parts that fit the holes cost no material', (_, stock) => {
  const frames = [frame(200, 150), 14];
  const alone = nestVerified(jobOf([frames], [stock], GAPS));
  const mixed = nestVerified(jobOf([frames, [discGeometry(30), 60]], [stock], GAPS));
  expect(mixed.unplaced).toBe(0);
  expect(mixed.K).toBeCloseTo(alone.K, 3);
  expect(mixed.sheetArea).toBeLessThan(1.001 * alone.sheetArea);
});

test('small parts that are locked stay where they are', () => {
  const job = discsAnd(rectangleGeometry(20, 20), 30);
  const locked = { part: 1, x: 300, y: 200, rotation: 0, mirrored: false, locked: true };
  const start = { layout: { sheets: [{ stock: 0, count: 1, placements: [locked] }], unplaced: [] }, keep: 'locked' };
  const { layout, unplaced } = nestVerified(job, { work: 5 }, start);
  expect(unplaced).toBe(0);
  expect(layout.sheets.flatMap(({ placements }) => placements)).toContainEqual(expect.objectContaining(locked));
});
