import { describe, expect, test } from 'vitest';
import { convexHull, ringArea } from '../../src-core/geometry/ring';
import { discGeometry, plainGeometry, rectangleGeometry, rectanglePath } from '../../src-core/job/part';
import { Random } from '../../src-core/random';
import { Budget } from '../../src-solver/search/budget';
import { Pieces } from '../../src-solver/strategies/common/pieces';
import { Construction } from '../../src-solver/strategies/jostle/construction';
import { hullOf, jointArea } from '../../src-solver/strategies/jostle/hull';
import { Joiner } from '../../src-solver/strategies/jostle/join';
import { insertKick, jostled, swapKick } from '../../src-solver/strategies/jostle/sequences';
import type { Search } from '../../src-solver/strategies/strategy';
import { nestInProcess } from '../solver/nest-in-process';
import { JIGSAW, jobOnSheets, nestVerified, pathThrough, plate, problemFor } from './plates';

const strategy = 'jostle';
const FREE = { rotation: { kind: 'free' } } as const;
const AS_DRAWN = { rotation: { kind: 'step', degrees: 360 } } as const;

/** Packs one of each part, in the order given. */
function packed(parts: Parameters<typeof jobOnSheets>[2], variants: Search['variants'], direction: 1 | -1 = 1) {
  const problem = problemFor(jobOnSheets(100, 100, parts));
  const pieces = new Pieces(problem);
  const colliders = problem.items.map(({ collider }) => collider);
  const construction = new Construction({ problem, variants, random: new Random(1) } as Search, pieces);
  const { openBins } = construction.pack(colliders, direction, Infinity, new Budget({ now: () => 0 }, 0, 1), false);
  return { problem, pieces, colliders, sheets: openBins.map(({ space }) => space.placed) };
}

describe('construction', () => {
  test('each rule chooses its own place', () => {
    const place = (rule: string) =>
      packed([[rectangleGeometry(60, 30), AS_DRAWN], [rectangleGeometry(30, 30)]], { rule }).sheets[0][1];
    expect([place('bl').x, place('bl').y]).toEqual([expect.closeTo(15), expect.closeTo(45)]);
    expect([place('mu').x, place('mu').y]).toEqual([expect.closeTo(75), expect.closeTo(15)]);
    // A recess lets it start further left lying down, but it ends sooner upright.
    const wall = plate(0, 0, 50, 0, 50, 40, 40, 40, 40, 50, 50, 50, 50, 100, 0, 100);
    const angle = (rule: string) =>
      packed([[wall, AS_DRAWN], [rectangleGeometry(40, 10)]], { rule }).sheets[0][1].orientation.degrees;
    expect([angle('bl'), angle('ml')]).toEqual([0, 90]);
  });

  test('a hole on a later sheet comes before open space on an earlier one', () => {
    const frame = plainGeometry(rectanglePath(90, 90), [pathThrough(30, 30, 60, 30, 60, 60, 30, 60)]);
    const { sheets } = packed([[rectangleGeometry(60, 60)], [frame], [rectangleGeometry(25, 25)]], { rule: 'bl' });
    expect(sheets.map((placed) => placed.length)).toEqual([1, 2]);
  });

  test('tuning lays a free part along the slope that it touches', () => {
    const slope = plate(0, 0, 100, 0, 0, 100 * Math.tan(Math.PI / 9));
    const angle = (angles: string) =>
      packed(
        [
          [slope, AS_DRAWN],
          [rectangleGeometry(70, 10), FREE],
        ],
        { rule: 'mu', angles },
      ).sheets[0][1].orientation.degrees;
    expect([angle('fixed') % 90, angle('tuned') % 180]).toEqual([0, 160]);
  });

  test('the area of two hulls together is that of their hull', () => {
    const random = new Random(3);
    const cloud = () => Array.from({ length: 12 }, () => ({ x: random.below(6), y: random.below(6) }));
    for (let round = 0; round < 300; round++) {
      const [a, b, x, y] = [cloud(), cloud(), random.below(13) - 6, random.below(13) - 6];
      const whole = convexHull([...a, ...b.map((point) => ({ x: point.x + x, y: point.y + y }))]);
      expect(jointArea(hullOf(a), hullOf(b), x, y)).toBeCloseTo(ringArea(whole));
    }
  });
});

describe('the next order', () => {
  const bars = [50, 40, 30].map((width): Parameters<typeof jobOnSheets>[2][0] => [
    rectangleGeometry(width, 100),
    AS_DRAWN,
  ]);

  test.each([1, -1] as const)('starts with what reached furthest from direction %i', (direction) => {
    const { sheets, colliders } = packed(bars, { rule: 'bl' }, direction);
    expect(sheets[0][0].x).toBeCloseTo(direction > 0 ? 25 : 75);
    expect(jostled(sheets, direction)).toEqual(colliders.toReversed());
  });

  test('is changed by either kick', () => {
    const [a, b, c] = packed(bars, { rule: 'bl' }).colliders;
    expect(insertKick([a, a, b], new Random(1)).at(-1)).toBe(a);
    expect(
      swapKick(
        [
          { order: [a, b], area: 2 },
          { order: [c], area: 1 },
        ],
        new Random(1),
      ),
    ).toEqual([c, a, b]);
  });

  test('joins only the neighbours that make a convex piece', () => {
    const count = (width: number) => {
      const parts: typeof bars = [
        [rectangleGeometry(40, 30), AS_DRAWN],
        [rectangleGeometry(width, 20), AS_DRAWN],
      ];
      const { problem, pieces, sheets } = packed(parts, { rule: 'bl' });
      return new Joiner(problem, pieces).joinPairs(sheets[0]).length;
    };
    expect([count(40), count(35)]).toEqual([1, 2]);
  });
});

describe('the search', () => {
  test.each(['ijs1', 'ijs2', 'ijs3'])('%s solves a jigsaw', (search) => {
    const job = jobOnSheets(
      100,
      100,
      JIGSAW.map((geometry) => [geometry]),
    );
    expect(nestVerified(job, { strategy, variants: { search }, work: 4 }).sheets).toBe(1);
  });

  test('plain jostling ends by itself after its trials', () => {
    const job = jobOnSheets(100, 100, [[rectangleGeometry(60, 40)]]);
    expect(nestVerified(job, { strategy, variants: { search: 'js' }, work: 500 }).outcome).toBe('exhausted');
  });

  test('cuts a large order as repeats of a few sheets', () => {
    const job = jobOnSheets(100, 100, [[plate(0, 0, 50, 0, 0, 50), { quantity: 40_001 }]]);
    const { layout, sheets, unplaced } = nestVerified(job, { strategy });
    expect([sheets, unplaced, layout.sheets.length]).toEqual([5001, 0, 2]);
  });

  test('gives scarce stock to the higher priority', () => {
    const job = jobOnSheets(
      100,
      100,
      [[rectangleGeometry(100, 100)], [plate(0, 0, 100, 0, 0, 100), { quantity: 2, priority: 1 }]],
      1,
    );
    expect(nestVerified(job, { strategy, work: 0.5 }).layout.unplaced).toMatchObject([{ part: 0 }]);
  });

  test('says that it cannot keep locked parts', () => {
    const job = jobOnSheets(100, 100, [[discGeometry(20), { quantity: 2 }]]);
    const placements = [{ part: 0, x: 5, y: 5, rotation: 0, mirrored: false, locked: true }];
    const layout = { sheets: [{ stock: 0, count: 1, placements }], unplaced: [] };
    expect(nestInProcess(job, { strategy }, { layout, keep: 'locked' }).refusal).toContain('locked parts');
  });
});
