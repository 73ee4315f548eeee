import { FOREIGN, type TextPicture, type TextPictures } from '../../src-core/formats/report/pdf-text';

/** Pixels to a font size: sharp in print at the sizes that the report uses. */
const SIZE = 48;
const LINE_HEIGHT = 1.25;
const WIDEST = 8192;
const IN_NO_FONT = '\u{10ffff}';

/** The browser shapes any script, right-to-left ones included. A line that no system font can draw gets no picture. */
export function textPictures(lines: string[]): TextPictures {
  const blank = paint(IN_NO_FONT).png;
  const lacking = [...new Set(lines.join('').match(FOREIGN))].filter((character) => paint(character).png === blank);
  const drawable = lines.filter((line) => !lacking.some((character) => line.includes(character)));
  return new Map(drawable.map((line) => [line, paint(line)]));
}

function paint(text: string): TextPicture {
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('The text of the report could not be drawn.');
  const font = `${SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  pen.font = font;
  canvas.width = Math.min(WIDEST, Math.ceil(pen.measureText(text).width) + 2);
  canvas.height = SIZE * LINE_HEIGHT;
  // A new size resets the pen.
  pen.font = font;
  pen.fillText(text, 1, 0.93 * SIZE, canvas.width);
  return { png: canvas.toDataURL(), width: canvas.width / SIZE, height: LINE_HEIGHT };
}
