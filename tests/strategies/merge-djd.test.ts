import { describe, expect, test } from 'vitest';
import { circlePath } from '../../src-core/geometry/path';
import { discGeometry, plainGeometry, rectangleGeometry, rectanglePath } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { SheetSpace } from '../../src-solver/placement/sheet-space';
import { Pieces } from '../../src-solver/strategies/common/pieces';
import { Cad } from '../../src-solver/strategies/merge-djd/cad';
import { Matcher } from '../../src-solver/strategies/merge-djd/match';
import { nestInProcess } from '../solver/nest-in-process';
import { JIGSAW, jobOnSheets, nestVerified, plate, problemFor } from './plates';

function bestMatch(...parts: Parameters<typeof jobOnSheets>[2]) {
  const problem = problemFor(jobOnSheets(100, 100, parts));
  const pieces = new Pieces(problem);
  const [a, b] = problem.items.map(({ collider }) => pieces.of(collider));
  const match = new Matcher(problem, pieces, 1).best(a, b);
  return match && { ...match, joined: pieces.join(match.fixed, match.moving, match.outline) };
}

describe('merging', () => {
  const notched = plate(0, 0, 40, 0, 40, 20, 20, 20, 20, 40, 0, 40);
  const wedge = plate(0, 0, 40, 0, 0, 30);

  test('adds the corners saved, the edges shared and the likeness to a rectangle', () => {
    expect(bestMatch([notched], [rectangleGeometry(20, 20)])?.fitness).toBeCloseTo(2 + 2 + 1);
    expect(bestMatch([wedge], [wedge])?.fitness).toBeCloseTo(0 + 1 + 1);
  });

  test('leaves apart what saves no room, or would outgrow the sheet', () => {
    expect(bestMatch([rectangleGeometry(20, 30)], [rectangleGeometry(25, 30)])).toBeNull();
    const long = plate(0, 0, 60, 0, 80, 90, 20, 90);
    expect(bestMatch([long], [long])).toBeNull();
  });

  test('lets a joined piece turn only as all its parts may', () => {
    const turns = (degrees: number) =>
      bestMatch([wedge, { rotation: { kind: 'step', degrees } }], [wedge])!.joined.collider.choices.map(
        (one) => one.degrees,
      );
    expect(turns(360)).toEqual([0]);
    expect(turns(45)).toEqual([0, 90]);
  });

  test('puts a jigsaw together again, and ends at once', () => {
    const job = jobOnSheets(
      100,
      100,
      JIGSAW.map((geometry) => [geometry, { quantity: 500, mirror: true }]),
    );
    expect(nestVerified(job, { strategy: 'merge-djd' })).toMatchObject({
      sheets: 500,
      unplaced: 0,
      outcome: 'optimal',
    });
  });
});

test('ICAD reaches into a hollow that CAD cannot', () => {
  const cave = plate(0, 0, 100, 0, 100, 100, 0, 100, 0, 70, 70, 70, 70, 60, 10, 60, 10, 65, 0, 65);
  const problem = problemFor(jobOnSheets(100, 100, [[cave], [rectangleGeometry(30, 8)]]));
  const { engine, bins, items } = problem;
  const pieces = new Pieces(problem);
  const space = new SheetSpace(engine, bins[0], [{ orientation: items[0].collider.choices[0], x: 50, y: 50 }]);
  const place = (improved: boolean) =>
    new Cad(engine, pieces, improved).place(space, pieces.of(items[1].collider), false);
  expect(place(false)).toBeNull();
  expect(place(true)?.y).toBeCloseTo(64);
});

describe.each(['djd', 'merge-djd'] as const)('%s', (strategy) => {
  test('completes a sheet with the group that wastes least, not the largest piece', () => {
    const widths = [44, 40, 34, 32, 26, 24];
    const job = jobOnSheets(
      100,
      100,
      widths.map((width) => [rectangleGeometry(width, 100)]),
    );
    expect(nestVerified(job, { strategy }).F).toBeCloseTo(1);
  });

  test('puts a part in a round hole', () => {
    const flange = plainGeometry(rectanglePath(100, 100), [circlePath({ x: 40, y: 55 }, 30)]);
    expect(nestVerified(jobOnSheets(100, 100, [[flange], [discGeometry(56)]]), { strategy }).sheets).toBe(1);
  });

  test('gives scarce stock to the higher priority', () => {
    const parts: Parameters<typeof jobOnSheets>[2] = [
      [rectangleGeometry(100, 100)],
      [plate(0, 0, 100, 0, 0, 100), { quantity: 2, priority: 1 }],
    ];
    expect(nestVerified(jobOnSheets(100, 100, parts, 1), { strategy }).layout.unplaced).toMatchObject([{ part: 0 }]);
  });

  test('places everything however short the time', () => {
    const job = jobOnSheets(
      900,
      700,
      JIGSAW.map((geometry) => [geometry, { quantity: 60 }]),
    );
    expect(nestVerified({ ...job, spacing: 2 }, { strategy, work: 0.05 })).toMatchObject({
      unplaced: 0,
      outcome: 'expired',
    });
  });

  test('says what it cannot serve', () => {
    const job = jobOnSheets(100, 100, [[discGeometry(20)]]);
    const refusal = (...stock: typeof job.stock) => nestInProcess({ ...job, stock }, { strategy }).refusal;
    expect(refusal(createStock(0, { kind: 'roll', width: 100 }))).toContain('cannot nest on a roll');
    expect(refusal(...job.stock, createStock(1, { kind: 'sheet', length: 70, width: 50 }))).toContain(
      'several sheet sizes',
    );
  });
});
