import type { TextPainter } from '../../src-core/formats/report/pdf-text';

/** Pixels to a font size: sharp in print at the sizes that the report uses. */
const SIZE = 48;
const LINE_HEIGHT = 1.25;
const WIDEST = 8192;

/** The browser shapes any script that the system has a font for, right-to-left ones included. */
export const paintText: TextPainter = (text, bold) => {
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('The text of the report could not be drawn.');
  const font = `${bold ? 600 : 400} ${SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  pen.font = font;
  canvas.width = Math.min(WIDEST, Math.ceil(pen.measureText(text).width) + 2);
  canvas.height = SIZE * LINE_HEIGHT;
  // A new size resets the pen.
  pen.font = font;
  pen.fillText(text, 1, 0.93 * SIZE, canvas.width);
  return { png: canvas.toDataURL(), width: canvas.width / SIZE, height: LINE_HEIGHT };
};
