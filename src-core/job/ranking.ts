// Which of two layouts is better. The solver searches by this ranking, and Compare methods sorts by it.
import { sumOf } from '../collections';
import { shapeArea } from '../geometry/shape';
import type { Job } from './job';
import type { Layout } from './layout';
import { layoutMetrics } from './metrics';
import type { Part } from './part';
import { type Stock, stockShape } from './stock';

/** Lower is better, and earlier entries outrank later ones. The scores of a job's materials add up. */
export type Score = number[];

/** What the ranking needs to know of a layout. */
export interface RankedFacts {
  unplaced: { part: Pick<Part, 'priority' | 'filler'>; area: number }[];
  /** Fillers do not count in a sheet's utilisation. */
  sheets: { count: number; cost: number; area: number; utilisation: number }[];
  /** The share of the last sheet that its parts span. */
  lastSheetUsed: number;
  /** Whether the offcut counts for more than how full the other sheets are. */
  offcutFirst: boolean;
}

/** What a whole sheet of offcut is worth, against the sum of squared utilisations. */
const OFFCUT_WORTH = { first: 5, second: 0.02 };
/** Scores that differ by this share are a tie. */
const TIE = 1e-10;
const MM_PER_METRE = 1000;

/**
 * In order: the area left unplaced at each of the `priorities`; cost; sheet area; how far the waste is gathered into
 * one clean offcut; and the area of fillers left out.
 */
export function scoreFacts({ unplaced, sheets, lastSheetUsed, offcutFirst }: RankedFacts, priorities: number[]): Score {
  const missing = priorities.map(() => 0);
  let fillers = 0;
  for (const { part, area } of unplaced)
    if (part.filler) fillers += area;
    else if (area > 0) missing[priorities.indexOf(part.priority)] += area;
  const total = (value: (sheet: RankedFacts['sheets'][number]) => number): number =>
    sumOf(sheets, (sheet) => sheet.count * value(sheet));
  const scatter =
    OFFCUT_WORTH[offcutFirst ? 'first' : 'second'] * lastSheetUsed - total(({ utilisation }) => utilisation ** 2);
  return [...missing, total(({ cost }) => cost), total(({ area }) => area), scatter, fillers];
}

/** Negative when `a` is better. */
export function compareScores(a: Score, b: Score): number {
  for (let i = 0; i < a.length; i++)
    if (Math.abs(a[i] - b[i]) > TIE * (Math.abs(a[i]) + Math.abs(b[i]))) return a[i] - b[i];
  return 0;
}

/** Highest first. */
export function prioritiesOf(parts: readonly Part[]): number[] {
  return [...new Set(parts.map(({ priority }) => priority))].sort((a, b) => b - a);
}

/** For each stock, of one sheet or one millimetre of roll. Stock with no price costs the usual amount for its area. */
export function unitCosts(stocks: readonly Stock[]): { area: number; cost: number }[] {
  const areas = stocks.map(({ form }) => shapeArea(stockShape(form, 1)));
  const prices = stocks.map(({ form, cost }) => (cost !== null && form.kind === 'roll' ? cost / MM_PER_METRE : cost));
  const rates = prices.flatMap((price, i) => (price ? [price / areas[i]] : []));
  const usualRate = rates.length > 0 ? sumOf(rates, (rate) => rate) / rates.length : 1;
  return areas.map((area, i) => ({ area, cost: prices[i] ?? usualRate * area }));
}

export function scoreLayout(job: Job, layout: Layout): Score {
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  const costs = new Map(unitCosts(job.stock).map(({ area, cost }, i) => [job.stock[i].id, cost / area]));
  const ordered = layout.sheets.map((sheet) => ({
    ...sheet,
    placements: sheet.placements.filter(({ part, locked }) => locked || !parts.get(part)?.filler),
  }));
  const used = ordered.filter(({ placements }) => placements.length > 0);
  const { perSheet } = layoutMetrics(job, { sheets: used, unplaced: [] });
  const facts = {
    unplaced: layout.unplaced.flatMap(({ part: id, count }) => {
      const part = parts.get(id);
      return part ? [{ part, area: count * shapeArea(part.geometry) }] : [];
    }),
    sheets: perSheet.map(({ sheetArea: area, utilisation }, i) => ({
      count: used[i].count,
      cost: area * (costs.get(used[i].stock) ?? 0),
      area,
      utilisation,
    })),
    lastSheetUsed: perSheet.reduce((least, { occupied }) => Math.min(least, occupied), 1),
    offcutFirst: true,
  };
  return scoreFacts(facts, prioritiesOf(job.parts));
}
