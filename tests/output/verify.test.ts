import { describe, expect, it } from 'vitest';
import { circlePath, polygonPath } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { createJob } from '../../src-core/job/job';
import { createPart, discGeometry, plainGeometry, rectangleGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { createVerifier, verifyLayout, verifyTolerance } from '../../src-core/job/verify';

const SHEET = { kind: 'sheet', length: 1000, width: 1000 };
const TOLERANCE = verifyTolerance(SHEET);
const square = rectangleGeometry(100, 100);
const frame = plainGeometry(rectanglePath(200, 200), [circlePath({ x: 100, y: 100 }, 50)]);
const at = (part, x, y, rotation = 0, mirrored = false) => ({ part, x, y, rotation, mirrored });

function scene(geometries, placements, { form = SHEET, ...settings } = {}) {
  const parts = geometries.map((geometry, id) =>
    createPart(id, `p${id}`, geometry, {
      quantity: placements.filter(({ part }) => part === id).length,
      rotation: { kind: 'free' },
      mirror: true,
    }),
  );
  const job = createJob({ parts, stock: [createStock(0, form)], ...settings });
  return { job, layout: { sheets: [{ stock: 0, count: 1, placements }], unplaced: [] } };
}

const kindsOf = ({ job, layout }) => verifyLayout(job, layout).map(({ kind }) => kind);
const kinds = (...args) => kindsOf(scene(...args));

describe.each([0, 90, 37.3, 225])('two parts, with the whole scene turned by %d°', (angle) => {
  const turned = (geometries, placements, settings) => {
    const moved = placements.map((placement) => {
      const [{ x, y }] = posePath(polygonPath([placement]), at(0, 500, 500, angle)).vertices;
      return { ...placement, x, y, rotation: placement.rotation + angle };
    });
    return kinds(geometries, moved, settings);
  };

  it('may touch, but not overlap by more than the tolerance', () => {
    expect(turned([square], [at(0, 0, 0), at(0, 100, 0), at(0, 100, 100), at(0, -100, 30)])).toEqual([]);
    expect(turned([square], [at(0, 0, 0), at(0, 100 - 0.9 * TOLERANCE, 0)])).toEqual([]);
    expect(turned([square], [at(0, 0, 0), at(0, 100 - 1.1 * TOLERANCE, 0)])).toEqual(['overlap']);
  });

  it('may not coincide, contain each other or cross', () => {
    const [disc, hair] = [discGeometry(100), rectangleGeometry(300, 0.01)];
    expect(turned([square], [at(0, 0, 0), at(0, 0, 0)])).toEqual(['overlap']);
    expect(turned([square], [at(0, 0, 0), at(0, 100, 0, 0, true)])).toEqual(['overlap']);
    expect(turned([disc], [at(0, 0, 0), at(0, 100, 0, 90)])).toEqual(['overlap']);
    expect(turned([frame], [at(0, 0, 0), at(0, 0, 0)])).toEqual(['overlap']);
    expect(turned([square, disc], [at(0, 0, 0), at(1, 0, 0)])).toEqual(['overlap']);
    expect(turned([frame, discGeometry(10)], [at(0, 0, 0), at(1, 5, 5)], { spacing: 2 })).toEqual(['overlap']);
    expect(turned([hair], [at(0, 0, 0), at(0, 17, -31, 90)])).toEqual(['overlap']);
  });

  it.each([0, 5])('keep a spacing of %d between true arcs', (spacing) => {
    const apart = (gap) => [at(0, 0, 0), at(0, 0.6 * (100 + gap), 0.8 * (100 + gap))];
    expect(turned([discGeometry(100)], apart(spacing - 0.9 * TOLERANCE), { spacing })).toEqual([]);
    expect(turned([discGeometry(100)], apart(spacing - 1.1 * TOLERANCE), { spacing })).toEqual([
      spacing ? 'spacing' : 'overlap',
    ]);
  });

  it('may lie one in a hole of the other, if the job allows it', () => {
    const inHole = (diameter, settings) =>
      turned([frame, discGeometry(diameter)], [at(1, 100 - diameter / 2, 100 - diameter / 2), at(0, 0, 0)], settings);
    expect(inHole(90, { spacing: 5 })).toEqual([]);
    expect(inHole(92, { spacing: 5 })).toEqual(['spacing']);
    expect(inHole(100)).toEqual([]);
    expect(inHole(100.01)).toEqual(['overlap']);
    expect(inHole(50, { partsInHoles: false })).toEqual(['in-hole']);
  });
});

describe('the margin', () => {
  it('holds on every side of a sheet, and on three of a roll', () => {
    expect(kinds([square], [at(0, 10, 10), at(0, 890, 890)], { margin: 10 })).toEqual([]);
    for (const [x, y] of [
      [9.99, 10],
      [10, 9.99],
      [890.01, 10],
      [10, 890.01],
    ])
      expect(kinds([square], [at(0, x, y)], { margin: 10 })).toEqual(['margin']);
    expect([0.6, 0.9].map((share) => kinds([square], [at(0, -share * TOLERANCE, -share * TOLERANCE)]))).toEqual([
      [],
      ['margin'],
    ]);
    const form = { kind: 'roll', width: 120 };
    expect(kinds([square], [at(0, 1e6, 10)], { margin: 10, form })).toEqual([]);
    expect(kinds([square], [at(0, 9, 10), at(0, 500, 11)], { margin: 10, form })).toEqual(['margin', 'margin']);
  });

  it("holds to a remnant's outline and defects", () => {
    const shape = { outline: circlePath({ x: 0, y: 0 }, 500), holes: [circlePath({ x: 0, y: 0 }, 10)] };
    const on = (geometry, x, y) => kinds([geometry], [at(0, x, y)], { margin: 5, form: { kind: 'remnant', shape } });
    expect([15, 395].flatMap((x) => on(discGeometry(100), x, -50))).toEqual([]);
    for (const x of [14.9, 395.1, -50, 2000]) expect(on(discGeometry(100), x, -50)).toEqual(['margin']);
    expect(on(frame, -100, -100)).toEqual([]);
    expect(on(discGeometry(4), -2, -2)).toEqual(['margin']);
    expect(on(discGeometry(2000), -1000, -1000)).toContain('margin');
  });
});

describe('the rules of the job', () => {
  it.each([
    ['angle', ({ job }) => (job.parts[0].rotation = { kind: 'step', degrees: 180 })],
    ['angle', ({ job }) => (job.parts[0].rotation = { kind: 'list', angles: [0, 89.999] })],
    ['mirror', ({ job }) => (job.parts[0].mirror = false)],
    ['quantity', ({ job }) => (job.sets = 2)],
    ['quantity', ({ layout }) => layout.unplaced.push({ part: 0, count: 1, reason: '' })],
    ['stock', ({ job }) => (job.stock[0].count = 0)],
    ['material', ({ job }) => (job.parts[1].thickness = 3)],
    ['material', ({ job }) => [...job.parts, ...job.stock].forEach((item, i) => (item.material = i < 2 ? 'a' : 'b'))],
    ['empty', ({ layout }) => layout.sheets.push({ stock: 0, count: 1, placements: [] })],
    ['malformed', ({ layout }) => (layout.sheets[0].placements[0].x = NaN)],
    ['malformed', ({ layout }) => layout.sheets[0].placements.push(at(9, 0, 0))],
    ['malformed', ({ layout }) => (layout.sheets[0].stock = 9)],
    ['malformed', ({ layout }) => layout.unplaced.push({ part: 9, count: 1, reason: '' })],
  ])('finds a fault of %s', (kind, spoil) => {
    const made = scene([square, square], [at(0, 300, 300, -270, true), at(1, 500, 500)]);
    made.job.parts[0].rotation = { kind: 'step', degrees: 90 };
    expect(kindsOf(made)).toEqual([]);
    spoil(made);
    expect(new Set(kindsOf(made))).toEqual(new Set([kind]));
  });
});

describe('a kept verifier', () => {
  it('sees a change made in place to a sheet that it has passed', () => {
    const { job, layout } = scene([square], [at(0, 0, 0), at(0, 105, 0)], { spacing: 5 });
    const verifier = createVerifier(job);
    expect(verifier.verify(layout)).toEqual([]);
    layout.sheets[0].placements[1].x = 103;
    const message = 'Sheet 1: "p0" and "p0" are 3 mm apart; the spacing is 5 mm.';
    expect(verifier.verify(layout)).toMatchObject([{ kind: 'spacing', message, sheet: 0, placements: [0, 1] }]);
  });

  it('tries one part against a sheet, passing over its old place', () => {
    const { job, layout } = scene([square], [at(0, 0, 0), at(0, 200, 0)]);
    const probe = createVerifier(job).probeSheet(layout.sheets[0], [0]);
    expect([50, 150].map((x) => probe.fits(at(0, x, 0)))).toEqual([true, false]);
    expect(probe.faults(at(0, 150, -1))).toMatchObject([{ kind: 'margin' }, { kind: 'overlap', placements: [1] }]);
  });
});
