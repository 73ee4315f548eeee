// Drawings that a plain reading gets wrong. Each is read rightly, or asks with the right answer one click away.
import { describe, expect, test } from 'vitest';
import { remnantOf } from '../../src-core/drawing/remnant';
import { warningRows } from '../../src-core/drawing/warning-rows';
import {
  answered,
  arc,
  circle,
  corners,
  dxf,
  layer,
  line,
  looseLines,
  on,
  polyline,
  problems,
  read,
  rectangle,
  rows,
  sizeOf,
  spline,
  text,
} from './drawings';

const [RED, BLUE] = [
  [62, 1],
  [62, 5],
];
const OUTLINE = rectangle(0, 0, 200, 100);
const HOLE = circle(20, 20, 5);
const outcome = (drawing) => [rows(drawing), problems(drawing)];
/** Of the first part: whether each mark is cut through. */
const slits = ({ parts }) => parts[0].geometry.marks.map(({ through }) => through);
const open = (...points) => polyline(points, false);

describe('colours', () => {
  const plate = [rectangle(0, 0, 200, 100, ...RED), circle(20, 20, 5, ...RED)];

  test.each([
    ['an index', [rectangle(60, 20, 80, 60, ...BLUE)]],
    ['RGB', [rectangle(60, 20, 80, 60, 420, 0x0000fa)]],
    ['loose lines', looseLines(corners(60, 20, 80, 60)).map((each) => [...each, ...BLUE])],
  ])('a frame in another colour, by %s, is a mark once asked', (_, frame) => {
    const file = dxf([...plate, ...frame]);
    expect(outcome(read(file))).toEqual([[[1, 1, 19921]], ['colour']]);
    expect(outcome(answered(file, 'Blue is marked'))).toEqual([[[1, 1, 19921]], []]);
    expect(outcome(answered(file, 'Blue is cut'))).toEqual([[[1, 2, 15121]], []]);
    expect(outcome(read(file, { usualColourRoles: { '#0000ff': 'ignore' } }))).toEqual([[[1, 1, 19921]], []]);
    expect(slits(read(file, { colourRoles: { blue: 'mark' } }))).not.toContain(true);
  });

  test('holes that are all in another colour stay holes until the operator says otherwise', () => {
    expect(outcome(read(dxf([plate[0], circle(20, 20, 5, ...BLUE)])))).toEqual([[[1, 1, 19921]], ['colour']]);
  });

  test('a remembered colour never takes the outlines away', () => {
    const file = dxf([rectangle(0, 0, 200, 100, ...BLUE), circle(20, 20, 5, ...RED)]);
    const usualColourRoles = { '#0000ff': 'mark', '#ff0000': 'cut' };
    expect(rows(read(file, { usualColourRoles }))).toEqual([[1, 1, 19921]]);
  });

  test.each([
    ['parts of their own colours', [...plate, rectangle(300, 0, 50, 50, ...BLUE), circle(320, 20, 5, ...BLUE)]],
    ['shades that look alike', [rectangle(0, 0, 200, 100, 420, 0xfe0202), plate[1]]],
    ['a colour for each layer', [on('A', plate[0]), on('B', circle(20, 20, 5, ...BLUE))]],
  ])('%s raise no question', (_, entities) => {
    expect(problems(read(dxf(entities)))).toEqual([]);
  });

  test('true colours and line types stay with the lines', () => {
    const layers = [layer('Steel', 62, 7, 420, 0x123456)];
    const file = dxf([on('Steel', OUTLINE), on('Bend', line(50, -5, 50, 105, 6, 'DASHED', 420, 0xff8000))], { layers });
    expect(read(file).parts[0].geometry).toMatchObject({
      outline: { rgb: 0x123456 },
      marks: [{ rgb: 0xff8000, color: 30, lineType: 'DASHED', through: false }],
    });
  });
});

