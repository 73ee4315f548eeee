import { describe, expect, test } from 'vitest';
import { remnantOf } from '../../src-core/drawing/remnant';
import { Random } from '../../src-core/random';
import {
  arc,
  circle,
  corners,
  dxf,
  fixed,
  line,
  looseLines,
  polyline,
  problems,
  read,
  rectangle,
  rows,
} from './drawings';

const SIDES = looseLines(corners(0, 0, 100, 50));
const HOLE = circle(20, 20, 5);
const withGap = (size) => [line(size, 0, 100, 0), ...SIDES.slice(1)];

describe('one clean plate', () => {
  test.each([
    ['loose lines', SIDES],
    ['lines drawn twice', [...SIDES, ...SIDES, HOLE]],
    ['lines over a polyline', [...SIDES, rectangle(0, 0, 100, 50)]],
    ['a copy slightly off', [rectangle(0, 0, 100, 50), rectangle(0.02, 0.02, 100, 50)]],
    ['an unfinished copy', [rectangle(0, 0, 100, 50), ...withGap(3)]],
    ['lines that partly overlap', [line(0, 0, 70, 0), line(30, 0, 100, 0), ...SIDES.slice(1)]],
    [
      'a line that doubles back',
      [
        polyline([
          [0, 0],
          [70, 0],
          [30, 0],
          [100, 0],
          [100, 50],
          [0, 50],
        ]),
      ],
    ],
    ['two laps', [polyline([...corners(0, 0, 100, 50), ...corners(0, 0, 100, 50)])]],
    ['repeated corners', [polyline(corners(0, 0, 100, 50).flatMap((corner) => [corner, corner])), line(9, 9, 9, 9)]],
    ['a hole drawn as arcs too', [...SIDES, arc(20, 20, 5, 30, 200), arc(20, 20, 5, 200, 30)]],
  ])('%s', (_, outline) => {
    const drawing = read(dxf([...outline, HOLE]));
    expect(rows(drawing)).toEqual([[1, 1, 4921]]);
    expect(drawing.parts[0].geometry.outline.vertices).toHaveLength(4);
    expect(drawing.parts[0].geometry.marks).toEqual([]);
    expect(drawing.needsReview).toBe(false);
  });
});

test('shuffled, reversed and repeated lines with ends up to 0.05 mm apart make their polygon', () => {
  const random = new Random(2);
  for (let round = 0; round < 30; round++) {
    const count = 5 + random.below(40);
    const points = Array.from({ length: count }, (_, i) => {
      const [radius, angle] = [random.between(30, 60), (2 * Math.PI * i) / count];
      return [radius * Math.cos(angle), radius * Math.sin(angle)];
    });
    const shaken = (point) => point.map((value) => value + random.between(-0.017, 0.017));
    const sides = points.map((point, i) => [point, points[(i + 1) % count]]);
    const drawn = random
      .shuffle([...sides, ...sides.slice(0, 3)])
      .map((ends) => line(...random.shuffle([...ends]).flatMap(shaken)));
    const drawing = read(dxf(drawn));
    expect(drawing.needsReview).toBe(false);
    expect(Math.abs(rows(drawing)[0][2] - rows(read(dxf([polyline(points)])))[0][2])).toBeLessThan(8);
  }
});

describe('gaps', () => {
  test('0.05 mm closes by itself', () => {
    expect(read(dxf(withGap(0.05)))).toMatchObject({ parts: [{ quantity: 1 }], needsReview: false });
  });

  test('a larger one is shown at its place, keeps the holes from being parts, and closes in one click', () => {
    const file = dxf([...withGap(2), HOLE]);
    expect(read(file).parts).toEqual([]);
    expect(read(file).loose).toHaveLength(2);
    expect(read(file).warnings[0]).toMatchObject({
      kind: 'gap',
      place: { x: 1, y: 0 },
      message: expect.stringContaining('2 mm gap'),
    });
    for (const drawing of [fixed(file, 'gap'), read(file, { closeGaps: 2 })]) {
      expect(rows(drawing)).toEqual([[1, 1, 4921]]);
      expect(drawing.needsReview).toBe(false);
    }
    expect(rows(fixed(file, 'orphans'))).toEqual([[1, 0, 79]]);
  });

  test('a missing side counts as one', () => {
    expect(problems(read(dxf([...SIDES.slice(1), HOLE])))).toEqual(['gap', 'orphans', 'no-parts']);
  });

  test('an overshot corner is trimmed', () => {
    const drawing = fixed(dxf([line(-1, 0, 100, 0), SIDES[1], SIDES[2], line(0, 50, 0, -1)]), 'gap');
    expect(rows(drawing)).toEqual([[1, 0, 5000]]);
    expect(drawing.parts[0].geometry.outline.vertices).toHaveLength(4);
  });

  test('an open hole is reported on its part', () => {
    const file = dxf([...SIDES, arc(20, 20, 5, 5, 355)]);
    expect(problems(read(file))).toEqual(['gap']);
    expect(rows(fixed(file, 'gap'))).toEqual([[1, 1, 4921]]);
  });

  test('the closed half of an open outline with a line across is no part', () => {
    expect(read(dxf([...withGap(2), line(60, 0, 60, 50)])).parts).toEqual([]);
  });
});

