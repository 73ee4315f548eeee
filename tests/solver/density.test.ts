// Under a work limit the figures are the same on any machine. Each floor is about a point below what `auto` reaches.
import { expect, test } from 'vitest';
import { nestVerified } from './jobs';
import { SHOP_JOBS } from './shop-jobs';

test.each([
  ['brackets', 67.8],
  ['frames', 71.9],
  ['clamps', 52.8],
  ['coil', 70.8],
] as const)('the %s order yields at least %d per cent', (name, least) => {
  const job = SHOP_JOBS[name];
  const { density, sheets, K, unplaced } = nestVerified(job, { work: 25 });
  expect(unplaced).toBe(0);
  expect(job.stock[0].form.kind === 'roll' ? density : (density * sheets) / K).toBeGreaterThan(least);
});