describe('stock and sides', () => {
  const part = (x) => [rectangle(x + 10, 10, 200, 100), circle(x + 30, 30, 5)];

  test.each(['BOARD_18MM', 'Stock', '0_SHEET_PLY_2440X1220', 'Sheet 1', 'Material', 'DONOTCUT', 'Do not cut', 'Tafel'])(
    'a rectangle on %s is no part, full or empty',
    (name) => {
      const file = dxf([on(name, rectangle(0, 0, 700, 500), rectangle(800, 0, 700, 500)), ...part(0)]);
      expect(outcome(read(file))).toEqual([[[1, 1, 19921]], []]);
    },
  );

  test.each([
    ['a circuit board', [on('Board', OUTLINE), on('Holes', HOLE)]],
    ['one with unnamed holes', [on('Board', OUTLINE), HOLE]],
    ['a drawing that is all on one such layer', [on('Sheet1', OUTLINE, HOLE)]],
  ])('%s is a part', (_, entities) => {
    expect(outcome(read(dxf(entities)))).toEqual([[[1, 1, 19921]], []]);
  });

  test('layers that say outside and inside settle which is which', () => {
    const sides = [on('Outside', OUTLINE), on('Inside', rectangle(20, 20, 60, 60), circle(50, 50, 20))];
    expect(outcome(read(dxf([rectangle(-20, -20, 500, 300), ...sides])))).toEqual([[[1, 1, 16400]], []]);
    expect(outcome(read(dxf([...sides, on('Inside', circle(300, 0, 5))])))).toEqual([[[1, 1, 16400]], ['orphans']]);
    const nested = [on('Outer', OUTLINE, circle(50, 50, 5)), on('Inner', circle(50, 50, 9))];
    expect(read(dxf(nested))).toMatchObject({ parts: [{}, {}], needsReview: false });
  });

  test('several laid-out sheets on one layer give their parts', () => {
    const sheets = [0, 800, 1600].map((x) => rectangle(x, 0, 700, 500));
    const file = dxf([...sheets, ...part(0), ...part(250), ...part(800)]);
    expect(outcome(read(file))).toEqual([[[3, 1, 19921]], ['border']]);
    expect(problems(read(file, { border: 'drop' }))).toEqual([]);
  });
});

describe('shapes inside holes', () => {
  test('a countersink has one hole, and a mark around it', () => {
    const file = dxf([OUTLINE, HOLE, circle(20, 20, 9)]);
    expect([...outcome(read(file)), slits(read(file))]).toEqual([[[1, 1, 19921]], ['concentric'], [false]]);
    expect(outcome(answered(file, 'The inner circles are the holes'))).toEqual([[[1, 1, 19921]], []]);
    expect(outcome(answered(file, 'The outer'))).toEqual([[[1, 1, 19746]], []]);
    expect(answered(file, 'The inner circles are parts').parts).toHaveLength(2);
  });

  test('so has a counterbore with a chamfer, and a tapped hole', () => {
    expect(rows(read(dxf([OUTLINE, HOLE, circle(20, 20, 8), circle(20, 20, 9)])))).toEqual([[1, 1, 19921]]);
    const tapped = read(dxf([OUTLINE, HOLE, arc(20, 20, 6, 10, 280)]));
    expect([...outcome(tapped), slits(tapped)]).toEqual([[[1, 1, 19921]], [], [false]]);
  });

  test('the middle of a letter is waste, and that of a large one is one click from it', () => {
    const small = dxf([OUTLINE, rectangle(20, 20, 10, 14), rectangle(23, 23, 4, 8)]);
    expect(outcome(read(small))).toEqual([[[1, 1, 19860]], ['island']]);
    expect(answered(small, 'They are parts').parts).toHaveLength(2);
    const large = dxf([OUTLINE, rectangle(20, 10, 60, 80), rectangle(35, 25, 30, 50)]);
    expect(outcome(answered(large, 'They are waste'))).toEqual([[[1, 1, 15200]], []]);
  });

  test('lines a hair apart are one, down the middle', () => {
    const file = dxf([-0.15, 0.15].flatMap((d) => [rectangle(d, d, 200 - 2 * d, 100 - 2 * d), circle(20, 20, 5 + d)]));
    expect(outcome(read(file))).toEqual([[[1, 1, 19921]], ['doubled']]);
    expect(sizeOf(read(file).parts[0].geometry.outline)).toEqual([200, 100]);
    expect(problems(answered(file, 'Take each pair'))).toEqual([]);
    expect(answered(file, 'Keep both').parts).toHaveLength(2);
  });

  test('waste between parts that share a line is no part, but the middle of a grid is', () => {
    const file = dxf([OUTLINE, rectangle(90, 40, 20, 20), line(100, 0, 100, 40), line(100, 60, 100, 100)]);
    expect(outcome(answered(file, 'Divide into parts'))).toEqual([[[2, 0, 9800]], ['island']]);
    const grid = [
      rectangle(0, 0, 90, 90),
      ...[30, 60].flatMap((at) =>
        [0, 30, 60].flatMap((from) => [line(at, from, at, from + 30), line(from, at, from + 30, at)]),
      ),
    ];
    expect(outcome(read(dxf(grid), { sharedEdges: 'split' }))).toEqual([[[9, 0, 900]], []]);
  });

  test('a remnant is refused while a defect may have become a mark', () => {
    expect(() => remnantOf(read(dxf([OUTLINE, HOLE, circle(20, 20, 9)])))).toThrow(/one centre/);
    expect(() => remnantOf(read(dxf([OUTLINE, arc(50, 50, 20, 0, 250)])))).toThrow(/slit/);
  });
});