describe('outlines that meet', () => {
  test('a self-crossing one is reported where it crosses, and the others load', () => {
    const drawing = read(
      dxf([
        polyline([
          [0, 0],
          [100, 50],
          [100, 0],
          [0, 50],
        ]),
        circle(10, 25, 3),
        circle(200, 0, 10),
      ]),
    );
    expect(rows(drawing)).toEqual([[1, 0, 314]]);
    expect(drawing.warnings[0]).toMatchObject({ kind: 'self-crossing', place: { x: 50, y: 25 } });
  });

  test('a tiny curl at a corner is dropped', () => {
    const drawing = read(
      dxf([
        polyline([
          [0, 0],
          [100.1, 0],
          [100, -0.1],
          [100, 50],
          [0, 50],
        ]),
      ]),
    );
    expect([rows(drawing), problems(drawing)]).toEqual([[[1, 0, 5000]], []]);
  });

  test('one line that runs in to a hole and out again gives the hole', () => {
    const keyhole = [
      [0, 0],
      [100, 0],
      [100, 50],
      [0, 50],
      [0, 0],
      [10, 10],
      [10, 20],
      [20, 20],
      [20, 10],
      [10, 10],
    ];
    expect(rows(read(dxf([polyline(keyhole)])))).toEqual([[1, 1, 4900]]);
  });

  test.each([
    ['closed outlines that share an edge', [rectangle(0, 0, 100, 50), rectangle(100, 0, 100, 50)]],
    ['loose ones that share an edge', [...SIDES, ...looseLines(corners(100, 0, 100, 50))]],
    ['loose ones that share a corner', [...SIDES, ...looseLines(corners(100, 50, 100, 50))]],
  ])('%s are two parts', (_, entities) => {
    expect(rows(read(dxf(entities)))).toEqual([[2, 0, 5000]]);
  });

  test('a single line across is a mark, or divides in one click', () => {
    const file = dxf([...SIDES, line(40, 0, 40, 50)]);
    expect(read(file).parts[0].geometry.marks).toHaveLength(1);
    expect(problems(read(file))).toEqual(['open-contour']);
    expect(rows(fixed(file, 'open-contour')).sort()).toEqual([
      [1, 0, 2000],
      [1, 0, 3000],
    ]);
    expect(read(file, { openLines: 'drop' }).parts[0].geometry.marks).toEqual([]);
    const withStray = dxf([...SIDES, line(40, 0, 40, 50), line(10, 10, 20, 20)]);
    expect(fixed(withStray, 'open-contour').parts[0].geometry.marks).toEqual([]);
    expect(fixed(withStray, 'shared-edge').parts).toHaveLength(2);
  });

  test("bend lines between a tray's inner corners make no hole", () => {
    const cross = [
      [10, 0],
      [50, 0],
      [50, 10],
      [60, 10],
      [60, 50],
      [50, 50],
      [50, 60],
      [10, 60],
      [10, 50],
      [0, 50],
      [0, 10],
      [10, 10],
    ];
    const diagonals = [line(10, 10, 50, 50), line(10, 50, 50, 10)];
    for (const outline of [looseLines(cross), [polyline(cross)]])
      for (const extra of [[], diagonals])
        expect(rows(read(dxf([...outline, ...looseLines(corners(10, 10, 40, 40)), ...extra])))).toEqual([[1, 0, 3200]]);
  });

  test('overlapping holes become one, with a warning', () => {
    const drawing = read(dxf([...SIDES, rectangle(10, 10, 20, 20), rectangle(20, 15, 20, 10)]));
    expect([rows(drawing), problems(drawing)]).toEqual([[[1, 1, 4500]], ['overlap']]);
  });

  test('a small shape across the edge is no part', () => {
    const drawing = read(dxf([...SIDES, circle(50, 0, 5)]));
    expect([rows(drawing), problems(drawing)]).toEqual([[[1, 0, 5000]], ['overlap']]);
  });
});

describe('a remnant', () => {
  test('keeps its holes as defects', () => {
    expect(remnantOf(read(dxf([...SIDES, HOLE, circle(20, 20, 1)]))).holes).toHaveLength(1);
  });

  test.each([
    [[...SIDES, circle(200, 0, 5)], /2 separate outlines/],
    [[...SIDES, arc(20, 20, 5, 5, 355)], /gap/],
    [[SIDES[0]], /closed outline/],
    [[...SIDES, circle(50, 0, 5)], /crosses/],
    [[...SIDES, [0, 'REGION']], /REGION/],
  ])('is refused when in doubt', (entities, cause) => {
    expect(() => remnantOf(read(dxf(entities)))).toThrow(cause);
  });
});
