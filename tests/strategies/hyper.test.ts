import { expect, test } from 'vitest';
import { circlePath, flattenPath } from '../../src-core/geometry/path';
import { createEngine } from '../../src-solver/engine/engine';
import { placedBox } from '../../src-solver/model/collider';
import { createProblems } from '../../src-solver/run/materials';
import { PieceMaker } from '../../src-solver/strategies/hyper/boxed-piece';
import { HeuristicQueue } from '../../src-solver/strategies/hyper/heuristics';
import { virtualVertices } from '../../src-solver/strategies/hyper/vertices';
import { nestSoundly, oblong, polygonJob, SQUARE_SHEET } from './plain-jobs';

const strategy = 'hyper';

test('a piece has the features of its shape', () => {
  const job = polygonJob([['0,0 60,0 90,30 0,30', 1]], SQUARE_SHEET);
  const [problem] = createProblems(job, [], createEngine(job, 40));
  const piece = new PieceMaker(problem, true).single(problem.items[0].collider.choices[0]);
  const near = (value: number) => expect.closeTo(value, 4);
  expect(piece.flatness).toEqual({ down: near(2 / 3), top: near(1), left: near(1), right: 0 });
  expect(piece.barycentre).toEqual({ x: near(38), y: near(16) });
  expect(placedBox(piece.members[0])).toEqual({ minX: 0, minY: 0, maxX: 90, maxY: 30 });
});

test('virtual vertices thin out a curve and fill in a long edge', () => {
  const disc = flattenPath(circlePath({ x: 0, y: 0 }, 50), 0.01);
  expect(virtualVertices(disc, 100).length).toBeLessThan(disc.length / 4);
  const bar = [
    { x: 0, y: 0 },
    { x: 100, y: 0 },
    { x: 100, y: 2 },
    { x: 0, y: 2 },
  ];
  expect(virtualVertices(bar, 15)).toContainEqual({ x: 50, y: 0 });
});

test('rewards reorder the queue, and threads share it out', () => {
  const queueOf = (index: number, count: number) =>
    new HeuristicQueue({ placement: 'all', filling: 'all' }, [{ rectangularity: 0.8 }], { index, count });
  const queue = queueOf(0, 1);
  const last = queue.ranked().at(-1);
  for (let round = 0; round < 20; round++) for (const one of queue.ranked()) queue.reward(one, one === last ? 1 : 0.5);
  expect(queue.ranked()[0]).toBe(last);
  const dealt = [0, 1, 2, 3].flatMap((index) =>
    queueOf(index, 4)
      .ranked()
      .map((one) => one.placement + one.filling),
  );
  expect([dealt.length, new Set(dealt).size]).toEqual([21, 21]);
});

test.each([
  ['pbu', [0, 0], [0, 30]],
  ['ptd', [0, 70], [0, 40]],
  ['plr', [0, 0], [30, 0]],
  ['prl', [70, 0], [40, 0]],
])('%s stacks in its own direction', (placement, ...corners) => {
  const job = polygonJob([[oblong(30, 30), 2]], SQUARE_SHEET);
  const { layout } = nestSoundly(job, { strategy, variants: { placement }, work: 0.1 });
  expect(layout.sheets[0].placements.map(({ x, y }) => [x, y])).toEqual(corners);
});

test.each<Record<string, string>>([{}, { placement: 'hhb', filling: 'fa' }, { placement: 'none', filling: 'fb' }])(
  'a jigsaw of two sheets is solved with %o',
  (variants) => {
    const first = ['0,0 62,0 0,47', '62,0 62,100 21,100 0,47', '0,47 21,100 0,100', oblong(38, 100)];
    const second = ['0,0 100,0 100,13 0,44', '0,44 100,13 100,55 0,55', '0,0 100,0 0,45', '100,0 100,45 0,45'];
    const job = polygonJob(
      [...first, ...second].map((corners) => [corners, 1]),
      SQUARE_SHEET,
    );
    const { metrics, outcome } = nestSoundly(job, { strategy, variants });
    expect([metrics.sheets, outcome]).toEqual([2, 'optimal']);
  },
);

test('passes=one ends after the first pass, where the default searches on', () => {
  const job = polygonJob([[oblong(45, 35), 7]], SQUARE_SHEET);
  const outcomes = ['one', 'many'].map((passes) => nestSoundly(job, { strategy, variants: { passes } }).outcome);
  expect(outcomes).toEqual(['exhausted', 'expired']);
});
