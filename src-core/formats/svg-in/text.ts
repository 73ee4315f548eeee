// Live text as marks. Fonts are not at hand, so its letters have no outlines and its width is an estimate.
import { normaliseDegrees } from '../../geometry/pose';
import type { TextMark } from '../../job/part';
import type { Style } from './style';
import { type Matrix, transformPoint, transformVector } from './transform';
import { type LengthBasis, parseSvgLength } from './values';
import type { SvgElement } from './xml';

export interface TextLine {
  text: string;
  x: number;
  y: number;
  style: Style;
}

// In font sizes.
const CAPITAL_HEIGHT = 0.72;
const LETTER_WIDTH = 0.55;
const ANCHOR_SHARES = new Map(Object.entries({ middle: 0.5, end: 1 }));
const SPANS = /^(tspan|textPath|a|flowPara|flowSpan|flowDiv)$/;

/** A span that moves up or down starts a line. `styleOf` gives null for a hidden span. */
export function linesOf(
  text: SvgElement,
  style: Style,
  basis: LengthBasis,
  styleOf: (span: SvgElement, outer: Style) => Style | null,
): TextLine[] {
  const lines: TextLine[] = [{ text: '', x: 0, y: 0, style }];
  const visit = (element: SvgElement, own: Style): void => {
    const first = (name: string, whole: number, fallback: number): number => {
      const [written] = (element.attributes.get(name) ?? '').trim().split(/[\s,]/, 1);
      const length = parseSvgLength(written, { ...basis, fontSize: own.fontSize }, whole);
      return Number.isFinite(length) ? length : fallback;
    };
    const last = lines[lines.length - 1];
    const { width, height } = basis.viewport;
    const y = first('y', height, last.y) + first('dy', height, 0);
    if (y !== last.y || !last.text.trim()) lines.push({ text: '', x: first('x', width, last.x), y, style: own });
    lines[lines.length - 1].text += element.text;
    for (const child of element.children) {
      const inner = SPANS.test(child.name) && styleOf(child, own);
      if (inner) visit(child, inner);
      lines[lines.length - 1].text += child.tail;
    }
  };
  visit(text, style);
  return lines.map((line) => ({ ...line, text: line.text.replace(/\s+/g, ' ').trim() })).filter((line) => line.text);
}

/** Placed by the left end of its baseline. */
export function placeLine({ text, x, y, style }: TextLine, matrix: Matrix): Omit<TextMark, 'layer' | 'color'> {
  const lead = text.length * LETTER_WIDTH * style.fontSize * (ANCHOR_SHARES.get(style.textAnchor) ?? 0);
  const up = transformVector(matrix, { x: 0, y: CAPITAL_HEIGHT * style.fontSize });
  const rotation = normaliseDegrees((Math.atan2(matrix[1], matrix[0]) * 180) / Math.PI);
  return { text, ...transformPoint(matrix, { x: x - lead, y }), height: Math.hypot(up.x, up.y), rotation };
}
