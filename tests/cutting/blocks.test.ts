import { describe, expect, it } from 'vitest';
import { paperCutFaults } from '../../bench/paper-cut';
import { readBackFaults } from '../../bench/soak-read-back';
import { planFaults } from '../../src-core/cutting/check/plan-check';
import { planCuts } from '../../src-core/cutting/plan-cuts';
import { sheetToCut } from '../../src-core/cutting/sheet-to-cut';
import { circlePath, pathLength } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { sheetMetrics } from '../../src-core/job/metrics';
import { rectanglePath } from '../../src-core/job/part';
import { verifyLayout } from '../../src-core/job/verify';
import { at, jobOf, KERF, layoutOf, machine, PLATE, plateGrid, sheetOf } from './shop';

const faultsOf = (job, placements) => verifyLayout(job, layoutOf(placements)).map(({ message }) => message);

describe('the verifier', () => {
  it('passes parts exactly a kerf apart, and only with common lines on', () => {
    expect(faultsOf(jobOf([[PLATE, 2]]), plateGrid(2, 1))).toEqual([]);
    expect(faultsOf(jobOf([[PLATE, 2]], { commonLines: false }), plateGrid(2, 1))).toHaveLength(1);
    for (const gap of [KERF - 0.01, KERF + 0.01, 2])
      expect(faultsOf(jobOf([[PLATE, 2]]), plateGrid(2, 1, gap))).toHaveLength(1);
  });

  it('wants 10 mm of shared edge, and the consent of both parts', () => {
    expect(faultsOf(jobOf([[PLATE, 2]]), [at(0, 20, 20), at(0, 80.5, 50)])).toEqual([]);
    expect(faultsOf(jobOf([[PLATE, 2]]), [at(0, 20, 20), at(0, 80.5, 51)])).toHaveLength(1);
    const job = jobOf([
      [PLATE, 1],
      [PLATE, 1],
    ]);
    job.parts[1].commonLines = false;
    expect(faultsOf(job, [at(0, 20, 20), at(1, 80.5, 20)])).toHaveLength(1);
  });

  it.each([{ mostBlockParts: 2 }, { longestBlockSide: 150 }])('holds a block to %o', (limit) => {
    expect(faultsOf(jobOf([[PLATE, 2]], limit), plateGrid(2, 1))).toEqual([]);
    expect(faultsOf(jobOf([[PLATE, 3]], limit), plateGrid(3, 1))).toEqual([expect.stringContaining('over the limit')]);
  });

  it('keeps parts the margin from a clamp zone', () => {
    const job = jobOf([[PLATE, 1]], { machine: machine({ clampZones: [{ x: 0, y: 0, length: 100, width: 15 }] }) });
    expect(faultsOf(job, [at(0, 20, 24)])).toEqual([expect.stringContaining('a clamp zone')]);
    expect(faultsOf(job, [at(0, 20, 25)])).toEqual([]);
  });
});

describe('a grid of four by three', () => {
  const job = jobOf([[PLATE, 12, [circlePath({ x: 30, y: 20 }, 5)]]]);
  const sheet = sheetOf(plateGrid(4, 3));
  const { cuts } = planCuts(job, sheet);
  const toCut = sheetToCut(job, sheet);
  const onPaper = (some) =>
    paperCutFaults(
      some.map(({ path }) => path),
      toCut.parts,
      KERF,
    );

  it('is cut as five lines and one outline, which comes last', () => {
    const operations = cuts.map(({ operation }) => operation);
    expect(operations.filter((operation) => operation === 'common')).toHaveLength(5);
    expect(operations.indexOf('outline')).toBe(17);
    expect(onPaper(cuts)).toEqual([]);
  });

  it('counts each shared edge once', () => {
    const length = 4 * 241.5 + 5 * 121 + 12 * 10 * Math.PI;
    expect(cuts.reduce((sum, { path }) => sum + pathLength(path), 0)).toBeCloseTo(length);
    expect(sheetMetrics(job, sheet)).toMatchObject({ cutLength: expect.closeTo(length), pierces: 18 });
  });

  const line = cuts.findIndex(({ operation }) => operation === 'common');
  const hole = cuts.findIndex(({ operation }) => operation === 'hole');
  const kindFirst = (kind) => cuts.toSorted((a, b) => Number(b.operation === kind) - Number(a.operation === kind));
  it.each([
    ['a line left out', cuts.toSpliced(line, 1)],
    ['a hole left out', cuts.toSpliced(hole, 1)],
    ['a line off centre', cuts.with(line, { ...cuts[line], path: posePath(cuts[line].path, at(0, 0.2, 0.2)) })],
    ['the outline first', kindFirst('outline')],
    ['the lines before the holes', kindFirst('common')],
  ])('fails its own check, and the cut on paper, with %s', (_, wrong) => {
    expect(planFaults(toCut, wrong)).not.toEqual([]);
    expect(onPaper(wrong)).not.toEqual([]);
  });
});

it('cuts a pinwheel, and the scrap that it encloses, in a safe order', () => {
  const job = jobOf([[rectanglePath(80, 30), 4]]);
  const placements = [at(0, 20, 20), at(0, 130.5, 20, 90), at(0, 50.5, 100.5), at(0, 50, 50.5, 90)];
  expect(readBackFaults(job, layoutOf(placements), 1)).toEqual([]);
  const operations = planCuts(job, sheetOf(placements)).cuts.map(({ operation }) => operation);
  expect(operations.sort()).toEqual(['common', 'common', 'common', 'common', 'hole', 'outline']);
});

it('frees a block that lies in a hole before that hole', () => {
  const frame = [rectanglePath(200, 120), 1, [posePath(rectanglePath(180, 100), at(0, 10, 10))]];
  const job = jobOf([[PLATE, 2], frame]);
  const { cuts } = planCuts(job, sheetOf([at(1, 10, 10), at(0, 30, 30), at(0, 90.5, 30)]));
  expect(cuts.map(({ operation }) => operation)).toEqual(['common', 'outline', 'hole', 'outline']);
});
