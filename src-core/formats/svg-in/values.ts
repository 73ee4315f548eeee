// Numbers and lengths as attributes give them.
import { DRAWING_UNITS } from '../../drawing/drawing-units';

export const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/i.source;
const QUANTITY = new RegExp(`^(${NUMBER})\\s*([a-z]*|%)$`, 'i');

export const MM_PER_PHYSICAL_UNIT = new Map([
  ['mm', 1],
  ['cm', 10],
  ['q', 0.25],
  ['in', DRAWING_UNITS.in.mm],
  ['pt', DRAWING_UNITS.pt.mm],
  ['pc', 12 * DRAWING_UNITS.pt.mm],
]);

export const DEFAULT_FONT_SIZE = 16;

export interface Quantity {
  number: number;
  /** Lower case, and empty for none. */
  unit: string;
}

export interface Size {
  width: number;
  height: number;
}

/** What relative and physical lengths are measured against, in user units. */
export interface LengthBasis {
  viewport: Size;
  fontSize: number;
  perMm: number;
}

export function parseQuantity(text: string | undefined): Quantity | null {
  const match = QUANTITY.exec(text?.trim() ?? '');
  return match && { number: Number(match[1]), unit: match[2].toLowerCase() };
}

/** Between spaces or commas. Anything but a number gives NaN. */
export function parseNumbers(text: string): number[] {
  return text
    .split(/[\s,]+/)
    .filter(Boolean)
    .map(Number);
}

/** In user units, with percentages of `whole`. NaN for junk, and for units that depend on a font or a screen. */
export function parseSvgLength(text: string, basis: LengthBasis, whole: number): number {
  const quantity = parseQuantity(text);
  if (!quantity) return NaN;
  const { number, unit } = quantity;
  if (unit === '' || unit === 'px') return number;
  if (unit === '%') return (number * whole) / 100;
  if (unit === 'em') return number * basis.fontSize;
  return number * basis.perMm * (MM_PER_PHYSICAL_UNIT.get(unit) ?? NaN);
}

/** Reads an element's lengths by name. One that is left out, or is `auto`, gives the fallback. */
export function lengthReader(
  attributes: Map<string, string>,
  basis: LengthBasis,
): (name: string, fallback?: number) => number {
  const { width, height } = basis.viewport;
  return (name, fallback = 0) => {
    const text = attributes.get(name)?.trim();
    if (!text || text === 'auto') return fallback;
    const whole = /x|width/.test(name)
      ? width
      : /y|height/.test(name)
        ? height
        : Math.hypot(width, height) / Math.SQRT2;
    return parseSvgLength(text, basis, whole);
  };
}
