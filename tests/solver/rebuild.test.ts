import { expect, test } from 'vitest';
import { verifyLayout } from '../../src-core/job/verify';
import { Random } from '../../src-core/random';
import { layoutOfPlan } from '../../src-solver/model/layouts';
import { emptySheet } from '../../src-solver/model/plan';
import { Constructions } from '../../src-solver/strategies/auto/constructions';
import { applyChange } from '../../src-solver/strategies/auto/pool/change';
import { Rebuild } from '../../src-solver/strategies/auto/pool/rebuild';
import { SqueezeIn } from '../../src-solver/strategies/auto/pool/squeeze-in';
import { Worth } from '../../src-solver/strategies/auto/pool/worth';
import { cutSheet, joinZones } from '../../src-solver/strategies/auto/zones/zones';
import { benchOf } from './bench';
import { SHOP_JOBS } from './shop-jobs';

test('rebuilt patches fill a sheet of boxes better, inside their zones, and no part is lost', () => {
  const job = SHOP_JOBS.brackets;
  const { problem, work } = benchOf(job);
  const random = new Random(3);
  const worth = new Worth(problem);
  const squeezeIn = new SqueezeIn(problem, random, worth);
  const rebuild = new Rebuild(problem, random, worth, squeezeIn);
  squeezeIn.anneal(1);
  const boxes = new Constructions(problem).boxes()(emptySheet(problem.bins[0]), problem.remaining());
  const pool = problem.remaining([boxes]);
  const zoned = cutSheet(boxes, boxes.bin.room, 2, random);
  for (const budget = work(3e6); !budget.expired();) {
    const zone = random.pick(zoned.zones);
    const change = rebuild.attempt(zone, pool, budget);
    if (change) applyChange(change, zone, pool, 1);
  }
  const rebuilt = joinZones(zoned);
  expect(worth.ofPlaced(rebuilt.placed)).toBeGreaterThan(1.1 * worth.ofPlaced(boxes.placed));
  expect(pool).toEqual(problem.unplaced([rebuilt]));
  expect(verifyLayout(job, layoutOfPlan(problem, [rebuilt]))).toEqual([]);
});
