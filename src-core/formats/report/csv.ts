import Papa from 'papaparse';
import type { PrintoutKind } from './printout';
import type { Report } from './report';
import type { Cell, Summary } from './table';

/** Programs read this, so whatever is new goes at the end. */
export function reportCsv(report: Report): Uint8Array {
  const { title, tables, sheets, floor, orders, quote } = report;
  const onFloor = floor.tables.filter((table) => !tables.some((other) => other.title === table.title));
  const all = [...tables, ...sheets.map(({ parts }) => parts), ...onFloor, ...orders.tables, ...quote.tables];
  return summaryCsv(title, { ...report, tables: all });
}

/** The quote and the orders have a CSV of their own. */
export function printoutCsv(report: Report, kind: PrintoutKind): Uint8Array {
  return kind === 'quote' || kind === 'orders' ? summaryCsv(report.title, report[kind]) : reportCsv(report);
}

/** Every table under its title, with a blank row between. The byte-order mark tells spreadsheets that it is UTF-8. */
function summaryCsv(jobName: string, { facts, basis, cautions, tables }: Summary): Uint8Array {
  const rows: Cell[][] = [['Job', jobName], ...facts, ['Basis', basis], ...cautions.map((text) => ['Caution', text])];
  for (const table of tables)
    rows.push(
      [],
      [table.title],
      table.columns.map(({ heading }) => heading),
      ...table.rows,
    );
  const inert = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? asText(cell) : cell)));
  return new TextEncoder().encode(`\ufeff${Papa.unparse(inert)}\r\n`);
}

/**
 * An apostrophe keeps a spreadsheet from running a cell as a formula. One set to another separator starts a cell in
 * mid-text, so the same goes after each of those, and line breaks become spaces.
 */
function asText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replace(/(^|[;,])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
