// Which of a report's pages are printed together. Only 'whole' and 'quote' have prices.
import type { PageSetup } from '../../bridge';
import { InputError } from '../../input-error';
import type { Unit } from '../../units';
import { type Label, LABEL_STOCK, labelPages, type LabelsFor } from './labels';
import type { Report } from './report';
import type { SheetPage } from './sheet-page';
import type { Summary } from './table';

export type PrintoutKind = 'whole' | 'floor' | 'orders' | 'quote' | 'labels';

/** A number picks out one sheet. */
export type SheetChoice = 'all' | 'to-cut' | number;

export interface PrintoutChoice {
  kind?: PrintoutKind;
  paper?: PageSetup['paper'];
  sheets?: SheetChoice;
  labelsFor?: LabelsFor;
}

/** It has either labels, or summaries followed by sheets. */
export interface Printout extends PageSetup {
  title: string;
  date: string;
  summaries: Summary[];
  sheets: SheetPage[];
  labelPages: Label[][];
}

export function usualPaper(unit: Unit): PageSetup['paper'] {
  return unit === 'in' ? 'Letter' : 'A4';
}

/** Throws an InputError where there would be no page, or far too many labels. */
export function printoutOf(report: Report, choice: PrintoutChoice = {}): Printout {
  const { kind = 'whole', paper = usualPaper(report.unit), sheets: wanted = 'all', labelsFor = 'piece' } = choice;
  const { title, date, floor, orders, quote, hasRates, hasProgress } = report;
  const sheets = report.sheets.filter(
    ({ number, left }) => wanted === 'all' || (wanted === 'to-cut' ? left > 0 : wanted === number),
  );
  const summaries = {
    whole: [report, ...(hasRates ? [quote] : []), ...(hasProgress ? [orders] : [])],
    floor: typeof wanted === 'number' ? [] : [floor],
    orders: [orders],
    quote: [quote, report],
    labels: [],
  }[kind];
  const labels = kind === 'labels' ? labelPages(sheets, title, labelsFor, LABEL_STOCK[paper]) : [];
  if (kind === 'labels' && labels.length === 0) throw new InputError('There are no parts to label.');
  return {
    title,
    date,
    paper,
    landscape: kind !== 'labels',
    summaries,
    sheets: kind === 'whole' || kind === 'floor' ? sheets : [],
    labelPages: labels,
  };
}
