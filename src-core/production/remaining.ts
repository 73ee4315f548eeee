import { addCount } from '../collections';
import { type Job, orderedQuantity } from '../job/job';
import type { SheetLayout } from '../job/layout';
import { type Production, recordOf } from './production';

/** By id. */
export interface CutCounts {
  /** Parts cut and not spoilt. */
  made: Map<number, number>;
  spoilt: Map<number, number>;
  /** Sheets taken from each stock. A roll is endless, so none is taken from it. */
  stock: Map<number, number>;
}

export function cutCounts(production: Production): CutCounts {
  const counts: CutCounts = { made: new Map(), spoilt: new Map(), stock: new Map() };
  for (const cut of production.cuts) {
    const { job, sheet } = recordOf(production, cut.sheet);
    const spoilt = new Set(cut.spoilt);
    sheet.placements.forEach(({ part }, i) => addCount(spoilt.has(i) ? counts.spoilt : counts.made, part, 1));
    if (job.stock[0].form.kind !== 'roll') addCount(counts.stock, sheet.stock, 1);
  }
  return counts;
}

/** The job that is left once the cut sheets are taken from its quantities and its stock. */
export function remainingJob(job: Job, production: Production): Job {
  if (production.cuts.length === 0) return job;
  const { made, stock } = cutCounts(production);
  const less = (count: number, done = 0): number => Math.max(0, count - done);
  return {
    ...job,
    sets: 1,
    parts: job.parts.map((part) => ({ ...part, quantity: less(orderedQuantity(job, part), made.get(part.id)) })),
    stock: job.stock.map((one) => (one.count === null ? one : { ...one, count: less(one.count, stock.get(one.id)) })),
  };
}

/** Of a remaining job. Fillers are ordered for their own sake only in a job that has nothing else. */
export function isOrderCut({ parts }: Job): boolean {
  const needed = parts.filter(({ filler }) => !filler);
  return (needed.length > 0 ? needed : parts).every(({ quantity }) => quantity === 0);
}

/** How many of each part the sheets hold, by id. */
export function placedCounts(sheets: SheetLayout[]): Map<number, number> {
  const counts = new Map<number, number>();
  for (const { count, placements } of sheets) for (const { part } of placements) addCount(counts, part, count);
  return counts;
}
