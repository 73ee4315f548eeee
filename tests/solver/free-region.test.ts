import { describe, expect, it } from 'vitest';
import { randomJob } from '../../bench/random-job';
import { boxCorners } from '../../src-core/geometry/box';
import { difference, offset } from '../../src-core/geometry/clipper';
import { distanceToSegment } from '../../src-core/geometry/point';
import { ringArea } from '../../src-core/geometry/ring';
import type { Job } from '../../src-core/job/job';
import { rectangleGeometry } from '../../src-core/job/part';
import { createStock } from '../../src-core/job/stock';
import { Random } from '../../src-core/random';
import { noFitRings } from '../../src-solver/geometry/no-fit';
import { innerFit, type Orientation } from '../../src-solver/model/collider';
import type { Problem } from '../../src-solver/model/problem';
import { SheetSpace } from '../../src-solver/placement/sheet-space';
import { jobOnSheets, problemFor } from '../strategies/plates';

function plates(sizes: number[][], length: number, width: number, spacing = 0) {
  return {
    ...jobOnSheets(
      length,
      width,
      sizes.map(([x, y]) => [rectangleGeometry(x, y)]),
    ),
    spacing,
  };
}

/** The free positions by clipping, less a rim that covers the clipper's rounding. */
function clipped({ engine }: Problem, space: SheetSpace, orientation: Orientation) {
  const fit = innerFit(orientation, space.room);
  if (fit.maxX <= fit.minX || fit.maxY <= fit.minY) return [];
  const blocked = space.placed.flatMap((one) =>
    noFitRings(
      engine.collisions.polygonOf(one.orientation),
      engine.collisions.polygonOf(orientation),
      engine.epsilon,
    ).map((ring) => ring.map(({ x, y }) => ({ x: x + one.x, y: y + one.y }))),
  );
  return offset(difference([boxCorners(fit)], blocked), -10 * engine.epsilon, 1).filter((ring) => ringArea(ring) > 1);
}

/** Fills a sheet at random corners, and checks the region at each step. */
function checkWhileFilling(job: Job, random: Random) {
  const problem = problemFor(job);
  const { engine, bins, items } = problem;
  const space = new SheetSpace(engine, bins[0]);
  for (let step = 0; step < 25; step++) {
    const orientation = random.pick(random.pick(items).collider.choices);
    const region = space.region(orientation);
    for (const { x1, y1, x2, y2 } of region.segments)
      for (const share of [0, 0.3, 1])
        if (!space.fits(orientation, x1 + share * (x2 - x1), y1 + share * (y2 - y1)))
          expect.fail(`A stretch is blocked at step ${step}.`);
    // Where a simplified polygon overhangs its true box, the region is a little larger than the clipped one.
    const reach = 0.05 * Math.hypot(orientation.box.maxX, orientation.box.maxY) + 2;
    for (const corner of clipped(problem, space, orientation).flat()) {
      const gaps = region.segments.map((s) => distanceToSegment(corner, { x: s.x1, y: s.y1 }, { x: s.x2, y: s.y2 }));
      expect(Math.min(...gaps)).toBeLessThan(reach);
    }
    const corners = region.corners();
    if (corners.length > 0) space.add({ orientation, ...random.pick(corners) });
  }
  return space.placed.length;
}

describe('the free region', () => {
  it('agrees with clipping on curves, holes and spacing', () => {
    let placed = 0;
    for (let seed = 1; seed <= 12; seed++) {
      const stock = [createStock(0, { kind: 'sheet', length: 600, width: 450 })];
      const job = randomJob(seed);
      const parts = job.parts.map((part) => ({ ...part, material: '', thickness: null }));
      placed += checkWhileFilling({ ...job, parts, stock }, new Random(seed));
    }
    expect(placed).toBeGreaterThan(100);
  });

  it('agrees with clipping where many edges lie in line', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const random = new Random(seed);
      const sizes = Array.from({ length: 4 }, () => [1 + random.below(4), 1 + random.below(4)].map((n) => 50 * n));
      expect(checkWhileFilling(plates(sizes, 500, 200 * (1 + (seed % 2)), seed % 3 ? 0 : 10), random)).toBeGreaterThan(
        1,
      );
    }
  });

  it('keeps the last exact fit of a full grid', () => {
    const { engine, bins, items } = problemFor(plates([[100, 100]], 700, 500));
    const space = new SheetSpace(engine, bins[0]);
    for (let next; (next = space.best(items[0].collider.choices[0], ({ x, y }) => x + y / 1000));) space.add(next);
    expect(space.placed).toHaveLength(35);
  });

  it('keeps a trial apart from its sheet, even once that has changed', () => {
    const { engine, bins, items } = problemFor(plates([[100, 100]], 300, 100));
    const [orientation] = items[0].collider.choices;
    const space = new SheetSpace(engine, bins[0]);
    const [early, late] = [1, 2].map(() => space.trial({ orientation, x: 50, y: 50 }));
    expect(early.best(orientation, ({ x }) => x)?.x).toBeCloseTo(150, 3);
    expect(space.best(orientation, ({ x }) => x)?.x).toBeCloseTo(50, 3);
    space.add({ orientation, x: 150, y: 50 });
    expect(late.best(orientation, ({ x }) => x)?.x).toBeCloseTo(150, 3);
  });
});
