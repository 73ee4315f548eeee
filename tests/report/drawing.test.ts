import { expect, test } from 'vitest';
import { sheetDrawings } from '../../src-core/formats/report/drawing/sheet-drawings';
import { sheetViews } from '../../src-core/formats/report/drawing/sheet-views';
import { boxAt, boxCentre, boxesMeet, boxHolds } from '../../src-core/geometry/box';
import { circlePath } from '../../src-core/geometry/path';
import { createPart, plainGeometry, rectanglePath } from '../../src-core/job/part';
import { sheetScene } from '../../src-core/job/sheet-scene';
import { Random } from '../../src-core/random';
import { at, jobFor, layoutOf, plate } from '../canvas/plates';
import { crowded, perforatedPanel, sheetStock } from './jobs';

const sceneOf = ({ job, layout }) => sheetScene(job, layout.sheets[0])!;
const onLargeSheet = (parts, ...placements) => {
  const layout = layoutOf([1, ...placements]);
  return sceneOf({ layout, job: jobFor(layout, parts, { stock: sheetStock(3000, 1500) }) });
};

/** The parts that a legible label names rightly. Every label must be such a one. */
function numberedParts(scene) {
  const { whole, details } = sheetViews(scene);
  return [whole, ...details].flatMap(({ viewport, parts, labels }) => {
    expect(viewport.width).toBeLessThanOrEqual(720);
    expect(viewport.height).toBeLessThanOrEqual(500);
    return labels.map((label, i) => {
      const point = boxAt(label.target ?? boxCentre(label.box));
      const part = parts.findLast(({ box }) => boxHolds(viewport.box(box), point))!;
      expect(parseInt(label.text)).toBe(part.number);
      expect(label.size).toBeGreaterThanOrEqual(6.5);
      expect(boxHolds(viewport.frame, label.box)).toBe(true);
      expect(labels.slice(0, i).some(({ box }) => boxesMeet(box, label.box))).toBe(false);
      return part;
    });
  });
}

test('a few small parts get leaders, and no second page', () => {
  const scene = onLargeSheet([plate(0, 500, 500), plate(1, 8, 8)], at(0, 10, 10), at(1, 520, 10), at(1, 533, 10));
  const { whole, details } = sheetViews(scene);
  expect(details).toEqual([]);
  expect(whole.labels.map(({ text, target }) => [text, Boolean(target)])).toEqual([
    ['1', false],
    ['2', true],
    ['2', true],
  ]);
  expect(numberedParts(scene)).toHaveLength(3);
});

test('different small parts close together get a detail in place of a knot of leaders', () => {
  const { whole, details } = sheetViews(sceneOf(crowded(6, 6, 10, 3)));
  expect(whole.labels).toEqual([]);
  expect(details.map(({ labels }) => labels.filter(({ target }) => !target).length)).toEqual([6]);
});

test('a crowded corner gets a detail in which every copy is numbered', () => {
  const scene = sceneOf(crowded(400, 37, 14));
  expect(new Set(numberedParts(scene)).size).toBe(400);
  const { details, key } = sheetDrawings(scene, null);
  expect(details.map(({ tag }) => tag)).toEqual(['A']);
  expect(key).toContain('details');
});

test('a field of one small part is numbered once, with its count', () => {
  const { whole, details } = sheetViews(sceneOf(crowded(900, 1, 14)));
  expect([details, whole.labels.map(({ text }) => text)]).toEqual([[], ['1 (×900)']]);
});

test('a washer’s number does not hide the part in its hole', () => {
  const washer = createPart(0, 'washer', plainGeometry(rectanglePath(70, 70), [circlePath({ x: 35, y: 35 }, 20)]));
  const scene = onLargeSheet([washer, plate(1, 10, 10)], at(0, 100, 100), at(1, 130, 130));
  expect(new Set(numberedParts(scene)).size).toBe(2);
});

test('whatever the mix of sizes, every number on the sheet can be read somewhere', () => {
  const random = new Random(3);
  for (let trial = 0; trial < 12; trial++) {
    const parts = Array.from({ length: random.pick([3, 40, 150]) }, (_, id) =>
      plate(id, random.pick([3, 9, 30, 90]), random.pick([3, 9, 30, 90])),
    );
    const pitch = random.pick([95, 140]);
    const placements = Array.from({ length: random.pick([20, 200]) }, (_, i) =>
      at(random.pick(parts).id, 10 + pitch * (i % 20), 10 + pitch * Math.floor(i / 20)),
    );
    const scene = onLargeSheet(parts, ...placements);
    const numbers = (list) => new Set(list.map(({ number }) => number));
    expect(numbers(numberedParts(scene))).toEqual(numbers(scene.parts));
  }
});

test('a drawing does not grow with holes that the page cannot show', () => {
  const drawn = (rows: number) => sheetDrawings(onLargeSheet([perforatedPanel(0, rows)], at(0, 10, 10)), null);
  const [sparse, dense, denser] = [5, 100, 200].map(drawn);
  expect(sparse.key).toBe('');
  expect(/<path d="([^"]*)"[^>]*evenodd/.exec(sparse.whole.svg)![1].match(/M/g)).toHaveLength(1 + 50);
  expect(dense.key).toContain('Dots stand for holes');
  expect(dense.whole.svg.length).toBeLessThan(250_000);
  expect(denser.whole.svg.length).toBeLessThan(1.1 * dense.whole.svg.length);
});
