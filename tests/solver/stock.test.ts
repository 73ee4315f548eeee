import { expect, test } from 'vitest';
import { STARTING_MACHINES } from '../../src-core/cutting/machine';
import { NO_CUTTING_SETTINGS } from '../../src-core/cutting/settings';
import { circlePath } from '../../src-core/geometry/path';
import { discGeometry, rectangleGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { frame, jobOf, nestVerified, outline, roll, sheet } from './jobs';

const plate = rectangleGeometry(100, 100);
const stockUsed = ({ layout }: ReturnType<typeof nestVerified>) =>
  layout.sheets.flatMap(({ stock, count }) => Array(count).fill(stock)).sort();

test('takes the cheapest mix of sheets, by area when there are no prices', () => {
  const parts: Parameters<typeof jobOf>[0] = [[plate, 11]];
  expect(stockUsed(nestVerified(jobOf(parts, [sheet(310, 310), sheet(210, 110)])))).toEqual([0, 1]);
  const priced = [sheet(310, 310, { cost: 10 }), sheet(210, 110, { cost: 11 })];
  expect(stockUsed(nestVerified(jobOf(parts, priced)))).toEqual([0, 0]);
});

test('prefers one dearer sheet to two that are better value but cost more together', () => {
  const job = jobOf([[plate, 5]], [sheet(200, 200, { cost: 4 }), sheet(500, 100, { cost: 7 })]);
  expect(nestVerified(job).cost).toBe(7);
});

test('when stock runs out, priority comes first and then area', () => {
  const stock = [sheet(200, 100, { count: 1 })];
  const big = rectangleGeometry(190, 100);
  const urgent = nestVerified(jobOf([[big], [discGeometry(40), 1, { priority: 1 }]], stock));
  expect(urgent.layout.unplaced).toEqual([{ part: 0, count: 1, reason: 'not enough stock' }]);
  expect(nestVerified(jobOf([[big], [plate, 2]], stock)).density).toBeCloseTo(100);
});

test('fillers use spare room, and add neither a sheet nor length to a roll', () => {
  const parts: Parameters<typeof jobOf>[0] = [[plate], [rectangleGeometry(45, 45), 100, { filler: true }]];
  const onSheet = nestVerified(jobOf(parts, [sheet(200, 100)]));
  expect(onSheet).toMatchObject({ sheets: 1, parts: 5 });
  expect(onSheet.layout.unplaced[0].reason).toMatch(/filler/);
  const onRoll = nestVerified(jobOf(parts, [roll(150)]));
  expect(onRoll.parts).toBe(3);
  expect(onRoll.perSheet[0].length).toBeCloseTo(100, 2);
});

test.each([
  [0, 0],
  [4, 0],
  [4, 6],
])('an L-shaped remnant with a defect is filled exactly, at spacing %d and margin %d', (spacing, margin) => {
  const [one, two, three] = [1, 2, 3].map((n) => n * (100 + spacing) - spacing + 2 * margin);
  const corners = [
    [0, 0],
    [three, 0],
    [three, one],
    [one, one],
    [one, two],
    [0, two],
  ];
  const shape = {
    outline: outline(...corners.map(([x, y]) => [x + 5000, y - 700])),
    holes: [circlePath({ x: 5000 + three - 50, y: -650 }, 5)],
  };
  const job = jobOf([[plate, 4]], [createStock(0, { kind: 'remnant', shape })], { spacing, margin });
  expect(nestVerified(job, { work: 5 }).parts).toBe(3);
});

test('parts stay on a round remnant with no margin, where it touches its own box', () => {
  const shape = { outline: circlePath({ x: 0, y: 0 }, 150), holes: [] };
  const job = jobOf([[rectangleGeometry(30, 20), 20]], [createStock(0, { kind: 'remnant', shape })]);
  expect(nestVerified(job).unplaced).toBe(0);
});

test('each material nests on its own stock, and shares what suits any', () => {
  const job = jobOf(
    [
      [plate, 2, { material: 'steel' }],
      [plate, 1, { material: 'brass' }],
      [plate, 1, { material: 'oak' }],
    ],
    [sheet(500, 500, { material: 'steel', cost: 0 }), sheet(120, 120, { count: 1, cost: 1 })],
  );
  const nested = nestVerified(job);
  expect(stockUsed(nested)).toEqual([0, 1]);
  expect(nested.layout.unplaced).toEqual([{ part: 2, count: 1, reason: 'not enough stock' }]);
});

test('a free remnant is used up before the roll', () => {
  const job = jobOf([[plate, 6]], [{ ...roll(100), cost: 10 }, sheet(200, 200, { count: 1, cost: 0 })]);
  expect(nestVerified(job).cost).toBeCloseTo(2, 3);
});

test('a job of only fillers fills every counted sheet, or one sheet where there is no count', () => {
  const parts: Parameters<typeof jobOf>[0] = [[rectangleGeometry(45, 45), 100, { filler: true }]];
  expect(nestVerified(jobOf(parts, [sheet(200, 100)]))).toMatchObject({ sheets: 1, parts: 8 });
  expect(nestVerified(jobOf(parts, [sheet(200, 100, { count: 3 })]))).toMatchObject({ sheets: 3, parts: 24 });
});

test('parts added to kept sheets take their spare room first, and the search ends there', () => {
  const job = jobOf(
    [
      [frame(200, 120), 2],
      [discGeometry(109), 2],
    ],
    [sheet(210, 210)],
    { spacing: 5, margin: 5 },
  );
  const placements = [{ part: 0, x: 5, y: 5, rotation: 0, mirrored: false, locked: true }];
  const kept = { sheets: [1, 2].map(() => ({ stock: 0, count: 1, placements })), unplaced: [] };
  const nested = nestVerified(job, { work: 20 }, { layout: kept, keep: 'locked' });
  expect(nested).toMatchObject({ sheets: 2, parts: 4, outcome: 'optimal' });
  for (const one of nested.layout.sheets) expect(one.placements).toContainEqual(placements[0]);
});

test("each material keeps its own spacing and margin, not the job's", () => {
  const parts: Parameters<typeof jobOf>[0] = ['foil', 'oak'].map((material) => [plate, 4, { material }]);
  const materials = [
    { material: 'foil', thickness: null, spacing: 0, margin: 0 },
    { material: 'oak', thickness: null, spacing: 30 },
  ];
  const { layout } = nestVerified(jobOf(parts, [sheet(400, 110)], { spacing: 5, margin: 5, materials }));
  expect(layout.sheets.map(({ placements }) => placements.length)).toEqual([4, 3, 1]);
});

test.each([sheet(500, 100), roll(100)])('parts keep clear of a clamp zone', (stock) => {
  const machine = { ...STARTING_MACHINES[0], clampZones: [{ x: 150, y: 0, length: 20, width: 10 }] };
  const { layout } = nestVerified(jobOf([[plate, 3]], [stock], { cutting: { ...NO_CUTTING_SETTINGS, machine } }));
  expect(layout.sheets.map(({ placements }) => placements.filter(({ x }) => x > 150).length)).toEqual([2]);
});
