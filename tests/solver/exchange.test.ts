import { expect, test } from 'vitest';
import { rectangleGeometry } from '../../src-core/job/part';
import { verifyLayout } from '../../src-core/job/verify';
import { Random } from '../../src-core/random';
import { rightmost } from '../../src-solver/model/collider';
import { layoutOfPlan } from '../../src-solver/model/layouts';
import type { Plan } from '../../src-solver/model/plan';
import { lastSheetIndex } from '../../src-solver/model/plan-measures';
import { ParallelExchange } from '../../src-solver/strategies/auto/parallel-exchange';
import { Refitter } from '../../src-solver/strategies/auto/refit';
import { benchOf } from './bench';
import { jobOf, sheet } from './jobs';

test('a loose sheet is the last, before a tight one that is a little shorter', () => {
  const job = jobOf([[rectangleGeometry(950, 1000)], [rectangleGeometry(20, 20), 200]], [sheet(1000, 1000)]);
  const { problem, sheetOf } = benchOf(job);
  const [tight, loose] = [sheetOf([0, 475, 500]), sheetOf([1, 10, 10], [1, 990, 990])];
  expect(problem.offcutFirst).toBe(true);
  expect(lastSheetIndex(problem, [loose, tight])).toBe(0);
});

test('a remembered layout is not used where it would reach into the offcut', () => {
  const { problem, work, sheetOf } = benchOf(jobOf([[rectangleGeometry(40, 40), 2]], [sheet(300, 100)]));
  const refitter = new Refitter(problem, new Random(1));
  refitter.remember(sheetOf([0, 20, 20], [0, 280, 20]));
  const change = { sheet: sheetOf([0, 20, 20]), out: [], added: [problem.items[0]], maxX: 40 };
  const { placed } = refitter.refit(change, 1, 20, work(1e6))!.sheet;
  expect(placed).toHaveLength(2);
  expect(rightmost(placed)).toBeLessThan(40.001);
});

test('a refit leaves the smaller part off, but only where that is wanted', () => {
  const job = jobOf([[rectangleGeometry(90, 90)], [rectangleGeometry(30, 30)]], [sheet(100, 100)]);
  const { problem, work, sheetOf } = benchOf(job);
  const refitter = new Refitter(problem, new Random(1));
  const change = { sheet: sheetOf([1, 15, 15]), out: [], added: [problem.items[0]] };
  expect(refitter.refit(change, Infinity, 5, work(1e6))).toBeNull();
  const refit = refitter.refit({ ...change, mayEject: () => true }, Infinity, 5, work(1e6))!;
  expect(refit.ejected).toEqual([problem.items[1]]);
  expect(verifyLayout(job, layoutOfPlan(problem, [refit.sheet]))).toEqual([]);
});

test('the exchanges of two threads add up', () => {
  // Each full sheet has a gap that only one of the last sheet's small parts fits.
  const shapes = [
    rectangleGeometry(90, 100),
    rectangleGeometry(10, 100),
    rectangleGeometry(100, 70),
    rectangleGeometry(60, 28),
    rectangleGeometry(60, 60),
  ];
  const fixed = { rotation: { kind: 'step', degrees: 180 } } as const;
  const job = jobOf(
    shapes.map((shape) => [shape, 1, fixed]),
    [sheet(100, 100)],
  );
  const { problem, work, sheetOf } = benchOf(job);
  const refitter = new Refitter(problem, new Random(1));
  const start = [sheetOf([0, 45, 50]), sheetOf([2, 50, 35]), sheetOf([1, 95, 50], [3, 30, 80], [4, 30, 30])];
  const contents = (plan: Plan) =>
    plan.map(({ placed }) => placed.map((one) => problem.itemOf(one).index).sort()).sort();
  const [first, second] = [0, 1].map((index) => {
    const thread = { plan: start as Plan };
    const search = {
      ...{ problem, budget: work(Infinity), random: new Random(index), variants: {}, resumed: false },
      thread: { index, count: 2 },
      best: () => thread.plan,
      offer: (plan: Plan) => Boolean((thread.plan = plan)),
    };
    const parallel = new ParallelExchange(search, refitter);
    parallel.exchange(0, work(3e5), 1);
    return Object.assign(thread, { parallel });
  });
  const together = [[0, 1], [2, 3], [4]];
  expect([contents(first.plan), contents(second.plan)]).not.toContainEqual(together);

  second.plan = first.plan;
  second.parallel.exchange(1, work(0), 1);
  expect(contents(second.plan)).toEqual(together);
  expect(verifyLayout(job, layoutOfPlan(problem, second.plan))).toEqual([]);
});
