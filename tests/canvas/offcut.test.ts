import { expect, test } from 'vitest';
import { randomShape } from '../../bench/random-job';
import { LayoutEditor } from '../../src-core/editing/editor';
import { difference, intersection, type Region } from '../../src-core/geometry/clipper';
import { circlePath, flattenPath, pathBox, polygonPath } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { counterClockwise, ringArea } from '../../src-core/geometry/ring';
import type { Shape } from '../../src-core/geometry/shape';
import type { Placement } from '../../src-core/job/layout';
import { cleanOffcut, offcutRemnant } from '../../src-core/job/offcut';
import { rectanglePath } from '../../src-core/job/part';
import { sheetScene } from '../../src-core/job/sheet-scene';
import { createStock, type StockForm } from '../../src-core/job/stock';
import { validateJob } from '../../src-core/job/validate';
import { Random } from '../../src-core/random';
import { at, jobFor, layoutOf, plate } from './plates';

function offcutOf(placements: Placement[], form: StockForm = { kind: 'sheet', length: 1000, width: 500 }) {
  const layout = layoutOf([1, ...placements]);
  return cleanOffcut(jobFor(layout, [plate(0, 100, 100)], { stock: [createStock(0, form)] }), layout.sheets[0]);
}

test('the offcut is the larger side of one straight cut, a spacing clear of the parts', () => {
  expect(offcutOf([at(0, 10, 10), at(0, 10, 390)])).toMatchObject({ length: 885, width: 500, area: 442_500 });
  expect(offcutOf([at(0, 10, 10), at(0, 890, 10)])).toMatchObject({ length: 1000, width: 385 });
  expect(offcutOf([at(0, 890, 10), at(0, 890, 390)])?.box).toEqual({ minX: 0, minY: 0, maxX: 885, maxY: 500 });
});

test('a full sheet and a roll have none', () => {
  expect(offcutOf([at(0, 10, 10), at(0, 880, 385)])).toBeNull();
  expect(offcutOf([at(0, 10, 10)], { kind: 'roll', width: 500 })).toBeNull();
});

test("a remnant's offcut keeps its defects, and moves to the origin", () => {
  const shape = { outline: rectanglePath(1000, 500), holes: [circlePath({ x: 615, y: 250 }, 20)] };
  const remnant = offcutRemnant(offcutOf([at(0, 10, 10), at(0, 10, 390)], { kind: 'remnant', shape })!);
  expect(pathBox(remnant.outline)).toMatchObject({ minX: 0, minY: 0, maxX: expect.closeTo(885, 1) });
  expect(remnant.holes.map(pathBox)).toMatchObject([{ minX: expect.closeTo(480, 0), maxX: expect.closeTo(520, 0) }]);
});

test('a cut that leaves two pieces gives the larger', () => {
  const corners = [
    [0, 0],
    [1000, 0],
    [1000, 150],
    [200, 150],
    [200, 300],
    [1000, 300],
    [1000, 500],
    [0, 500],
  ];
  const shape = { outline: polygonPath(corners.map(([x, y]) => ({ x, y }))), holes: [] };
  const placements = [at(0, 10, 10), at(0, 195, 390)];
  expect(offcutOf(placements, { kind: 'remnant', shape })).toMatchObject({ length: 700, width: 200 });
});

test('the offcut of a random remnant is valid stock, on the material and clear of the part', () => {
  const region = ({ outline, holes }: Shape): Region => {
    const [outer, ...inner] = [outline, ...holes].map((path) => counterClockwise(flattenPath(path, 0.001)));
    return difference([outer], inner);
  };
  const area = (rings: Region) => rings.reduce((sum, ring) => sum + ringArea(ring), 0);
  let found = 0;
  for (let seed = 1; seed <= 40; seed++) {
    const shape = randomShape(new Random(seed), 400);
    const start = { sheets: [], unplaced: [{ part: 0, count: 1, reason: 'new' }] };
    const job = jobFor(start, [plate(0, 90, 60)], { stock: [createStock(0, { kind: 'remnant', shape })] });
    const edit = new LayoutEditor(job).placeLeftOver(start, 0, 'new');
    const [sheet] = 'layout' in edit ? edit.layout.sheets : [];
    const offcut = sheet && cleanOffcut(job, sheet);
    if (!offcut) continue;
    found++;
    const part = { outline: posePath(job.parts[0].geometry.outline, sheet.placements[0]), holes: [] };
    expect(area(difference(region(offcut.shape), region(shape)))).toBeLessThan(0.1);
    expect(intersection(region(offcut.shape), region(part))).toEqual([]);
    const stock = [createStock(0, { kind: 'remnant', shape: offcutRemnant(offcut) })];
    expect(validateJob({ ...job, stock })).toEqual([]);
  }
  expect(found).toBeGreaterThan(35);
});

test('an empty sheet is drawn with the margin of its own material', () => {
  const brass = { material: 'Brass', thickness: 2 };
  const stock = [{ ...createStock(0, { kind: 'sheet', length: 1000, width: 500 }), ...brass }];
  const job = jobFor(layoutOf(), [], { stock, materials: [{ ...brass, margin: 25 }] });
  expect(sheetScene(job, { stock: 0, count: 1, placements: [] })?.margin).toBe(25);
});
