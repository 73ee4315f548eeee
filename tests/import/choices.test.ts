// The operator's word on single shapes, and on a drawing that the job keeps.
import { deflateRawSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { drawnShapes, ShapeFinder } from '../../src-core/drawing/drawn-shapes';
import { keepDrawing, keptBytes, partSource } from '../../src-core/drawing/kept-drawing';
import { importOptionsSchema } from '../../src-core/drawing/options-schema';
import { choiceOf } from '../../src-core/drawing/parts/chosen-shapes';
import { rereadParts } from '../../src-core/drawing/reread';
import { createPart } from '../../src-core/job/part';
import { Arguments } from '../../src-main/cli/arguments';
import { DRAWING_FLAGS, flagsOf, importOptions } from '../../src-main/cli/drawing-flags';
import { circle, corners, dxf, line, looseLines, on, polyline, problems, read, rectangle, rows } from './drawings';

const PLATE = [rectangle(0, 0, 200, 100), circle(20, 20, 5)];

function clicked(file, [x, y], role, options = {}) {
  const drawing = read(file, options);
  const shapes = new ShapeFinder(drawnShapes(drawing)).at({ x, y }, 1);
  return { ...options, shapes: shapes.map(({ stroke }) => choiceOf(stroke, role, drawing.mmPerUnit)) };
}

describe('one click makes', () => {
  const frame = looseLines(corners(50, 20, 40, 50));
  test.each([
    ['a hole a mark', [], [20, 20], 'mark', [[1, 0, 20000]]],
    ['a hole nothing', [], [25, 20], 'nothing', [[1, 0, 20000]]],
    [
      'a hole a part as well',
      [],
      [20, 20],
      'part',
      [
        [1, 1, 19921],
        [1, 0, 79],
      ],
    ],
    [
      'an outline nothing, and its holes parts',
      [circle(60, 60, 10)],
      [100, 50],
      'nothing',
      [
        [1, 0, 314],
        [1, 0, 79],
      ],
    ],
    ['loose lines of a mark layer a hole', [on('Etch', ...frame)], [50, 40], 'hole', [[1, 2, 17921]]],
    ['those of an ignored layer a hole', [on('Hidden', ...frame)], [50, 40], 'hole', [[1, 2, 17921]]],
    ['an open line a hole', frame.slice(1), [50, 40], 'hole', [[1, 2, 17921]]],
    ['an island the hole', [rectangle(40, 10, 70, 80), ...frame], [50, 40], 'hole', [[1, 2, 17921]]],
    ['a stray line nothing', [line(300, 0, 400, 0)], [350, 0], 'nothing', [[1, 1, 19921]]],
    [
      'a knotted line nothing',
      [
        polyline([
          [300, 0],
          [400, 50],
          [400, 0],
          [300, 50],
        ]),
      ],
      [400, 20],
      'nothing',
      [[1, 1, 19921]],
    ],
  ])('%s', (_, more, place, role, expected) => {
    const file = dxf([...PLATE, ...more]);
    const drawing = read(file, clicked(file, place, role));
    expect([rows(drawing).sort((a, b) => b[2] - a[2]), problems(drawing)]).toEqual([expected, []]);
  });

  test('a mark that is shown trimmed a slit', () => {
    const file = dxf([...PLATE, on('Bend', line(100, -20, 100, 60))]);
    expect(read(file, clicked(file, [100, 30], 'slit')).parts[0].geometry.marks).toMatchObject([{ through: true }]);
  });
});

test('a choice outlasts a change of unit, and being stored', () => {
  const options = importOptionsSchema.parse(JSON.parse(JSON.stringify(clicked(dxf(PLATE), [20, 20], 'mark'))));
  expect(rows(read(dxf(PLATE), { ...options, unit: 'cm' }))).toEqual([[1, 0, 2_000_000]]);
});

test.each([
  ['finds no shape', { role: 'mark', at: { x: 100, y: 50 } }],
  ['cannot be closed', { role: 'hole', at: { x: 150, y: 80 } }],
])('a choice that %s is reported', (_, choice) => {
  const drawing = read(dxf([...PLATE, line(140, 80, 160, 80)]), { shapes: [choice], openLines: 'keep' });
  expect(problems(drawing)).toEqual(['choice']);
});

describe('flags', () => {
  const parse = (words: string) => importOptions(new Arguments(words.replaceAll('"', '').split(' '), DRAWING_FLAGS));

  test('name a shape by a point or a box', () => {
    for (const place of ['25,20', '30,30,10,10'])
      expect(rows(read(dxf(PLATE), parse(`--shape ${place}=nothing`)))).toEqual([[1, 0, 20000]]);
  });

  test('stand for every answer', () => {
    const options = { scale: 0.25, colourRoles: { '#0000ff': 'mark' }, islands: 'waste', fullArcs: 'circle' } as const;
    expect(parse(flagsOf(options).join(' '))).toMatchObject(options);
    expect(parse('--colour 5=mark --drawing-scale 800=200')).toMatchObject({
      scale: 0.25,
      colourRoles: options.colourRoles,
    });
  });

  test.each(['--shape 1,2,3=hole', '--colour mauve=cut', '--drawing-scale 0=5'])('%s is refused by name', (words) => {
    expect(() => parse(words)).toThrow(words);
  });
});

test("a drawing that is kept with Node's deflate comes back whole", () => {
  const file = Buffer.from(dxf(Array.from({ length: 5000 }, (_, i) => circle(7 * i, i / 7, 3))));
  expect(file.equals(keptBytes(keepDrawing('holes.dxf', file, {}, deflateRawSync)))).toBe(true);
});

test('a new reading keeps the settings of parts that stay, and does not bring back one that was removed', () => {
  const file = dxf([...PLATE, rectangle(300, 0, 50, 50), circle(400, 0, 30), on('Hidden', rectangle(500, 0, 20, 20))]);
  const [before, old] = [read(file), keepDrawing('plate.dxf', Buffer.from(file), {})];
  const parts = before.parts
    .map((drawn, i) =>
      createPart(i, `Mine ${i}`, drawn.geometry, {
        quantity: 4,
        material: 'Steel',
        source: partSource('plate.dxf', drawn, i, old),
      }),
    )
    .slice(0, 2);
  const options = { layerRoles: { Hidden: 'cut' }, shapes: [{ role: 'nothing', at: { x: 300, y: 20 } }] };
  const kept = keepDrawing('plate.dxf', keptBytes(old), options);
  const { stayed, added } = rereadParts(parts, old.id, before, read(keptBytes(kept), options), kept);
  expect(stayed).toMatchObject([{ id: 0, name: 'Mine 0', quantity: 4, source: { drawing: kept.id } }]);
  expect(added).toMatchObject([{ quantity: 4, material: 'Steel', geometry: { outline: { layer: 'Hidden' } } }]);
});
