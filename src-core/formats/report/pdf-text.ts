import { labelTexts } from './labels';
import type { Report } from './report';

/** A line of text as a PNG data address, with its size in font sizes. */
export interface TextPicture {
  png: string;
  width: number;
  height: number;
}

/** By the text that each shows. */
export type TextPictures = ReadonlyMap<string, TextPicture>;

/** What the PDF's own font lacks. It has Latin with Vietnamese, Greek, Cyrillic and the usual signs. */
export const FOREIGN = /[^ -~\u00a0-\u017fƠơƯưȘ-ț΄-ΊΌΎ-ΡΣ-ώЀ-҂Ҋ-ԓẞẠ-ỹ‐‑–—‘’‚“”„•…‰′″€№™≈≠≤≥⅛-⅞]/gu;

export function pdfLine(text: string): string {
  return text.normalize('NFC').replace(/[\p{Cc}\s]+/gu, ' ');
}

/** The lines that the PDF can show in their own script only if it is given pictures of them. */
export function foreignLines(report: Report): string[] {
  const { title, floor, orders, quote, sheets } = report;
  const inSummaries = [report, floor, orders, quote].flatMap(({ tables }) => tables.flatMap(({ rows }) => rows.flat()));
  const onSheets = sheets.flatMap((sheet) => [
    sheet.fileLine,
    ...sheet.facts.flat(),
    ...sheet.checklist.flatMap((item) => {
      const label = labelTexts(item, sheet, title);
      return [item.name, item.order, label.name, ...label.lines];
    }),
  ]);
  return [...new Set([title, ...inSummaries, ...onSheets])]
    .flatMap((text) => (typeof text === 'string' ? pdfLine(text) : []))
    .filter((line) => line.search(FOREIGN) >= 0);
}
