// The prebuilt pdfmake carries all it needs, so it runs the same in Node and in the page. It is large: load it late.
import anyAscii from 'any-ascii';
import pdfMake from 'pdfmake/build/pdfmake.js';
import fonts from 'pdfmake/build/vfs_fonts.js';
import type { Content, CustomTableLayout, TableCell } from 'pdfmake/interfaces';
import { FOREIGN, oneLine, type TextPictures } from './pdf-text';
import type { Fact, Report, ReportSheet } from './report';
import { cellText, type Table } from './tables';

/** Lengths are points. */
const PAPERS = { mm: { name: 'A4', width: 842 }, in: { name: 'LETTER', width: 792 } } as const;
const MARGIN = 36;
const FONT_SIZE = 9;
const CELL_PADDING = 4;
const GREY = '#556274';

function ruled(headerRows: number): CustomTableLayout {
  return {
    hLineWidth: (line) => (line < headerRows ? 0 : line === headerRows ? 0.8 : 0.4),
    hLineColor: (line) => (line === headerRows ? GREY : '#d0d6de'),
    vLineWidth: () => 0,
    paddingLeft: () => CELL_PADDING,
    paddingRight: () => CELL_PADDING,
  };
}

interface Page {
  width: number;
  pictures: TextPictures;
}

/** A summary, then a page for each distinct sheet. */
export async function reportPdf(report: Report, pictures: TextPictures = new Map()): Promise<Uint8Array> {
  const paper = PAPERS[report.unit];
  const page = { width: paper.width - 2 * MARGIN, pictures };
  const small = { fontSize: 7.5, width: page.width / 2 };
  pdfMake.addVirtualFileSystem(fonts);
  const pdf = pdfMake.createPdf({
    info: { title: report.title, creator: 'Nestwright' },
    pageSize: paper.name,
    pageOrientation: 'landscape',
    pageMargins: [MARGIN, 30, MARGIN, MARGIN],
    defaultStyle: { fontSize: FONT_SIZE },
    content: [
      pdfText(report.title, { fontSize: 18, width: page.width, bold: true }, pictures),
      { text: report.basis, color: GREY, marginTop: 2 },
      factsRow(report.facts),
      ...report.tables.map((table) => tableContent(table, page, true)),
      ...report.sheets.flatMap((sheet) => sheetPage(sheet, page)),
    ],
    footer: (number, count) => ({
      columns: [
        [pdfText(report.title, small, pictures)],
        { text: `Page ${number} of ${count}`, alignment: 'right', fontSize: small.fontSize },
      ],
      color: GREY,
      margin: [MARGIN, 12, MARGIN, 0],
    }),
  });
  return new Uint8Array(await pdf.getBuffer());
}

/** Text in a script that the font lacks is shown by its picture, or else spelled in Latin letters. */
export function pdfText(
  text: string,
  room: { fontSize: number; width: number; bold?: boolean },
  pictures: TextPictures,
): Content {
  const { fontSize, width, bold = false } = room;
  const line = oneLine(text);
  const picture = pictures.get(line);
  if (!picture) return { text: line.replace(FOREIGN, (character) => anyAscii(character)), fontSize, bold };
  return { image: picture.png, fit: [Math.min(width, picture.width * fontSize), picture.height * fontSize] };
}

function sheetPage(sheet: ReportSheet, page: Page): Content[] {
  return [
    { text: sheet.title, bold: true, fontSize: 15, pageBreak: 'before' },
    { stack: [pdfText(sheet.stock, { fontSize: 10, width: page.width }, page.pictures)], color: GREY },
    factsRow(sheet.facts),
    { svg: sheet.svg(), alignment: 'center', marginBottom: 6 },
    tableContent(sheet.parts, page, false),
  ];
}

function factsRow(facts: Fact[]): Content {
  const cells = facts.map(([label, value]) => [
    { text: label, color: GREY, fontSize: 8 },
    { text: value, bold: true, fontSize: 10 },
  ]);
  return {
    table: { widths: facts.map(() => 'auto'), body: [cells] },
    layout: {
      defaultBorder: false,
      paddingLeft: () => 0,
      paddingRight: (column) => (column < facts.length - 1 ? 20 : 0),
    },
    margin: [0, 6, 0, 6],
  };
}

function tableContent({ title, columns, rows }: Table, page: Page, titled: boolean): Content {
  const widths = columnWidths({ columns, rows }, page.width);
  const alignment = (i: number): 'left' | 'right' => (columns[i].decimals === null || i === 0 ? 'left' : 'right');
  const head = columns.map(({ heading }, i): TableCell => ({
    text: heading,
    color: GREY,
    fontSize: 8,
    alignment: alignment(i),
  }));
  const body = rows.map((row) =>
    row.map((cell, i): TableCell => ({
      stack: [pdfText(cellText(cell, columns[i]), { fontSize: FONT_SIZE, width: widths[i] }, page.pictures)],
      alignment: alignment(i),
    })),
  );
  // As a row of the header, the title is never left behind at the foot of a page.
  const caption = { text: title, colSpan: columns.length, bold: true, fontSize: 11, marginTop: 10 };
  const header = titled ? [[caption, ...columns.slice(1).map(() => '')], head] : [head];
  return {
    table: { headerRows: header.length, keepWithHeaderRows: 1, widths, body: [...header, ...body] },
    layout: ruled(header.length),
  };
}

/** Fixed widths, at which even a name with no spaces wraps. Text columns share what the numbers leave, by need. */
function columnWidths({ columns, rows }: Omit<Table, 'title'>, pageWidth: number): number[] {
  const longest = (i: number): number =>
    rows.reduce((most, row) => Math.max(most, cellText(row[i], columns[i]).length), 0);
  const needs = columns.map(({ heading, decimals }, i) =>
    decimals === null
      ? 5 * Math.max(12, Math.min(45, longest(i)))
      : 5.2 * Math.max(longest(i), Math.min(columns.length > 8 ? 8 : 16, heading.length)),
  );
  const total = (text: boolean): number =>
    needs.reduce((sum, need, i) => sum + ((columns[i].decimals === null) === text ? need : 0), 0);
  const stretch = (pageWidth - 2 * CELL_PADDING * columns.length - total(false)) / total(true);
  return needs.map((need, i) => (columns[i].decimals === null ? need * stretch : need));
}
