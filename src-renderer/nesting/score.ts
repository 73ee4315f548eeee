import { type LayoutMetrics, layoutMetrics } from '../../src-core/job/metrics';
import * as ranking from '../../src-core/job/ranking';
import { missingParts } from '../../src-core/production/plan';
import type { Nested } from '../state/draft';

/** Layouts often differ by little. */
export const AREA_DECIMALS = 2;

export interface Score {
  metrics: LayoutMetrics;
  missing: number;
  /** Square millimetres of stock, less the largest piece that one straight cut gives back. */
  consumed: number;
  rank: ranking.Score;
}

export function scoreOf(nested: Nested, metrics = layoutMetrics(nested.job, nested.layout)): Score {
  const rolls = new Set(nested.job.stock.filter(({ form }) => form.kind === 'roll').map(({ id }) => id));
  const spare = metrics.perSheet
    .filter((_, i) => !rolls.has(nested.layout.sheets[i].stock))
    .reduce((most, { occupied, sheetArea }) => Math.max(most, (1 - occupied) * sheetArea), 0);
  const rank = ranking.scoreLayout(nested.job, nested.layout);
  return { metrics, missing: missingParts(nested), consumed: metrics.sheetArea - spare, rank };
}

/** Sorts the best first. */
export function compareScores(a: Score, b: Score): number {
  return ranking.compareScores(a.rank, b.rank);
}
