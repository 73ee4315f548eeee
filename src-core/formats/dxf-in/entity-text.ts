import { LINE_PITCH, type TextMark } from '../../job/part';
import { cosSin, normaliseDegrees } from '../../geometry/pose';
import type { EntityOf } from './entities';
import { type Frame, mapDirection, mapPoint, objectFrame } from './frame';

// In text heights. Fonts are not at hand, so a line's width is an estimate.
const LETTER_WIDTH = 0.75;
const SYMBOLS: Record<string, string> = { c: 'Ø', d: '°', p: '±', '%': '%' };

/** One mark for each line of a text, placed by the left end of its baseline. */
export function textLines(entity: EntityOf<'TEXT' | 'MTEXT'>, parent: Frame): Omit<TextMark, 'layer' | 'color'>[] {
  const single = entity.type === 'TEXT';
  const frame = single ? objectFrame(parent, entity.extrusion) : parent;
  const anchor = mapPoint(frame, single ? entity.startPoint : entity.position);
  const [cos, sin] = cosSin(entity.rotation);
  const size = single ? entity.textHeight : entity.height;
  const along = mapDirection(frame, { x: cos * size, y: sin * size, z: 0 });
  const up = mapDirection(frame, { x: -sin * size, y: cos * size, z: 0 });
  const [height, rotation] = [Math.hypot(up.x, up.y), normaliseDegrees((Math.atan2(along.y, along.x) * 180) / Math.PI)];

  const lines = (single ? entity.text : withoutFormatting(entity.text ?? '').replaceAll('^J', '\n'))
    .split('\n')
    .map(withSymbols);
  // Attachment points count from the top left to the bottom right.
  const attachment = single ? 6 : Math.max(0, Math.min(8, entity.attachmentPoint - 1));
  const top = ((1 + (lines.length - 1) * LINE_PITCH) * Math.floor(attachment / 3)) / 2;
  const marks = lines.map((text, i) => {
    const [dx, dy] = [(-text.length * LETTER_WIDTH * (attachment % 3)) / 2, top - 1 - i * LINE_PITCH];
    return { text, height, rotation, x: anchor.x + along.x * dx + up.x * dy, y: anchor.y + along.y * dx + up.y * dy };
  });
  return marks.filter(({ text }) => text !== '' && height > 0);
}

function withoutFormatting(text: string): string {
  const codes = /\\([\\{}])|\\S([^;]{0,99});|\\[ACcFfHpQTW][^;]{0,199};|\\[LlOoKk]|\\([PNX~])|[{}]/g;
  return text.replace(codes, (_, escaped?: string, stacked?: string, gap?: string) => {
    if (gap) return gap === '~' ? ' ' : '\n';
    return escaped ?? stacked?.replace(/[#^]/, '/') ?? '';
  });
}

function withSymbols(line: string): string {
  return line.replace(/%%([cdpuo%])/gi, (_, code: string) => SYMBOLS[code.toLowerCase()] ?? '').trim();
}
