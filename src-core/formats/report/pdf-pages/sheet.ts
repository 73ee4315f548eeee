import type { Content, TableCell } from 'pdfmake/interfaces';
import { inBatches } from '../../../collections';
import { partPicture } from '../drawing/svg';
import type { Printout } from '../printout';
import { CHECKLIST_COLUMNS, CHECKLIST_PICTURE, type ChecklistItem, type SheetPage } from '../sheet-page';
import { captionRow, factsRow, innerWidth, pageHeading, ruled } from './summary';
import { GREY, type PdfPage, pdfText } from './text';

// Points.
const TICK_BOX = 12;
const NUMBER_WIDTH = 24;
const QUANTITY_WIDTH = 38;
const GAP = 4;

export function sheetContent(sheet: SheetPage, printout: Printout, page: PdfPage): Content[] {
  const { whole, key, details } = sheet.drawings();
  return [
    pageHeading(sheet.title, printout, page),
    pdfText(sheet.fileLine, { fontSize: 10, width: page.width, bold: true }, page.pictures),
    factsRow(sheet.facts, page),
    { svg: whole.svg, alignment: 'center' },
    { text: key, color: GREY, fontSize: 8, alignment: 'center' },
    checklist(sheet, page),
    ...details.map(({ tag, svg }): Content => ({
      stack: [
        { text: `Sheet ${sheet.number}, detail ${tag}`, bold: true, fontSize: 11, margin: [0, 8, 0, 3] },
        { svg },
      ],
      unbreakable: true,
    })),
  ];
}

function checklist({ checklistTitle, checklist: items }: SheetPage, page: PdfPage): Content {
  const width = innerWidth(page, CHECKLIST_COLUMNS) / CHECKLIST_COLUMNS;
  const widths = Array<number>(CHECKLIST_COLUMNS).fill(width);
  const rows = inBatches(items, CHECKLIST_COLUMNS).map((row) =>
    widths.map((_, i) => (i < row.length ? checklistCell(row[i], { ...page, width }) : '')),
  );
  // A line between the columns keeps a quantity from being read with the next part.
  const layout = { ...ruled(1), vLineWidth: (line: number) => (line % CHECKLIST_COLUMNS ? 0.4 : 0), vLineColor: GREY };
  const body = [captionRow(checklistTitle, CHECKLIST_COLUMNS, 0), ...rows];
  return { table: { headerRows: 1, keepWithHeaderRows: 1, dontBreakRows: true, widths, body }, layout };
}

function checklistCell(item: ChecklistItem, { width: cellWidth, pictures }: PdfPage): TableCell {
  const width = cellWidth - TICK_BOX - NUMBER_WIDTH - CHECKLIST_PICTURE - QUANTITY_WIDTH - 4 * GAP;
  const words = [
    pdfText(item.name, { fontSize: 9, width, bold: true }, pictures),
    ...[item.order, item.size].filter(Boolean).map((text) => pdfText(text, { fontSize: 7.5, width }, pictures)),
  ];
  const quantity = [
    { text: `× ${item.quantity}`, bold: true, fontSize: 10 },
    { text: item.remark, fontSize: 7 },
  ];
  return {
    columns: [
      { canvas: [{ type: 'rect', x: 0, y: 8, w: TICK_BOX, h: TICK_BOX, lineWidth: 0.8 }], width: TICK_BOX },
      {
        text: String(item.number),
        bold: true,
        fontSize: 12,
        width: NUMBER_WIDTH,
        noWrap: true,
        alignment: 'center',
        marginTop: 7,
      },
      { stack: [{ svg: partPicture(item.part.geometry, CHECKLIST_PICTURE).svg }], width: CHECKLIST_PICTURE },
      { stack: words, width },
      { stack: quantity, width: QUANTITY_WIDTH, alignment: 'right', margin: [0, 2, GAP, 0] },
    ],
    columnGap: GAP,
  };
}
