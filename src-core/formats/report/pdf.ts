// The prebuilt pdfmake carries all it needs, so it runs the same in Node and in the page. It is large: load it late.
import pdfMake from 'pdfmake/build/pdfmake.js';
import fonts from 'pdfmake/build/vfs_fonts.js';
import type { Content, TDocumentDefinitions } from 'pdfmake/interfaces';
import { LABEL_STOCK } from './labels';
import { labelContent } from './pdf-pages/labels';
import { sheetContent } from './pdf-pages/sheet';
import { summaryContent } from './pdf-pages/summary';
import { GREY, type PdfPage, pdfText } from './pdf-pages/text';
import type { TextPictures } from './pdf-text';
import { type Printout, type PrintoutChoice, printoutOf } from './printout';
import type { Report } from './report';

// Lengths are points.
const PAPERS = { A4: { name: 'A4', longSide: 842 }, Letter: { name: 'LETTER', longSide: 792 } } as const;
const MARGIN = 36;
const TOP_MARGIN = 28;
const FOOTER_SIZE = 7.5;
/** Of the whole work. Writing the pages is the rest. */
const DRAWING_SHARE = 0.3;

export interface PdfOptions extends PrintoutChoice {
  /** From 0 to 1. */
  onProgress?: (share: number) => void;
}

export async function reportPdf(
  report: Report,
  pictures: TextPictures = new Map(),
  { onProgress, ...choice }: PdfOptions = {},
): Promise<Uint8Array> {
  const printout = printoutOf(report, choice);
  const paper = PAPERS[printout.paper];
  const page = { width: paper.longSide - 2 * MARGIN, pictures };
  const makers = [
    ...printout.summaries.map((summary) => () => summaryContent(summary, printout, page)),
    ...printout.sheets.map((sheet) => () => sheetContent(sheet, printout, page)),
    ...printout.labelPages.map((labels) => () => [
      '',
      ...labels.map((label) => labelContent(label, LABEL_STOCK[printout.paper], pictures)),
    ]),
  ];
  const content = makers.map((make, i): Content => {
    onProgress?.((DRAWING_SHARE * i) / makers.length);
    return { stack: make(), pageBreak: i > 0 ? 'before' : undefined };
  });
  pdfMake.addVirtualFileSystem(fonts);
  pdfMake.setProgressCallback((share) => onProgress?.(DRAWING_SHARE + (1 - DRAWING_SHARE) * share));
  const pdf = pdfMake.createPdf({
    info: { title: printout.title, creator: 'Nestwright' },
    pageSize: paper.name,
    content,
    ...(printout.landscape ? reportPages(printout, page) : { pageMargins: 0 }),
  });
  return new Uint8Array(await pdf.getBuffer());
}

function reportPages({ title, date }: Printout, { width, pictures }: PdfPage): Partial<TDocumentDefinitions> {
  return {
    pageOrientation: 'landscape',
    pageMargins: [MARGIN, TOP_MARGIN, MARGIN, MARGIN],
    footer: (number, count) => ({
      columns: [
        [pdfText(title, { fontSize: FOOTER_SIZE, width: width / 2 }, pictures)],
        { text: `${date} · Page ${number} of ${count}`, alignment: 'right', fontSize: FOOTER_SIZE },
      ],
      color: GREY,
      margin: [MARGIN, 8, MARGIN, 0],
    }),
  };
}
