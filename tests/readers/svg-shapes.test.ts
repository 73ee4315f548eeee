import { expect, test } from 'vitest';
import { exportLayout } from '../../src-core/formats/export/export-layout';
import { readSvg } from '../../src-core/formats/svg-in/read-svg';
import { forEachSpan, pathArea } from '../../src-core/geometry/path';
import { shapeArea } from '../../src-core/geometry/shape';
import { createSpan, distanceToSpan } from '../../src-core/geometry/span';
import { Random } from '../../src-core/random';
import { problems, rows } from '../import/drawings';
import { demoJob } from '../output/demo-job';
import { importSvg, stroked, svg } from './files';
import { disagreement, redraw, render } from './renderer';

const PAGE = { width: 200, height: 200 };
const strokesOf = (body) =>
  readSvg(Buffer.from(svg(body)))
    .draw(1)
    .curves.map(({ stroke }) => stroke);

function expectAsRendered(body) {
  const file = svg(body, 'width="200" height="200"');
  const [theirs, ours] = [file, redraw(Buffer.from(file), PAGE, 'fill-rule="evenodd"')].map((text) => render(text));
  expect(disagreement(theirs, ours), body).toBeLessThan(4);
  return disagreement(theirs, render(svg('', 'width="200" height="200"')));
}

test.each([
  '<rect x="10%" y="1em" font-size="20" width="3cm" height="50%" rx="20"/>',
  '<rect x="20" y="20" width="150" height="60" rx="200" ry="10"/>',
  '<ellipse cx="90" cy="90" rx="80" ry="30" transform="rotate(30 90 90)skewX(10)"/>',
  '<polyline points="10,10 150-5 1e2,.9e2"/>',
  '<path d="M20 20h100a40 40 0 0140 40v50q-40 60-70 0t-50 0s-30-20-20-40z"/>',
  '<path d="M20 100A5 2 30 1 0 150 120z m0 50 30 0 0 30"/>',
  '<symbol id="s" viewBox="0 0 10 20"><circle cx="5" cy="9" r="4"/></symbol><use href="#s" x="20" width="150" height="90"/>',
  '<defs><g id="a"><path d="M0 0h30v20z"/></g><use id="b" href="#a" y="40"/></defs><use href="#b" transform="scale(2 3)"/>',
  '<svg x="30" width="100" height="150" viewBox="5 5 10 10" preserveAspectRatio="xMinYMax"><path d="M5 5h9v9z"/></svg>',
  '<svg width="100" height="150" viewBox="0 0 10 10" preserveAspectRatio="none"><circle cx="5" cy="5" r="4"/></svg>',
  '<style>g > .a{fill:none} #b{fill:red} [r]{display:none}</style><g><path class="a" d="M0 0h90v90z"/><path id="b" class="c a" d="M0 99h90v90z"/><circle r="50"/></g>',
  '<g visibility="hidden"><rect width="50" height="50"/><circle cx="99" cy="99" r="40" visibility="visible"/></g>',
])('agrees with resvg on %s', (body) => {
  expect(expectAsRendered(body)).toBeGreaterThan(500);
});

test('agrees with resvg on random paths, transforms and fill rules', () => {
  const random = new Random(15);
  const numbers = (count, low, high) => Array.from({ length: count }, () => random.between(low, high).toFixed(2));
  const command = () => {
    const [letter, count] = random.pick(Object.entries({ M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 2, Z: 0 }));
    const arc = letter === 'A' ? [...numbers(3, 10, 60), random.below(2), random.below(2)] : [];
    const relative = random.below(2);
    return [
      relative ? letter.toLowerCase() : letter,
      ...arc,
      ...numbers(count, relative ? -50 : 20, relative ? 50 : 180),
    ];
  };
  for (let i = 0; i < 150; i++) {
    const data = ['M', ...numbers(2, 50, 150), ...Array.from({ length: 7 }, command).flat()].join(' ');
    const transform = random.pick(['', `rotate(${i} 100 100)`, 'matrix(-1 .2 .1 .7 190 9)', 'translate(30) scale(.6)']);
    expectAsRendered(`<path d="${data}" transform="${transform}" fill-rule="${random.pick(['nonzero', 'evenodd'])}"/>`);
  }
});

test('circles and arcs stay exact when turned, mirrored and scaled', () => {
  const shapes = '<circle r="7"/><path d="M0 0a5 5 0 0 1 5 5"/><rect width="40" height="20" rx="4"/>';
  const [circle, arc, rounded] = strokesOf(stroked(`<g transform="rotate(33) scale(-2 2)">${shapes}</g>`));
  expect(circle.vertices.map(({ bulge }) => Math.abs(bulge))).toEqual([1, 1]);
  expect(Math.abs(pathArea(circle))).toBeCloseTo(Math.PI * 14 ** 2, 9);
  expect(arc.vertices.map(({ bulge }) => bulge)).toEqual([expect.closeTo(Math.tan(Math.PI / 8), 12), 0]);
  expect(rounded.vertices.length).toBe(8);
});

