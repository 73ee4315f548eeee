// All the paperwork of a job, as words, tables and drawings. The preview, the PDF and the CSV show this one model.
import { InputError } from '../../input-error';
import type { Job } from '../../job/job';
import type { Layout } from '../../job/layout';
import { verifyLayout } from '../../job/verify';
import { planOrEmpty } from '../../production/plan';
import { createProduction, type Production } from '../../production/production';
import { orderProgress, partProgress } from '../../production/progress';
import { costedSheets } from '../../quote/costed-sheets';
import { type CuttingRates, DEFAULT_CUTTING } from '../../quote/cutting-time';
import { type QuoteOptions, quoteOf, quoteOptionsFor } from '../../quote/quote';
import type { Unit } from '../../units';
import { floorSummary } from './floor-summary';
import { jobSummary, type ReportSource } from './job-summary';
import { leftOversOf } from './job-tables';
import { orderSummary } from './order-summary';
import { quoteSummary } from './quote-summary';
import { type SheetPage, sheetPages } from './sheet-page';
import type { Summary } from './table';
import { isoDayText } from './wording';

export { DEFAULT_CUTTING };

/** Its own facts and tables are the office's summary. */
export interface Report extends Summary {
  title: string;
  date: string;
  unit: Unit;
  floor: Summary;
  orders: Summary;
  quote: Summary;
  sheets: SheetPage[];
  /** A part has an order, or a sheet has been cut. */
  hasProgress: boolean;
  /** More than the price of sheets is set. */
  hasRates: boolean;
}

export interface ReportOptions extends Partial<QuoteOptions> {
  unit: Unit;
  /** For materials that have no rates of their own. */
  cutting?: CuttingRates;
  production?: Production;
  /** Milliseconds since 1970. */
  time?: number;
}

/** Throws an InputError where what is still to cut does not pass the verifier. */
export function buildReport(job: Job, layout: Layout | null, options: ReportOptions): Report {
  const { unit, cutting = DEFAULT_CUTTING, production = createProduction(), time = Date.now() } = options;
  const state = { job, layout, production };
  const plan = planOrEmpty(state);
  const [fault] = verifyLayout(plan.job, plan.layout);
  if (fault) throw new InputError(`The layout cannot be reported. ${fault.message} Nest the job again.`);
  const sheets = costedSheets(state, cutting);
  const progress = partProgress(state, plan);
  const source: ReportSource = {
    job,
    sheets,
    progress,
    unit,
    cutting,
    leftOvers: leftOversOf(job, plan.layout.unplaced),
  };
  const rates = quoteOptionsFor(job, options);
  const pricedByWeight = job.materials?.some(({ density, pricePerKg }) => (density ?? pricePerKg) !== undefined);
  return {
    ...jobSummary(source),
    title: job.name.trim() || 'Untitled job',
    date: isoDayText(time),
    unit,
    floor: floorSummary(source),
    orders: orderSummary(source, orderProgress(state, progress)),
    quote: quoteSummary(source, quoteOf(job, sheets, rates), rates),
    sheets: sheetPages(source),
    hasProgress: production.cuts.length > 0 || job.parts.some(({ order, customer }) => order || customer),
    hasRates: rates.hourlyRate !== null || rates.creditOffcuts || pricedByWeight === true,
  };
}
