import { describe, expect, test } from 'vitest';
import { fitArcs } from '../../src-core/drawing/fit-arcs';
import { Contour } from '../../src-core/drawing/outlines/contour';
import { piecesOf } from '../../src-core/drawing/outlines/piece';
import { flattenPath, pathBox } from '../../src-core/geometry/path';
import { distanceToSegment } from '../../src-core/geometry/point';
import { distanceToSpan } from '../../src-core/geometry/span';
import { Random } from '../../src-core/random';
import {
  arc,
  block,
  circle,
  corners,
  dxf,
  entity,
  FLIPPED,
  insert,
  layer,
  line,
  on,
  polyline,
  problems,
  read,
  rectangle,
  rows,
  sizeOf,
  spline,
} from './drawings';

describe('a flipped extrusion mirrors', () => {
  const blocks = [block('HOLE', circle(0, 0, 5))];
  test.each([
    ['a circle', [circle(-20, 20, 5, ...FLIPPED)], [15, 25]],
    ['an arc', [arc(-20, 20, 5, 90, 270, ...FLIPPED), line(20, 15, 20, 25, ...FLIPPED)], [20, 25]],
    [
      'a bulge',
      [
        polyline(
          [
            [-20, 25, 1],
            [-20, 15],
          ],
          true,
          ...FLIPPED,
        ),
      ],
      [20, 25],
    ],
    ['a block', [insert('HOLE', -20, 20, ...FLIPPED)], [15, 25]],
    [
      "an ellipse's direction",
      [entity('ELLIPSE', 10, 20, 20, 20, 11, 0, 21, 10, 40, 0.5, 41, 0, 42, Math.PI, ...FLIPPED), line(20, 10, 20, 30)],
      [20, 25],
    ],
  ])('%s', (_, hole, [minX, maxX]) => {
    const [{ geometry }] = read(dxf([rectangle(0, 0, 100, 50), ...hole], { blocks })).parts;
    expect(pathBox(geometry.holes[0])).toMatchObject({ minX: expect.closeTo(minX), maxX: expect.closeTo(maxX) });
  });
});

describe('splines', () => {
  test('a rational circle comes out a circle', () => {
    const square = [
      [1, 0],
      [1, 1],
      [0, 1],
      [-1, 1],
      [-1, 0],
      [-1, -1],
      [0, -1],
      [1, -1],
      [1, 0],
    ];
    const points = square.map(([x, y], i) => [20 * x, 20 * y, i % 2 ? Math.SQRT1_2 : 1]);
    const { outline } = read(dxf([spline(2, [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4], points)])).parts[0].geometry;
    expect(outline.vertices.map(({ bulge }) => bulge)).toEqual([1, 1]);
    expect(sizeOf(outline)).toEqual([40, 40]);
  });

  test('a periodic one is the same with or without its repeated points', () => {
    const points = corners(0, 0, 60, 60);
    const repeated = spline(2, [0, 1, 2, 3, 4, 5, 6, 7, 8], [...points, ...points.slice(0, 2)], 70, 3);
    // Four parabolas through the middles of the sides enclose five sixths of the square.
    for (const form of [repeated, spline(2, [0, 1, 2, 3, 4], points, 70, 3)])
      expect(rows(read(dxf([form])))).toEqual([[1, 0, 3000]]);
  });

  test('a closed one through fit points passes through them, smoothly', () => {
    const points = Array.from({ length: 12 }, (_, i) => ({
      x: 30 * Math.cos((i * Math.PI) / 6),
      y: 30 * Math.sin((i * Math.PI) / 6),
    }));
    const drawing = read(dxf([entity('SPLINE', 70, 1, 71, 3, ...points.flatMap(({ x, y }) => [11, x, 21, y]))]));
    const contour = new Contour(drawing.parts[0].geometry.outline);
    expect(points.map((point) => contour.side(point, 0.01))).toEqual(points.map(() => 'on'));
    expect(contour.area / (900 * Math.PI)).toBeCloseTo(1, 3);
  });

  test('an S-bend centred between two samples is followed', () => {
    const at = (t) => ({ x: 100 * t, y: 40 * (t - 0.125) ** 3 });
    const pieces = piecesOf({ ...fitArcs({ at, breaks: [0, 1] }), layer: '0', color: 7 });
    for (const t of [0.05, 0.2])
      expect(Math.min(...pieces.map((piece) => distanceToSpan(at(t), piece)))).toBeLessThan(0.01);
  });

  test('fitted arcs and random curves stay within 0.01 mm of each other', () => {
    const random = new Random(4);
    for (let round = 0; round < 12; round++) {
      const size = random.pick([1, 10, 100, 500]);
      const [xs, ys] = [0, 1].map(() => Array.from({ length: 4 }, () => random.between(0, size)));
      const cubic = ([a, b, c, d], t) =>
        a * (1 - t) ** 3 + 3 * b * t * (1 - t) ** 2 + 3 * c * t * t * (1 - t) + d * t ** 3;
      const at = (t) => ({ x: cubic(xs, t), y: cubic(ys, t) });
      const path = fitArcs({ at, breaks: [0, 1] });
      const pieces = piecesOf({ ...path, layer: '0', color: 7 });
      const truth = Array.from({ length: 1501 }, (_, i) => at(i / 1500));
      const offFit = truth.map((point) => Math.min(...pieces.map((piece) => distanceToSpan(point, piece))));
      const offTruth = flattenPath(path, 0.002).map((point) =>
        Math.min(...truth.slice(1).map((to, i) => distanceToSegment(point, truth[i], to))),
      );
      expect(Math.max(...offFit, ...offTruth)).toBeLessThan(0.01);
      expect(pieces.length).toBeLessThan(50);
    }
  });
});

