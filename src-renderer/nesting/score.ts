import { type LayoutMetrics, layoutMetrics } from '../../src-core/job/metrics';
import { consumedArea } from '../../src-core/job/outlook';
import * as ranking from '../../src-core/job/ranking';
import { missingParts } from '../../src-core/production/plan';
import type { Nested } from '../state/draft';

/** Layouts often differ by little. */
export const AREA_DECIMALS = 2;

export interface Score {
  metrics: LayoutMetrics;
  missing: number;
  /** See `consumedArea`. */
  consumed: number;
  rank: ranking.Score;
}

export function scoreOf(nested: Nested, metrics = layoutMetrics(nested.job, nested.layout)): Score {
  const rank = ranking.scoreLayout(nested.job, nested.layout);
  return { metrics, missing: missingParts(nested), consumed: consumedArea(nested.job, nested.layout, metrics), rank };
}

/** Sorts the best first. */
export function compareScores(a: Score, b: Score): number {
  return ranking.compareScores(a.rank, b.rank);
}
