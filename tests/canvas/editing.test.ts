import { describe, expect, test } from 'vitest';
import { randomJob } from '../../bench/random-job';
import { lockParts, splitOffOne, spotOf, takeOff, withSheet } from '../../src-core/editing/bookkeeping';
import { LayoutEditor } from '../../src-core/editing/editor';
import { repeatAsGrid } from '../../src-core/editing/repeat';
import { circlePath } from '../../src-core/geometry/path';
import { type Job, orderedQuantity } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { createPart, discGeometry, type Part, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { verifyLayout } from '../../src-core/job/verify';
import { Random } from '../../src-core/random';
import { bench, outline, refusal } from './edits';
import { at, layoutOf, plate } from './plates';

const SECOND = { sheet: 0, index: 1 };

describe('dropping a part', () => {
  const layout = layoutOf([1, at(0, 300, 200), at(0, 700, 200)]);
  const { editor, done } = bench(layout, [plate(0, 100, 100)]);

  test.each([
    ['on free material stays there', [500, 333], [500, 333]],
    ['on another slides out by the shortest way', [380, 210], [405, 210]],
    ['off the sheet comes back to the margin', [2000, -50], [890, 10]],
  ])('%s', (_, [x, y], [endX, endY]) => {
    expect(done(editor.drop(layout, SECOND, at(0, x, y))).placed).toMatchObject({ x: endX, y: endY });
  });

  test('on a disc slides straight away from its centre', () => {
    const { editor, done } = bench(layout, [createPart(0, 'disc', discGeometry(100))]);
    const { placed } = done(editor.drop(layout, SECOND, at(0, 330, 240)));
    expect(Math.hypot(placed.x - 330, placed.y - 240)).toBeCloseTo(55, 1);
  });

  test('finds a slot that fits exactly', () => {
    const row = layoutOf([1, at(0, 0, 0), at(0, 300, 0), at(0, 200, 0)]);
    const stock = [createStock(0, { kind: 'sheet', length: 400, width: 100 })];
    const { editor, done } = bench(row, [plate(0, 100, 100)], { stock, spacing: 0, margin: 0 });
    expect(done(editor.drop(row, SECOND, at(0, 137, 9))).placed).toMatchObject({ x: 100, y: 0 });
  });

  test('finds a tight hole, unless parts in holes are off', () => {
    const frame = createPart(0, 'frame', plainGeometry(rectanglePath(200, 200), [circlePath({ x: 100, y: 100 }, 50)]));
    const parts = [frame, createPart(1, 'disc', discGeometry(89.9))];
    const start = layoutOf([1, at(0, 300, 150), at(1, 700, 200)]);
    const away = (partsInHoles: boolean) => {
      const { editor, done } = bench(start, parts, { partsInHoles });
      const { placed } = done(editor.drop(start, SECOND, at(1, 365, 215)));
      return Math.hypot(placed.x - 355.05, placed.y - 205.05);
    };
    expect(away(true)).toBeLessThan(0.06);
    expect(away(false)).toBeGreaterThan(140);
  });
});

test('a nudge stops at the spacing, and then says so', () => {
  const layout = layoutOf([1, at(0, 10, 10), at(0, 118, 10)]);
  const { editor, done } = bench(layout, [plate(0, 100, 100)]);
  const first = done(editor.nudge(layout, SECOND, { x: -10, y: 0 }));
  expect(first.placed.x).toBeCloseTo(115, 6);
  expect(editor.nudge(first.layout, SECOND, { x: -10, y: 0 })).toEqual(refusal('no further'));
});

describe('turning', () => {
  const layout = layoutOf([1, at(0, 10, 10), at(0, 500, 200)]);

  test.each<[Part['rotation'], number, number]>([
    [{ kind: 'step', degrees: 90 }, -90, 270],
    [{ kind: 'step', degrees: 180 }, 90, 180],
    [{ kind: 'step', degrees: 45 }, 5, 45],
    [{ kind: 'list', angles: [0, 30] }, 90, 30],
    [{ kind: 'free' }, -5, 355],
  ])('under %j by %d gives %d, about the middle', (rotation, degrees, angle) => {
    const { editor, done } = bench(layout, [plate(0, 200, 100, { rotation })]);
    const { placed } = done(editor.rotate(layout, SECOND, degrees));
    const box = editor.boxOf(placed);
    expect(placed.rotation).toBe(angle);
    expect([(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2]).toEqual([expect.closeTo(600), expect.closeTo(250)]);
  });

  test('passes over an angle with no room', () => {
    const long = layoutOf([1, at(0, 10, 10), at(0, 10, 200)]);
    const { editor, done } = bench(long, [plate(0, 800, 100)]);
    expect(done(editor.rotate(long, SECOND, 90)).placed.rotation).toBe(180);
  });

  test("keeps to the part's rules", () => {
    const fixed = bench(layout, [plate(0, 200, 100, { rotation: { kind: 'step', degrees: 360 } })]).editor;
    expect(fixed.rotate(layout, SECOND, 90)).toMatchObject(refusal('may not be rotated'));
    expect(fixed.flip(layout, SECOND)).toMatchObject(refusal('may not be flipped'));
    const { editor, done } = bench(layout, [plate(0, 200, 100, { mirror: true })]);
    expect(done(editor.flip(layout, SECOND)).placed).toMatchObject({ mirrored: true, x: 700, y: 200 });
  });
});

describe('repeated sheets', () => {
  const parts = [0, 1, 2].map((id) => plate(id, 100, 100));
  const two = (from: number, to: number) => layoutOf([from, at(0, 10, 10), at(1, 200, 10)], [to, at(2, 10, 10)]);

  test.each([
    [3, 3, ['3:0', '3:21']],
    [5, 2, ['2:0', '3:01', '2:21']],
    [2, 5, ['2:0', '2:21', '3:2']],
  ])('a move from %d copies to %d', (from, to, expected) => {
    const { editor, done } = bench(two(from, to), parts);
    const { layout, placed } = done(editor.moveToSheet(two(from, to), SECOND, 1));
    expect([outline(layout), placed.part]).toEqual([expected, 1]);
  });

  test('a sheet that loses its last part goes', () => {
    const { editor, done } = bench(two(2, 2), parts);
    expect(outline(done(editor.moveToSheet(two(2, 2), { sheet: 1, index: 0 }, 0)).layout)).toEqual(['2:012']);
  });

  test('new sheets last as long as the stock', () => {
    const stock = [createStock(0, { kind: 'sheet', length: 1000, width: 500 }, { count: 6 })];
    const { editor, done } = bench(two(3, 1), parts, { stock });
    const { layout } = done(editor.moveToSheet(two(3, 1), SECOND, 'new'));
    expect(outline(layout)).toEqual(['2:0', '1:01', '1:2', '2:1']);
    expect(editor.moveToSheet(layout, { sheet: 1, index: 1 }, 'new')).toEqual(refusal('left in stock'));
  });

  test('a part taken off every copy goes back on as many as it can', () => {
    const { editor, done } = bench(two(3, 5), parts);
    const off = takeOff(two(3, 5), 0, [1]);
    expect(off.unplaced).toEqual([{ part: 1, count: 3, reason: 'taken off by hand' }]);
    const { layout } = done(editor.placeLeftOver(off, 1, 1));
    expect([outline(layout), layout.unplaced]).toEqual([['3:0', '3:21', '2:2'], []]);
  });

  test('locks and materials are respected', () => {
    const layout = two(1, 1);
    const { editor } = bench(layout, parts.with(2, plate(2, 100, 100, { material: 'Brass' })));
    expect(editor.moveToSheet(layout, SECOND, 1)).toEqual(refusal('Set the material of'));
    const steel = parts.map((part) => ({ ...part, material: part.id === 2 ? 'Brass' : 'Steel' }));
    expect(bench(layout, steel).editor.moveToSheet(layout, SECOND, 1)).toEqual(refusal('another material'));
    expect(editor.moveToSheet(withSheet(layout, 1, { locked: true }), SECOND, 1)).toEqual(refusal('Sheet 2 is locked'));
    expect(editor.rotate(lockParts(layout, 0, [1], true), SECOND, 90)).toEqual(refusal('is locked'));
    expect(editor.takeOff(lockParts(layout, 0, [1], true), 0, [0, 1])).toEqual(refusal('is locked'));
  });
});

test('a bar that fits only on the diagonal can be placed', () => {
  const layout = { sheets: [], unplaced: [{ part: 0, count: 1, reason: 'taken off by hand' }] };
  const { editor, done } = bench(layout, [plate(0, 1040, 20, { rotation: { kind: 'free' } })]);
  expect(done(editor.placeLeftOver(layout, 0, 'new')).placed.rotation % 90).not.toBe(0);
});

test('every edit of a random job passes the verifier and leaves its input alone', () => {
  const made = new Map<number, number>();
  for (let seed = 1; seed <= 25; seed++) {
    const random = new Random(seed);
    const base = randomJob(seed);
    const job = { ...base, sets: 3 * base.sets };
    const editor = new LayoutEditor(job);
    const unplaced = job.parts.map((part) => ({ part: part.id, count: orderedQuantity(job, part), reason: 'new' }));
    let layout: Layout = { sheets: [], unplaced };
    for (let step = 0; step < 40; step++) {
      const sheet = random.below(layout.sheets.length);
      const anyPart = () => random.below(layout.sheets[sheet]?.placements.length ?? 0);
      const spot = spotOf(sheet, [...new Set(Array.from({ length: random.pick([1, 1, 2, 3]) }, anyPart))]);
      const old = layout.sheets[sheet]?.placements[spot.index];
      const to = !old || random.next() < 0.15 ? 'new' : random.below(layout.sheets.length);
      const by = { x: random.between(-150, 150), y: random.between(-150, 150) };
      const edits = [
        () => editor.placeLeftOver(layout, random.pick(job.parts).id, to),
        () => editor.drop(layout, spot, { ...old, x: old.x + by.x, y: old.y + by.y }),
        () => editor.nudge(layout, spot, by),
        () => editor.rotate(layout, spot, random.pick([90, -90, 5])),
        () => editor.flip(layout, spot),
        () =>
          editor.push(
            layout,
            spot,
            random.pick([
              { x: 1, y: 0 },
              { x: 0, y: 1 },
              { x: -1, y: 0 },
            ]),
          ),
        () => repeatAsGrid(editor, layout, spot, { columns: 3, rows: 2, gap: job.spacing, extra: false }),
        () => editor.moveToSheet(layout, spot, to),
        () => editor.takeOff(layout, sheet, [spot.index]),
        () => ({ layout: splitOffOne(layout, sheet) }),
        () => ({ layout: repeated(job, layout, sheet) }),
      ];
      const kind = !old || step < 8 ? 0 : random.below(edits.length);
      const before = JSON.stringify(layout);
      const edit = edits[kind]();
      expect(JSON.stringify(layout)).toBe(before);
      if ('refused' in edit) continue;
      layout = edit.layout;
      made.set(kind, (made.get(kind) ?? 0) + 1);
      expect(verifyLayout(job, layout), `seed ${seed}, step ${step}`).toEqual([]);
    }
  }
  expect(made.size).toBe(11);
  expect(Math.min(...made.values())).toBeGreaterThan(5);
});

/** The sheet cut once more, if left-over parts and stock allow. */
function repeated(job: Job, layout: Layout, sheet: number): Layout {
  const { count, placements } = layout.sheets[sheet];
  const unplaced = layout.unplaced.map((entry) => {
    const used = entry.reason === 'new' ? placements.filter(({ part }) => part === entry.part).length : 0;
    return { ...entry, count: entry.count - used };
  });
  const more = { ...withSheet(layout, sheet, { count: count + 1 }), unplaced };
  return verifyLayout(job, more).length === 0 ? more : layout;
}