describe('open lines on a sound part', () => {
  const hinge = [0, 1, 2, 3, 4, 5].flatMap((i) =>
    (i % 2
      ? [
          [-1, 30],
          [34, 66],
          [70, 101],
        ]
      : [
          [4, 48],
          [52, 96],
        ]
    ).map(([from, to]) => line(90 + 2 * i, from, 90 + 2 * i, to)),
  );

  test.each([
    ['a polyline', [OUTLINE]],
    ['loose lines', looseLines(corners(0, 0, 200, 100))],
  ])('a living hinge in %s is cut, with no question', (_, outline) => {
    const drawing = read(dxf([...outline, HOLE, ...hinge]));
    expect([...outcome(drawing), slits(drawing)]).toEqual([[[1, 1, 19921]], [], hinge.map(() => true)]);
  });

  test('a slit around a hole keeps the hole, and can be cut, marked or left out', () => {
    const file = dxf([OUTLINE, HOLE, open([5, 12], [40, 10], [40, 30], [5, 28])]);
    expect(outcome(read(file))).toEqual([[[1, 1, 19921]], ['open-contour']]);
    const answers = ['Cut them', 'Mark them', 'Leave open'].map((label) => answered(file, label));
    expect(answers.map(slits)).toEqual([[true], [false], []]);
    expect(answers.flatMap(problems)).toEqual([]);
  });

  test('leaders cost no hole', () => {
    const file = dxf([OUTLINE, circle(50, 6, 5), open([40, 15], [40, -60], [60, -60], [60, 15])]);
    expect(outcome(read(file))).toEqual([[[1, 1, 19921]], ['stray']]);
    expect(problems(answered(file, 'Leave open'))).toEqual([]);
  });

  test('stroke lettering has no gaps and no holes', () => {
    const letters = [
      [open([60, 40], [64, 50], [68, 40]), line(61.6, 44, 66.4, 44)],
      [open([77, 49], [71, 50], [70, 45], [71, 40], [77, 40], [77, 46.5])],
      [
        polyline([
          [80, 42],
          [82, 40],
          [85, 40],
          [87, 42],
          [87, 48],
          [85, 50],
          [82, 50],
          [80, 48],
        ]),
      ],
      [open([90, 50], [90, 40], [96, 40])],
    ];
    const drawing = read(dxf([OUTLINE, HOLE, ...letters.flat()]), { openLines: 'mark' });
    expect(outcome(drawing)).toEqual([[[1, 1, 19921]], []]);
  });

  test('crop marks around a part are no broken outline', () => {
    const marks = [
      open([-10, 80], [-10, 110], [210, 110], [210, 80]),
      open([-10, 20], [-10, -10], [210, -10], [210, 20]),
    ];
    expect(outcome(read(dxf([OUTLINE, HOLE, ...marks])))).toEqual([[[1, 1, 19921]], ['stray']]);
  });

  test('exploded dimensions are left out, even where they touch the outline and each other', () => {
    const extensions = [0, 20, 200].map((x) => line(x, 0, x, x === 20 ? -18 : -33));
    const lines = [line(0, -15, 20, -15), line(20, -15, 200, -15), line(0, -30, 200, -30)];
    const arrow = polyline([
      [0, -30],
      [3, -29.5],
      [3, -30.5],
    ]);
    const figures = [text(8, -14, '20'), text(105, -14, '180'), text(95, -29, '200,0')];
    const drawing = read(
      dxf([...looseLines(corners(0, 0, 200, 100)), HOLE, ...extensions, ...lines, arrow, ...figures]),
    );
    expect([...outcome(drawing), slits(drawing)]).toEqual([[[1, 1, 19921]], [], []]);
  });

  test.each([
    ['its own length', [line(0, 5, 200, 5), text(90, 6, '200')]],
    [
      'the distance between lines that overshoot it',
      [line(50, -2, 50, 40), line(150, -2, 150, 40), text(95, 2, '100')],
    ],
  ])('a part that bears %s keeps its edges', (_, more) => {
    expect(rows(read(dxf([...looseLines(corners(0, 0, 200, 100)), ...more])))).toEqual([[1, 0, 20000]]);
  });
});

