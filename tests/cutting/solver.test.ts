import { describe, expect, it } from 'vitest';
import { randomCommonLineJob } from '../../bench/random-job';
import { readBackFaults } from '../../bench/soak-read-back';
import { blockMembers, findBlocks } from '../../src-core/cutting/blocks/blocks';
import { circlePath } from '../../src-core/geometry/path';
import { layoutMetrics } from '../../src-core/job/metrics';
import { rectanglePath } from '../../src-core/job/part';
import { createVerifier, verifyLayout } from '../../src-core/job/verify';
import { Shifts } from '../../src-solver/blocks/closing/shifts';
import { freeTravel } from '../../src-solver/blocks/free-travel';
import { at, jobOf, layoutOf, machine, nest, nestAll, PLATE, plateGrid, polygon } from './shop';

function saving(job, layout) {
  const { cutLength, sharedLength } = layoutMetrics(job, layout);
  return sharedLength / (cutLength + sharedLength);
}

describe('shared edges', () => {
  it.each([
    [
      'rectangles of two sizes',
      [
        [PLATE, 12],
        [rectanglePath(90, 40), 6],
      ],
      0.33,
    ],
    ['right triangles', [[polygon('0,0 80,0 0,50'), 24]], 0.33],
    ['trapezoids', [[polygon('0,0 80,0 60,40 20,40'), 24]], 0.28],
    ['L shapes', [[polygon('0,0 70,0 70,20 20,20 20,50 0,50'), 20]], 0.18],
    [
      'plates among discs',
      [
        [PLATE, 16],
        [circlePath({ x: 0, y: 0 }, 20), 6],
      ],
      0.22,
    ],
  ])('save cutting on %s, for no more stock', (_, parts, least) => {
    const job = jobOf(parts);
    const layout = nest(job, 4);
    expect(readBackFaults(job, layout, 1)).toEqual([]);
    expect(layout.unplaced).toEqual([]);
    expect(saving(job, layout)).toBeGreaterThan(least);
    const plain = nest(jobOf(parts, { commonLines: false }), 4);
    expect(saving(job, plain)).toBe(0);
    expect(layoutMetrics(job, layout).K).toBeLessThan(1.01 * layoutMetrics(job, plain).K);
  });

  it("keep to the limit on a block's size", () => {
    const job = jobOf([[PLATE, 20]], { mostBlockParts: 4 });
    const layout = nest(job);
    const blocks = findBlocks(blockMembers(job, layout.sheets[0].placements), job.cutting);
    expect(verifyLayout(job, layout)).toEqual([]);
    expect(Math.max(...blocks.map(({ placements }) => placements.length))).toBe(4);
  });

  it("come out the same for a seed, and carry no lock but the operator's", () => {
    const job = jobOf([
      [PLATE, 10],
      [circlePath({ x: 0, y: 0 }, 20), 3],
    ]);
    expect(nest(job)).toEqual(nest(job));
    const locked = { ...at(0, 200, 200), locked: true };
    const layouts = nestAll(job, 1, { layout: layoutOf([...plateGrid(3, 2), locked]), keep: 'all' });
    for (const layout of layouts) {
      expect(verifyLayout(job, layout)).toEqual([]);
      expect(layout.sheets.flatMap(({ placements }) => placements.filter((one) => 'locked' in one))).toEqual([locked]);
    }
  });

  it('leave a locked block as it is', () => {
    const job = jobOf([[PLATE, 9]]);
    const block = plateGrid(2, 2).map((one) => ({ ...one, locked: true }));
    const layout = nest(job, 1, { layout: layoutOf(block), keep: 'locked' });
    expect(verifyLayout(job, layout)).toEqual([]);
    expect(layout.sheets[0].placements).toEqual(expect.arrayContaining(block));
  });
});

it.each([true, false])('keeps parts out of clamp zones, with common lines %s', (commonLines) => {
  const clampZones = [40, 200].map((x) => ({ x, y: 0, length: 60, width: 30 }));
  const job = jobOf([[PLATE, 30]], { commonLines, machine: machine({ clampZones }) });
  const layout = nest(job);
  expect([verifyLayout(job, layout), layout.unplaced]).toEqual([[], []]);
});

it('stacks plates on their long edges beside a clamp', () => {
  const clampZones = [{ x: 0, y: 0, length: 20, width: 20 }];
  const job = jobOf([[PLATE, 6]], { machine: machine({ clampZones }) });
  expect(layoutMetrics(job, nest(job)).sharedLength).toBeGreaterThan(290);
});

it.each(Array.from({ length: 10 }, (_, i) => i + 1))('random job %i gives its parts when cut on paper', (seed) => {
  const job = randomCommonLineJob(seed);
  const layouts = nestAll(job, 0.3);
  const verifier = createVerifier(job);
  expect(layouts.flatMap((layout) => verifier.verify(layout))).toEqual([]);
  expect(readBackFaults(job, layouts.at(-1), seed)).toEqual([]);
});

it('measures free travel to an edge, round a corner, and past a shared edge', () => {
  const square = (x, y) => rectanglePath(10, 10).vertices.map((corner) => ({ x: corner.x + x, y: corner.y + y }));
  const travelTo = (x, y) => freeTravel(square(0, 0), square(x, y), 5, { minY: -100, maxY: 100 });
  expect([travelTo(30, 4), travelTo(30, 13), travelTo(30, 15), travelTo(-30, 0)]).toEqual([15, 16, Infinity, Infinity]);
});

it('pushes a chain of bodies, and undoes a range that it cannot meet', () => {
  const shifts = new Shifts(3);
  shifts.limit(1, 0, 2);
  shifts.limit(2, 1, 3);
  expect(shifts.tryRange(2, 0, 6, 6)).toBe(false);
  expect([shifts.between(1, 0), shifts.between(2, 1)]).toEqual([0, 0]);
  expect(shifts.tryRange(2, 0, 5, 5)).toBe(true);
  expect([shifts.between(1, 0), shifts.between(2, 1)]).toEqual([2, 3]);
});
