import { describe, expect, it } from 'vitest';
import { planCuts } from '../../src-core/cutting/plan-cuts';
import { nearestFirst } from '../../src-core/cutting/route/nearest-first';
import { shortRoute } from '../../src-core/cutting/route/short-route';
import { travelOf } from '../../src-core/cutting/route/stops';
import { kerfWarning } from '../../src-core/cutting/settings';
import { mergeBoxes } from '../../src-core/geometry/box';
import { circlePath, pathArea, pathBox } from '../../src-core/geometry/path';
import { distance } from '../../src-core/geometry/point';
import { messageText } from '../../src-core/message';
import { Random } from '../../src-core/random';
import { at, jobOf, machine, PLATE, plateGrid, sheetOf } from './shop';

const HOLE = circlePath({ x: 45, y: 20 }, 8);
const plates = (quantity, values?, hole = HOLE) =>
  jobOf([[PLATE, quantity, [hole]]], { commonLines: false, machine: values ? machine(values) : null });
const having = (cuts, kind) => cuts.filter(({ operation }) => operation === kind);

it.each([1, 2, 3])('routes random stops in their precedence, shorter than nearest-first (seed %i)', (seed) => {
  const random = new Random(seed);
  const home = { x: 0, y: 0 };
  const stops = Array.from({ length: 150 }, (_, i) => {
    const point = { x: random.between(0, 1000), y: random.between(0, 500) };
    return { ways: [{ entry: point, exit: point }], open: false, before: i % 5 === 1 ? [i - 1] : [] };
  });
  const route = shortRoute(home, stops);
  const order = route.map(({ stop }) => stop);
  expect(order.toSorted((a, b) => a - b)).toEqual([...stops.keys()]);
  stops.forEach(({ before }, i) => before.forEach((k) => expect(order.indexOf(i)).toBeLessThan(order.indexOf(k))));
  expect(travelOf(home, stops, route)).toBeLessThan(0.95 * travelOf(home, stops, nearestFirst(home, stops)));
});

describe('a machine', () => {
  it('sets the direction and the starting corner', () => {
    const sheet = sheetOf(plateGrid(3, 1, 10));
    const signs = ({ cuts }) => ['outline', 'hole'].map((kind) => Math.sign(pathArea(having(cuts, kind)[0].path)));
    const usual = planCuts(plates(3), sheet);
    const other = planCuts(plates(3, { direction: 'clockwise', startCorner: 'upper-right' }), sheet);
    expect([signs(usual), signs(other)]).toEqual([
      [1, -1],
      [-1, 1],
    ]);
    expect([usual, other].map(({ cuts }) => cuts[0].placements[0])).toEqual([0, 2]);
  });

  it('starts each outline at a corner, with its lead-in in scrap', () => {
    const placements = plateGrid(3, 3, 5);
    const { cuts, warnings } = planCuts(plates(9, { leadIn: 4 }), sheetOf(placements));
    expect(warnings).toEqual([]);
    for (const { path, pierce } of having(cuts, 'outline')) {
      expect(path.vertices).toHaveLength(4);
      expect(distance(pierce, path.vertices[0])).toBeCloseTo(4.25);
      const within = ({ x, y }) => pierce.x > x && pierce.x < x + 60 && pierce.y > y && pierce.y < y + 40;
      expect(placements.filter(within)).toEqual([]);
    }
  });

  it('names a part with no room for a lead-in', () => {
    const job = plates(1, { leadIn: 6 }, circlePath({ x: 45, y: 20 }, 2));
    const sheet = sheetOf(plateGrid(1, 1));
    expect(planCuts(job, sheet).warnings.map((words) => messageText(words))).toEqual([
      expect.stringMatching(/no room for a lead-in of 6 mm in a hole.*"part 0"/),
    ]);
  });

  it('warns of a spacing below the kerf', () => {
    expect(kerfWarning(plates(1))).toBeNull();
    expect(messageText(kerfWarning({ ...plates(1), spacing: 0.2 }))).toContain('less than the kerf of 0.5 mm');
  });
});

describe('the offcut line', () => {
  const sheet = sheetOf(plateGrid(1, 5, 10));

  it('comes last, from edge to edge and clear of the parts', () => {
    const last = planCuts(plates(5), sheet, { offcutLine: true }).cuts.at(-1);
    expect([last.operation, pathBox(last.path)]).toEqual(['offcut', { minX: 84.75, maxX: 84.75, minY: 0, maxY: 300 }]);
  });

  it('stops at a clamp, and says so', () => {
    const job = plates(5, { clampZones: [{ x: 70, y: 0, length: 40, width: 8 }] });
    const { cuts, warnings } = planCuts(job, sheet, { offcutLine: true });
    expect(pathBox(cuts.at(-1).path).minY).toBe(8.25);
    expect(warnings).toEqual([expect.stringContaining('stops at a clamp zone')]);
  });
});

describe('an etched label', () => {
  const strokesOf = (placement) => {
    const job = plates(1);
    Object.assign(job.parts[0], { name: 'F7', mirror: true });
    const { cuts } = planCuts(job, sheetOf([placement]), { etch: 'name' });
    expect(cuts[0].operation).toBe('etch');
    return having(cuts, 'etch').map(({ path }) => path);
  };

  it('lies inside the part and clear of its hole', () => {
    const points = strokesOf(at(0, 100, 100)).flatMap(({ vertices }) => vertices);
    expect(points.filter(({ x, y }) => x <= 100 || x >= 160 || y <= 100 || y >= 140)).toEqual([]);
    expect(points.filter((point) => distance(point, { x: 145, y: 120 }) <= 8)).toEqual([]);
  });

  it('reads forwards on a flipped part', () => {
    const shapeOf = (strokes) => {
      const { minX, minY } = mergeBoxes(strokes.map(pathBox));
      return strokes
        .flatMap(({ vertices }) => vertices.map(({ x, y }) => `${(x - minX).toFixed(3)} ${(y - minY).toFixed(3)}`))
        .sort();
    };
    expect(shapeOf(strokesOf(at(0, 100, 100, 0, true)))).toEqual(shapeOf(strokesOf(at(0, 100, 100))));
  });
});
