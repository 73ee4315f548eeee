import { describe, expect, test } from 'vitest';
import { NO_CUTTING_SETTINGS } from '../../src-core/cutting/settings';
import { STARTING_MACHINES } from '../../src-core/cutting/machine';
import { lockParts, spotOf } from '../../src-core/editing/bookkeeping';
import { gapBetween, nearestEdge, pointPath } from '../../src-core/editing/gap';
import { planGrid, repeatAsGrid, usualGap } from '../../src-core/editing/repeat';
import { snapToSharedEdge } from '../../src-core/editing/snap';
import { partsForbidding } from '../../src-core/editing/turning';
import { circlePath, flattenPath, polygonPath } from '../../src-core/geometry/path';
import { distance, distanceToSegment } from '../../src-core/geometry/point';
import { poseMapper, posePath } from '../../src-core/geometry/pose';
import { createPart, discGeometry, type Part, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { Random } from '../../src-core/random';
import { bench, commonLinesOf, outline, refusal } from './edits';
import { at, layoutOf, plate } from './plates';

const FIRST = { sheet: 0, index: 0 };
const SECOND = { sheet: 0, index: 1 };
const LEFT = { x: -1, y: 0 };
const RIGHT = { x: 1, y: 0 };
const FREE = { rotation: { kind: 'free' }, mirror: true } as const;

describe('a selection', () => {
  const both = spotOf(0, [0, 1]);

  test('keeps its shape through any turn and flip', () => {
    const random = new Random(7);
    let layout = layoutOf([1, { ...at(0, 450, 250, 30), mirrored: true }, at(1, 520, 240, 75)]);
    const { editor, done } = bench(layout, [plate(0, 60, 20, FREE), plate(1, 40, 30, FREE)]);
    const spans = () => {
      const [a, b] = layout.sheets[0].placements.map((pose) => rectanglePath(9, 7).vertices.map(poseMapper(pose)));
      return a.flatMap((from) => b.map((to) => distance(from, to)));
    };
    const before = spans().map((length) => expect.closeTo(length, 8));
    for (let step = 0; step < 40; step++) {
      const edit = step % 3 ? editor.turn(layout, both, random.between(-180, 180)) : editor.flip(layout, both);
      layout = done(edit).layout;
      expect(spans()).toEqual(before);
    }
  });

  test('turns only as all its rules allow, slides clear as one, and moves to another sheet whole', () => {
    const layout = layoutOf([1, at(0, 100, 100), at(1, 210, 100), at(0, 600, 100)], [1, at(0, 10, 10)]);
    const grain = plate(1, 100, 100, { rotation: { kind: 'step', degrees: 180 } });
    const { editor, done } = bench(layout, [plate(0, 100, 100), grain]);
    expect(editor.turn(layout, both, 90)).toMatchObject(refusal('"plate 1" may turn only by 180°'));
    expect(done(editor.rotate(layout, both, 90)).placed).toMatchObject({ rotation: 180, x: 310 });
    const dropped = done(editor.drop(layout, both, at(0, 400, 100))).layout.sheets[0].placements;
    expect(dropped.map(({ x }) => x)).toEqual([385, 495, 600]);
    expect(outline(done(editor.moveToSheet(layout, both, 1)).layout)).toEqual(['1:0', '1:001']);
    expect(editor.push(lockParts(layout, 0, [1], true), both, LEFT)).toEqual(refusal('is locked'));
  });
});

describe('a turn', () => {
  test.each<[Part['rotation'], number, Part['rotation']]>([
    [{ kind: 'step', degrees: 360 }, 180, { kind: 'step', degrees: 180 }],
    [{ kind: 'step', degrees: 180 }, 90, { kind: 'step', degrees: 90 }],
    [{ kind: 'step', degrees: 90 }, 5, { kind: 'free' }],
    [{ kind: 'list', angles: [0, 30] }, 90, { kind: 'free' }],
  ])('that %j forbids, of %d°, needs %j', (rotation, degrees, widened) => {
    const layout = layoutOf([1, at(0, 400, 200)]);
    const { editor } = bench(layout, [plate(0, 100, 50, { rotation })]);
    const edit = editor.turn(layout, FIRST, degrees);
    const wanted = 'refused' in edit ? edit.wanted! : expect.fail('It turned.');
    expect(partsForbidding(editor.groupAt(layout, FIRST), wanted)).toMatchObject([{ rotation: widened }]);
  });

  test('with no room in place leaves the part there, though the sheet has room far off', () => {
    const layout = layoutOf([1, at(0, 10, 115), at(1, 10, 10), at(1, 10, 170), at(1, 10, 275), at(1, 10, 380)]);
    const { editor, done } = bench(layout, [plate(0, 200, 50, FREE), plate(1, 600, 100)]);
    for (const degrees of [5, 90]) expect(editor.turn(layout, FIRST, degrees)).toMatchObject(refusal('No room here'));
    expect(done(editor.rotate(layout, FIRST, 90)).placed).toMatchObject({ rotation: 180, x: 210, y: 165 });
  });
});

test('a typed position is taken exactly, or refused with its lengths as data', () => {
  const layout = layoutOf([1, at(0, 10, 10), at(0, 500, 10)]);
  const { editor, done } = bench(layout, [plate(0, 100, 100)]);
  expect(done(editor.put(layout, SECOND, at(0, 115, 12.345))).placed).toEqual(at(0, 115, 12.345));
  expect(editor.put(layout, SECOND, at(0, 113, 10))).toMatchObject({
    words: expect.arrayContaining([expect.objectContaining({ kind: 'length', mm: 3 })]),
  });
});

describe('a push', () => {
  test('stops at the first neighbour, however thin, and otherwise at the margin', () => {
    const layout = layoutOf([1, at(0, 300, 10), at(1, 800, 50)]);
    const { editor, done } = bench(layout, [plate(0, 1, 200), plate(1, 2, 20)], { spacing: 0 });
    expect(done(editor.push(layout, SECOND, LEFT)).placed.x).toBeCloseTo(301, 6);
    const home = done(editor.push(layout, SECOND, { x: 0, y: 1 }));
    expect(home.placed).toMatchObject({ x: 800, y: 470 });
    expect(editor.push(home.layout, SECOND, { x: 0, y: 1 })).toEqual(refusal('no further'));
  });

  test('follows true outlines, and keeps the spacing of the material', () => {
    const layout = layoutOf([1, at(0, 100, 100), at(0, 700, 166)]);
    const parts = [createPart(0, 'disc', discGeometry(100), { material: 'Brass', thickness: 2 })];
    const { editor, done } = bench(layout, parts, { materials: [{ material: 'Brass', thickness: 2, spacing: 10 }] });
    expect(done(editor.push(layout, SECOND, LEFT)).placed.x).toBeCloseTo(188, 3);
  });

  test('along a roll ends beside the last part', () => {
    const layout = layoutOf([1, at(0, 10, 10), at(0, 600, 300)]);
    const { editor, done } = bench(layout, [plate(0, 100, 100)], {
      stock: [createStock(0, { kind: 'roll', width: 500 })],
    });
    expect(done(editor.push(layout, FIRST, RIGHT)).placed.x).toBe(600);
  });
});

describe('a grid', () => {
  const parts = [plate(0, 100, 100), plate(1, 100, 100)];
  const grid = { columns: 3, rows: 2, gap: 5, extra: false };
  const corners = ({ sheets }: ReturnType<typeof layoutOf>) => sheets[0].placements.map(({ x, y }) => `${x},${y}`);

  test('takes pieces in its way, then left-overs, then those of the last sheet, and skips what is occupied', () => {
    const layout = layoutOf(
      [1, at(0, 10, 10), at(0, 130, 30), at(1, 220, 160)],
      [1, at(0, 10, 10)],
      [3, at(0, 10, 10)],
    );
    layout.unplaced.push({ part: 0, count: 1, reason: 'new' });
    const { editor, done } = bench(layout, parts);
    expect(planGrid(editor, layout, FIRST, grid)).toMatchObject({ noRoom: 1, noPieces: 0, displaced: [1] });
    const made = done(repeatAsGrid(editor, layout, FIRST, grid)).layout;
    expect(corners(made)).toEqual(['10,10', '220,160', '10,115', '115,10', '115,115', '220,10']);
    expect([outline(made), made.unplaced]).toEqual([['1:010000', '1:0', '1:0'], []]);
  });

  test('never holds more than is ordered or free to move, and runs towards the room', () => {
    const layout = layoutOf([2, at(0, 890, 390)], [3, at(0, 10, 10)], [4, { ...at(0, 10, 10), locked: true }]);
    const { editor, done } = bench(layout, parts);
    expect(planGrid(editor, layout, FIRST, grid)).toMatchObject({ noRoom: 0, noPieces: 4 });
    const made = done(repeatAsGrid(editor, layout, FIRST, grid)).layout;
    expect([outline(made), corners(made)]).toEqual([
      ['2:00', '1:0', '4:0'],
      ['890,390', '890,285'],
    ]);
    expect(repeatAsGrid(editor, layout, FIRST, { ...grid, gap: 1 })).toMatchObject(refusal('the spacing is 5 mm'));
  });
});

describe('with common lines', () => {
  const settings = { cutting: { ...NO_CUTTING_SETTINGS, kerf: 0.2, commonLines: true } };
  const parts = [plate(0, 100, 100)];

  test('nudges and pushes jump onto a shared edge, slide along it and leave it', () => {
    const apart = layoutOf([1, at(0, 10, 10), at(0, 115, 10)]);
    const { editor, done } = bench(apart, parts, settings);
    const joined = done(editor.nudge(apart, SECOND, LEFT));
    expect(joined.placed.x).toBeCloseTo(110.2, 6);
    expect(editor.nudge(joined.layout, SECOND, LEFT)).toEqual(refusal('no further'));
    expect(done(editor.nudge(joined.layout, SECOND, { x: 0, y: 10 })).placed.y).toBe(20);
    expect(done(editor.nudge(joined.layout, SECOND, RIGHT)).placed.x).toBeCloseTo(115, 6);
    const away = done(editor.push(joined.layout, SECOND, RIGHT));
    expect(away.placed.x).toBeCloseTo(890, 6);
    expect(done(editor.push(away.layout, SECOND, LEFT)).placed.x).toBeCloseTo(110.2, 6);
  });

  test('a carried part snaps into the corner of a block, if it is near and may share', () => {
    const layout = layoutOf([1, at(0, 10, 10), at(0, 600, 300), at(0, 110.2, 10), at(0, 10, 110.2)]);
    const snap = (x: number, y: number, own = parts) =>
      snapToSharedEdge(bench(layout, own, settings).editor.judgeOf(layout, SECOND), at(0, x, y), 8);
    expect(snap(116, 106)).toMatchObject({ x: expect.closeTo(110.2, 6), y: expect.closeTo(110.2, 6) });
    expect(snap(214, 15)).toMatchObject({ x: expect.closeTo(210.4, 6), y: expect.closeTo(10, 6) });
    expect(snap(225, 15)).toBeNull();
    expect(snap(214, 15, [plate(0, 100, 100, { commonLines: false })])).toBeNull();
  });

  test('a grid is one block, which no edit may leave in parts that lie too close', () => {
    const layout = { ...layoutOf([1, at(0, 10, 10)]), unplaced: [{ part: 0, count: 3, reason: 'new' }] };
    const { editor, done } = bench(layout, parts, settings);
    const gap = usualGap(editor.judgeOf(layout, FIRST));
    const block = done(repeatAsGrid(editor, layout, FIRST, { columns: 2, rows: 2, gap, extra: false })).layout;
    expect(commonLinesOf(editor.job, block.sheets[0])).toHaveLength(4);
    expect(editor.takeOff(block, 0, [1, 2])).toMatchObject(refusal('would split a block'));
  });
});

test('no push, typed position, grid or placing puts a part in a clamp zone', () => {
  const machine = { ...STARTING_MACHINES[0], clampZones: [{ x: 0, y: 0, length: 150, width: 60 }] };
  const layout = { ...layoutOf([1, at(0, 600, 10)]), unplaced: [{ part: 0, count: 9, reason: 'new' }] };
  const { editor, done } = bench(layout, [plate(0, 100, 100)], { cutting: { ...NO_CUTTING_SETTINGS, machine } });
  expect(done(editor.push(layout, FIRST, LEFT)).placed.x).toBeCloseTo(160, 4);
  expect(editor.put(layout, FIRST, at(0, 100, 10))).toMatchObject(refusal('clamp zone'));
  expect(planGrid(editor, layout, FIRST, { columns: 6, rows: 1, gap: 5, extra: false }).noRoom).toBe(1);
  expect(done(editor.placeLeftOver(layout, 0, 'new')).placed.y).toBeCloseTo(70, 1);
});

test('a part at fault bars no edit of another, and can itself be moved clear', () => {
  const layout = layoutOf([1, at(0, 10, 10), at(0, 111, 10), at(0, 500, 300)]);
  const { editor, done } = bench(layout, [plate(0, 100, 100)]);
  expect(editor.push(layout, { sheet: 0, index: 2 }, RIGHT)).toHaveProperty('layout');
  expect(done(editor.drop(layout, SECOND, at(0, 112, 10))).placed.x).toBe(115);
});

describe('a measured gap', () => {
  test('lies in the middle between parallel edges, and reaches into a hole', () => {
    const square = rectanglePath(100, 100);
    const near = (x: number, y: number) => ({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
    expect(gapBetween([square], [posePath(square, at(0, 107, 0))])).toEqual({
      length: 7,
      from: near(100, 50),
      to: near(107, 50),
    });
    const hole = circlePath({ x: 50, y: 50 }, 30);
    expect(gapBetween([circlePath({ x: 53, y: 54 }, 10)], [square, hole]).length).toBeCloseTo(15, 9);
    expect(gapBetween([pointPath({ x: 10, y: 30 })], [nearestEdge(square, { x: 99, y: 50 })]).length).toBe(90);
  });

  test('agrees with a fine polygon of any two outlines', () => {
    const random = new Random(3);
    const blob = (x: number) => {
      const { vertices } = posePath(polygonPath(rectanglePath(40, 30).vertices), at(0, x, 0, random.between(0, 360)));
      return { closed: true, vertices: vertices.map((vertex) => ({ ...vertex, bulge: random.between(-0.3, 0.6) })) };
    };
    for (let trial = 0; trial < 25; trial++) {
      const paths = [blob(0), blob(140)];
      const [a, b] = paths.map((path) => flattenPath(path, 0.01));
      const least = (points: typeof a, ring: typeof a) =>
        Math.min(...points.flatMap((point) => ring.map((from, i) => distanceToSegment(point, from, ring.at(i - 1)!))));
      const { from, to, length } = gapBetween([paths[0]], [paths[1]]);
      expect(length).toBeCloseTo(Math.min(least(a, b), least(b, a)), 1);
      expect(distance(from, to)).toBeCloseTo(length, 4);
    }
  });
});
