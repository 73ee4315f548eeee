import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { sumOf } from '../../../collections';
import type { Printout } from '../printout';
import { cellText, type Fact, isNumeric, type Summary, type Table } from '../table';
import { GREY, type PdfPage, pdfText, RULE_GREY } from './text';

// Lengths are points.
const FONT_SIZE = 9;
const CELL_PADDING = 4;
const FACT_GAP = 12;
const JOB_NAME_WIDTH = 280;
/** Of the body's font, roughly. */
const CHARACTER_WIDTH = 5.2;

export function summaryContent(summary: Summary, printout: Printout, page: PdfPage): Content[] {
  const room = { fontSize: FONT_SIZE, width: page.width };
  return [
    pageHeading(summary.heading, printout, page),
    { stack: [pdfText(summary.basis, room, page.pictures)], color: GREY, marginTop: 2 },
    ...summary.cautions.map((caution) => pdfText(caution, { ...room, bold: true }, page.pictures)),
    factsRow(summary.facts, page),
    ...summary.tables.map((table) => tableContent(table, page)),
  ];
}

export function pageHeading(heading: string, { title, date }: Printout, { pictures }: PdfPage): Content {
  const name = pdfText(title, { fontSize: 11, width: JOB_NAME_WIDTH, bold: true }, pictures);
  return {
    columns: [
      { text: heading, bold: true, fontSize: 16 },
      { stack: [name], width: JOB_NAME_WIDTH, alignment: 'right', marginTop: 4 },
      { text: date, width: 'auto', fontSize: 11, marginTop: 4 },
    ],
    columnGap: FACT_GAP,
  };
}

/** Each fact gets a share of the width by its length, so that a long one wraps and pushes nothing off the page. */
export function factsRow(facts: Fact[], page: PdfPage): Content {
  const needs = facts.map(([label, value]) => 1 + Math.max(0.8 * label.length, Math.min(48, value.length)));
  const room = page.width - FACT_GAP * (facts.length - 1);
  const stretch = Math.min(2 * CHARACTER_WIDTH, room / sumOf(needs, (need) => need));
  const columns = facts.map(([label, value], i) => {
    const width = needs[i] * stretch;
    const text = pdfText(value, { fontSize: 10, width, bold: true }, page.pictures);
    return { width, stack: [{ text: label, color: GREY, fontSize: 8 }, text] };
  });
  return { columns, columnGap: FACT_GAP, margin: [0, 6, 0, 4] };
}

export function ruled(headerRows: number): CustomTableLayout {
  return {
    hLineWidth: (line) => (line < headerRows ? 0 : line === headerRows ? 0.8 : 0.4),
    hLineColor: (line) => (line === headerRows ? GREY : RULE_GREY),
    vLineWidth: () => 0,
    paddingLeft: () => CELL_PADDING,
    paddingRight: () => CELL_PADDING,
  };
}

/** As a row of the header, a title is never left behind at the foot of a page, and heads every page of its table. */
export function captionRow(text: string, columns: number, marginTop: number): TableCell[] {
  const caption = { text, colSpan: columns, bold: true, fontSize: 11, marginTop, marginLeft: -CELL_PADDING };
  return [caption, ...Array<TableCell>(columns - 1).fill('')];
}

/** The width that cells may fill, in a table of this many columns. */
export function innerWidth(page: PdfPage, columns: number): number {
  return page.width - 2 * CELL_PADDING * columns;
}

function tableContent(table: Table, page: PdfPage): Content {
  const { title, columns, rows, totalled } = table;
  const widths = columnWidths(table, innerWidth(page, columns.length));
  const alignment = (i: number): 'left' | 'right' => (isNumeric(columns[i], i) ? 'right' : 'left');
  const head = columns.map(({ heading }, i): TableCell => ({
    text: heading,
    color: GREY,
    fontSize: 8,
    alignment: alignment(i),
  }));
  const body = rows.map((row, r) =>
    row.map((cell, i): TableCell => {
      const room = { fontSize: FONT_SIZE, width: widths[i], bold: totalled && r === rows.length - 1 };
      return { stack: [pdfText(cellText(cell, columns[i]), room, page.pictures)], alignment: alignment(i) };
    }),
  );
  const header = [captionRow(title, columns.length, 10), head];
  return {
    table: { headerRows: header.length, keepWithHeaderRows: 1, dontBreakRows: true, widths, body: [...header, ...body] },
    layout: ruled(header.length),
  };
}

/** Fixed widths, at which even a name with no spaces wraps. Text columns share what the numbers leave, by need. */
function columnWidths({ columns, rows }: Table, room: number): number[] {
  const needs = columns.map((column, i) => {
    const longest = rows.reduce((most, row) => Math.max(most, cellText(row[i], column).length), 0);
    const heading = Math.min(columns.length > 8 ? 8 : 16, column.heading.length);
    return (
      CHARACTER_WIDTH * (column.decimals === null ? Math.max(12, Math.min(55, longest)) : Math.max(longest, heading))
    );
  });
  const total = (text: boolean): number =>
    sumOf(needs, (need, i) => ((columns[i].decimals === null) === text ? need : 0));
  const stretch = (room - total(false)) / total(true);
  return needs.map((need, i) => (columns[i].decimals === null ? need * stretch : need));
}
