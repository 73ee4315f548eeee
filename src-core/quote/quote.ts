// What a job costs to make, by part and by order. docs/quoting.md states the method.
import { groupBy, sumOf } from '../collections';
import { cuttingOf } from '../cutting/settings';
import type { Job } from '../job/job';
import { type Part, partNumber } from '../job/part';
import { orderKey } from '../production/progress';
import { sumIfKnown, wholeCents } from './cents';
import type { CostedSheet } from './costed-sheets';
import { offcutValue, type PartShare, partShares } from './part-shares';

export interface QuoteOptions {
  hourlyRate: number | null;
  /** Offcuts go back to stock at cost, and the parts do not pay for them. */
  creditOffcuts: boolean;
}

/** Null is not known. Money is in whole cents, so that sums are exact. */
export interface Costs {
  quantity: number;
  kilograms: number | null;
  seconds: number;
  /** With the share of the scrap. */
  materialCents: number | null;
  /** Of `materialCents`. */
  scrapCents: number | null;
  machineCents: number | null;
  totalCents: number | null;
}

export interface Quote {
  /** By number. Only those that lie on a sheet. */
  parts: (Costs & { part: Part })[];
  /** Parts with no order are under ''. */
  orders: (Costs & { order: string; customer: string })[];
  total: Costs;
  /** With `total.materialCents`, it makes the price of the sheets. */
  offcutCreditCents: number | null;
}

const SECONDS_AN_HOUR = 3600;

/** With no hourly rate given, it is that of the job's machine. */
export function quoteOptionsFor(job: Job, { hourlyRate, creditOffcuts = false }: Partial<QuoteOptions>): QuoteOptions {
  return { hourlyRate: hourlyRate ?? cuttingOf(job).machine?.hourlyRate ?? null, creditOffcuts };
}

export function quoteOf(job: Job, sheets: CostedSheet[], { hourlyRate, creditOffcuts }: QuoteOptions): Quote {
  const byPart = [...groupBy(partShares(sheets, creditOffcuts), ({ part }) => part.id).values()];
  const known = (value: (share: PartShare) => number | null): (number | null)[] =>
    byPart.map((shares) => sumIfKnown(shares.map(value)));
  const credit = creditOffcuts ? sumIfKnown(sheets.map(offcutValue)) : 0;
  const [offcutCreditCents, ...material] = centsWhereKnown([credit, ...known((share) => share.materialCost)]);
  const scrap = centsWhereKnown(known((share) => share.scrapCost));
  const machine = centsWhereKnown(
    known(({ seconds }) => (hourlyRate === null ? null : (hourlyRate * seconds) / SECONDS_AN_HOUR)),
  );
  const kilograms = known((share) => share.kilograms);

  // A cut sheet remembers a part as it was. Its name and order are those of today.
  const current = new Map(job.parts.map((part) => [part.id, part]));
  const parts = byPart
    .map((shares, i) => ({
      part: current.get(shares[0].part.id) ?? shares[0].part,
      quantity: sumOf(shares, ({ quantity }) => quantity),
      kilograms: kilograms[i],
      seconds: sumOf(shares, ({ seconds }) => seconds),
      materialCents: material[i],
      scrapCents: scrap[i],
      machineCents: machine[i],
      totalCents: sumIfKnown([material[i], machine[i]]),
    }))
    .sort((a, b) => partNumber(a.part) - partNumber(b.part));
  const orders = [...groupBy(parts, ({ part }) => orderKey(part)).values()].map((lines) => ({
    order: lines[0].part.order?.trim() ?? '',
    customer: lines[0].part.customer?.trim() ?? '',
    ...addCosts(lines),
  }));
  return { parts, orders, total: addCosts(parts), offcutCreditCents };
}

function centsWhereKnown(amounts: (number | null)[]): (number | null)[] {
  return wholeCents(amounts.map((amount) => amount ?? 0)).map((cents, i) => (amounts[i] === null ? null : cents));
}

function addCosts(lines: Costs[]): Costs {
  const add = (key: keyof Costs): number | null => sumIfKnown(lines.map((line) => line[key]));
  return {
    quantity: sumOf(lines, ({ quantity }) => quantity),
    kilograms: add('kilograms'),
    seconds: sumOf(lines, ({ seconds }) => seconds),
    materialCents: add('materialCents'),
    scrapCents: add('scrapCents'),
    machineCents: add('machineCents'),
    totalCents: add('totalCents'),
  };
}

/** Costs as they are shown: money in whole units of the currency. */
export interface Amounts {
  kilograms: number | null;
  seconds: number | null;
  materialCost: number | null;
  scrapCost: number | null;
  machineCost: number | null;
  totalCost: number | null;
}

/** Give `pieces` for the amounts of one of that many. They are not rounded. */
export function amountsOf(costs: Costs, pieces = 1): Amounts {
  const over = (value: number | null, scale = 1): number | null =>
    value === null || pieces === 0 ? null : value / (scale * pieces);
  return {
    kilograms: over(costs.kilograms),
    seconds: over(costs.seconds),
    materialCost: over(costs.materialCents, 100),
    scrapCost: over(costs.scrapCents, 100),
    machineCost: over(costs.machineCents, 100),
    totalCost: over(costs.totalCents, 100),
  };
}
