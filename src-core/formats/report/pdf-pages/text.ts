import anyAscii from 'any-ascii';
import type { Content } from 'pdfmake/interfaces';
import { FOREIGN, pdfLine, type TextPictures } from '../pdf-text';

export const GREY = '#556274';
export const RULE_GREY = '#d0d6de';

/** What every part of a page is laid out in. Lengths are points. */
export interface PdfPage {
  width: number;
  pictures: TextPictures;
}

export interface TextRoom {
  fontSize: number;
  width: number;
  bold?: boolean;
}

/** Text in a script that the font lacks is shown by its picture, or else spelled in Latin letters. */
export function pdfText(text: string, { fontSize, width, bold = false }: TextRoom, pictures: TextPictures): Content {
  const line = pdfLine(text);
  const picture = pictures.get(line);
  if (!picture) return { text: line.replace(FOREIGN, (character) => anyAscii(character)), fontSize, bold };
  return { image: picture.png, fit: [Math.min(width, picture.width * fontSize), picture.height * fontSize] };
}
