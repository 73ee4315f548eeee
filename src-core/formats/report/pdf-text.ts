import anyAscii from 'any-ascii';
import type { Content } from 'pdfmake/interfaces';

/** Draws a line of text with the system's fonts. Gives a PNG data address, and its size in font sizes. */
export type TextPainter = (text: string, bold: boolean) => { png: string; width: number; height: number };

/** What the PDF's own font lacks. It has Latin with Vietnamese, Greek, Cyrillic and the usual signs. */
const FOREIGN = /[^ -~\u00a0-\u017fƠơƯưȘ-ț΄-ΊΌΎ-ΡΣ-ώЀ-҂Ҋ-ԓẞẠ-ỹ‐‑–—‘’‚“”„•…‰′″€№™≈≠≤≥⅛-⅞]/gu;

export interface TextRoom {
  fontSize: number;
  width: number;
  bold?: boolean;
}

/** Other scripts are drawn as a picture where there is a painter, and are otherwise spelled in Latin letters. */
export function pdfText(given: string, { fontSize, width, bold = false }: TextRoom, painter?: TextPainter): Content {
  const text = given.normalize('NFC').replace(/[\p{Cc}\s]+/gu, ' ');
  if (!painter || text.search(FOREIGN) < 0) return { text: inLatin(text), fontSize, bold };
  const picture = painter(text, bold);
  return { image: picture.png, fit: [Math.min(width, picture.width * fontSize), picture.height * fontSize] };
}

export function inLatin(text: string): string {
  return text.replace(FOREIGN, (character) => anyAscii(character));
}