describe('a drawing with no unit', () => {
  test.each([
    ['sixteenths', [rectangle(0, 0, 40, 20.0625)], 'Read as inches', 1016],
    ['tiny holes', [rectangle(0, 0, 36, 24), circle(2, 2, 0.2)], 'Read as inches', 914.4],
    ['pixels', [rectangle(0, 0, 377.953, 188.976)], 'Read as pixels', 100],
    ['points', [rectangle(0, 0, 283.465, 141.732)], 'Read as points', 100],
    ['metres', [rectangle(0, 0, 1.2, 0.6)], 'Read as metres', 1200],
  ])('in %s is asked about', (_, entities, label, length) => {
    const file = dxf(entities, { units: 0 });
    expect(problems(read(file))).toEqual(['units']);
    expect(sizeOf(answered(file, label).parts[0].geometry.outline)[0]).toBe(length);
  });

  test('in round millimetres is not', () => {
    expect(problems(read(dxf([rectangle(0, 0, 60, 42.5), circle(10, 10, 1.6)], { units: 0 })))).toEqual([]);
  });
});

describe('an arc with equal angles', () => {
  test('is a circle, with a question', () => {
    const file = dxf([OUTLINE, arc(20, 20, 5, 90, 90)]);
    expect(outcome(read(file))).toEqual([[[1, 1, 19921]], ['full-arc']]);
    expect(outcome(answered(file, 'Leave it out'))).toEqual([[[1, 0, 20000]], []]);
  });

  test('is nothing at a corner, with a note', () => {
    const drawing = read(dxf([...looseLines(corners(0, 0, 200, 100)), arc(0, 5, 5, 270, 270)]));
    expect([rows(drawing), drawing.warnings]).toMatchObject([
      [[1, 0, 20000]],
      [{ kind: 'full-arc', severity: 'note' }],
    ]);
  });
});

test('a spline whose weights are all negative is read', () => {
  const bow = (weight) =>
    spline(
      2,
      [0, 0, 0, 1, 1, 1],
      [
        [0, 0, weight],
        [50, 60, weight],
        [100, 0, weight],
      ],
    );
  expect(rows(read(dxf([bow(-1), line(0, 0, 100, 0)])))).toEqual([[1, 0, 2000]]);
});

test('warnings of one kind are one row, whose button answers for all', () => {
  const file = dxf([OUTLINE, ...['Reference A', 'Reference B'].map((name, i) => on(name, circle(300 + 50 * i, 0, 9)))]);
  const [row, ...others] = warningRows(read(file).warnings);
  expect([row.sentences.length, row.fixes.length, others]).toEqual([2, 1, []]);
  expect(read(file, row.fixes[0].options)).toMatchObject({ parts: [{}, {}, {}], warnings: [] });
});