describe('blocks', () => {
  const blocks = [
    block(
      'TAB',
      polyline([
        [0, 0],
        [40, 0, 1],
        [40, 20],
        [0, 20],
      ]),
    ),
    block('DOT', circle(0, 0, 10)),
  ];

  test('mirrored, turned and nested copies keep their arcs', () => {
    const outer = block('OUTER', insert('TAB', 0, 0, 41, -2, 42, 2));
    const { outline } = read(dxf([insert('OUTER', 100, 0, 50, 90)], { blocks: [...blocks, outer] })).parts[0].geometry;
    expect(outline.vertices).toHaveLength(4);
    expect(pathBox(outline)).toEqual({
      minX: expect.closeTo(60),
      maxX: expect.closeTo(100),
      minY: expect.closeTo(-100),
      maxY: expect.closeTo(0),
    });
  });

  test('an array far from the origin gives one row', () => {
    expect(rows(read(dxf([insert('TAB', 4e8, -7e8, 50, 30, 70, 3, 71, 2, 44, 60, 45, 30)], { blocks })))).toEqual([
      [6, 0, 957],
    ]);
  });

  test('each copy of an arrayed ellipse lies in its own place', () => {
    const oval = block('OVAL', entity('ELLIPSE', 10, 0, 20, 0, 11, 20, 21, 0, 40, 0.5));
    const [{ copies }] = read(dxf([insert('OVAL', 5, 0, 70, 3, 44, 60)], { blocks: [oval] })).parts;
    expect(copies.map(({ outline }) => Math.round(pathBox(outline).minX))).toEqual([45, 105]);
  });

  test('an uneven scale makes an ellipse of a circle', () => {
    const drawing = read(dxf([insert('DOT', 0, 0, 41, 3)], { blocks }));
    expect(new Contour(drawing.parts[0].geometry.outline).area / (300 * Math.PI)).toBeCloseTo(1, 3);
    expect(problems(drawing)).toEqual([]);
  });

  test('layers and colours are inherited', () => {
    const content = block('PART', rectangle(0, 0, 50, 50), circle(10, 10, 2, 62, 0), on('Holes', circle(30, 30, 2)));
    const layers = [layer('Steel', 62, 1), layer('Holes', 62, 5)];
    const [{ geometry }] = read(dxf([on('Steel', insert('PART', 0, 0, 62, 3))], { layers, blocks: [content] })).parts;
    expect([geometry.outline, ...geometry.holes].map((stroke) => `${stroke.layer} ${stroke.color}`)).toEqual([
      'Steel 1',
      'Steel 3',
      'Holes 5',
    ]);
  });
});