test('Béziers become a few arcs within 0.01 mm, cusps and loops included', () => {
  const random = new Random(2);
  for (let i = 0; i < 60; i++) {
    const reach = random.pick([2, 50, 1000]);
    const points = Array.from({ length: 4 }, () => [0, 1].map(() => random.between(0, reach)));
    if (i % 5 === 0) points[1] = points[0];
    if (i % 7 === 0) for (const point of points) point[1] = 5;
    const [stroke] = strokesOf(stroked(`<path d="M${points[0]}C${points.slice(1)}"/>`));
    const spans = [];
    forEachSpan(stroke, (from, to) => spans.push(createSpan(from, to, from.bulge)));
    let worst = 0;
    for (let t = 0; t <= 1; t += 1 / 512) {
      const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
      const [x, y] = [0, 1].map((axis) => weights.reduce((sum, weight, k) => sum + weight * points[k][axis], 0));
      worst = Math.max(worst, Math.min(...spans.map((span) => distanceToSpan({ x, y: 100 - y }, span))));
    }
    expect(worst, `${points}`).toBeLessThan(0.01);
    expect(spans.length).toBeLessThan(150);
  }
});

const OUTER = 'M0 0h80v80h-80z';
const bezierCircle = (way) =>
  `M45 40c0 ${2.761 * way} -2.239 ${5 * way} -5 ${5 * way}s-5 ${-2.239 * way} -5 ${-5 * way}s2.239 ${-5 * way} 5 ${-5 * way}s5 ${2.239 * way} 5 ${5 * way}z`;

test.each([
  ['a ring the same way round is painted over', `${OUTER}M20 20h40v40h-40z`, 'nonzero', [[1, 0, 6400]]],
  ['a ring the other way round is a hole', `${OUTER}M20 20v40h40v-40z`, 'nonzero', [[1, 1, 4800]]],
  ['any inner ring is a hole by evenodd', `${OUTER}M20 20h40v40h-40z`, 'evenodd', [[1, 1, 4800]]],
  ['a circle of Béziers keeps its direction', OUTER + bezierCircle(1), 'nonzero', [[1, 0, 6400]]],
  ['and is a hole the other way round', OUTER + bezierCircle(-1), 'nonzero', [[1, 1, 6321]]],
  ['overlapping rings are one outline', `${OUTER}M40 40h80v20h-80z`, 'nonzero', [[1, 0, 7200]]],
  ['rings that share an edge are one outline', `${OUTER}M80 0h20v80h-20z`, 'nonzero', [[1, 0, 8000]]],
  ['a bridge to a hole is not cut', 'M0 0h80v80h-80v-40h20v20h40v-40h-40v20h-20z', 'nonzero', [[1, 1, 4800]]],
  ['an open path is closed by its fill', 'M0 0h80v80', 'nonzero', [[1, 0, 3200]]],
])('filled: %s', async (_, data, rule, expected) => {
  const drawing = await importSvg(svg(`<path d="${data}" fill-rule="${rule}"/>`));
  expect([rows(drawing), problems(drawing)]).toEqual([expected, []]);
});

test('a stroked path is cut along every ring, whatever its fill rule', async () => {
  const drawing = await importSvg(svg(`<path stroke="red" d="${OUTER}M20 20h40v40h-40z"/>`));
  expect(rows(drawing)).toEqual([[1, 1, 4800]]);
});

test('a white shape on a filled one is a hole, and one of the same colour is asked about', async () => {
  const plate = (fill) =>
    importSvg(svg(`<path d="${OUTER}"/><rect x="9" y="9" width="40" height="40" fill="${fill}"/>`));
  const [white, black] = await Promise.all(['white', 'black'].map(plate));
  expect([rows(white), problems(white)]).toEqual([[[1, 1, 4800]], []]);
  expect([rows(black), problems(black)]).toEqual([[[1, 1, 4800]], ['layer']]);
});

test.each(['mm', 'in'] as const)('an exported sheet in %s reads back as the same parts', async (unit) => {
  const { job, layout } = demoJob();
  const summary = ({ outline, holes, marks, texts }) =>
    [
      shapeArea({ outline, holes }).toFixed(1),
      outline.layer,
      outline.color,
      holes.length,
      marks.length,
      texts.map(({ text }) => text),
    ].join();
  for (const { bytes, sheets } of exportLayout(job, layout, {
    format: 'svg',
    unit,
    sheetOutline: true,
    labels: true,
  })) {
    const drawing = await importSvg(bytes);
    const found = drawing.parts.flatMap(({ geometry, copies }) => [geometry, ...copies]);
    const placed = layout.sheets[sheets[0]].placements.map(
      ({ part }) => job.parts.find(({ id }) => id === part)!.geometry,
    );
    expect(found.map(summary).sort()).toEqual(placed.map(summary).sort());
  }
});
