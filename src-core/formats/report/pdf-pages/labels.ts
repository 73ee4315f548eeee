import type { Content } from 'pdfmake/interfaces';
import { partPicture } from '../drawing/svg';
import { type Label, LABEL_PADDING, LABEL_PICTURE, type LabelStock } from '../labels';
import type { TextPictures } from '../pdf-text';
import { pdfText } from './text';

export function labelContent({ item, name, lines, x, y }: Label, stock: LabelStock, pictures: TextPictures): Content {
  const width = stock.width - LABEL_PICTURE - 3 * LABEL_PADDING;
  const number = { text: String(item.number), bold: true, fontSize: 15, alignment: 'center', noWrap: true } as const;
  const words = [
    pdfText(name, { fontSize: stock.nameSize, width, bold: true }, pictures),
    ...lines.map((line) => pdfText(line, { fontSize: stock.lineSize, width }, pictures)),
  ];
  return {
    columns: [
      { stack: [number, { svg: partPicture(item.part.geometry, LABEL_PICTURE).svg }], width: LABEL_PICTURE },
      { stack: words, width },
    ],
    columnGap: LABEL_PADDING,
    absolutePosition: { x: x + LABEL_PADDING, y: y + LABEL_PADDING },
  };
}
