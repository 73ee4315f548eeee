import { type LayoutMetrics, layoutMetrics } from '../../src-core/job/metrics';
import type { Nested } from '../state/draft';

export interface Score {
  metrics: LayoutMetrics;
  missing: number;
  /** Square millimetres of stock, less the largest piece that one straight cut gives back. */
  consumed: number;
}

/** Fillers that found no room are not missed. */
export function missingParts({ job, layout }: Nested): number {
  const fillers = new Set(job.parts.filter(({ filler }) => filler).map(({ id }) => id));
  return layout.unplaced.reduce((total, { part, count }) => total + (fillers.has(part) ? 0 : count), 0);
}

export function scoreOf(nested: Nested, metrics = layoutMetrics(nested.job, nested.layout)): Score {
  const rolls = new Set(nested.job.stock.filter(({ form }) => form.kind === 'roll').map(({ id }) => id));
  const spare = metrics.perSheet
    .filter((_, i) => !rolls.has(nested.layout.sheets[i].stock))
    .reduce((most, { occupied, sheetArea }) => Math.max(most, (1 - occupied) * sheetArea), 0);
  return { metrics, missing: missingParts(nested), consumed: metrics.sheetArea - spare };
}

/** Sorts the best first: the most of the order, then the least cost, the least stock, and the largest offcut. */
export function compareScores(a: Score, b: Score): number {
  const outlay = ({ metrics }: Score): number => Math.round(metrics.sheetArea);
  const cost = a.metrics.cost === null || b.metrics.cost === null ? 0 : a.metrics.cost - b.metrics.cost;
  const placed = a.missing > 0 && b.missing > 0 ? Math.round(b.metrics.partArea - a.metrics.partArea) : 0;
  return placed || a.missing - b.missing || cost || outlay(a) - outlay(b) || Math.round(a.consumed - b.consumed);
}
