// Words for the operator whose lengths stay numbers, so that each front can give them in its own unit.
import type { Point } from './geometry/point';
import { formatLength, type Unit } from './units';

/** In millimetres. */
export type Measure =
  | { kind: 'length'; mm: number; rough?: boolean }
  | { kind: 'size'; length: number; width: number; rough?: boolean }
  | { kind: 'place'; x: number; y: number };

/** Plain data, so it crosses between threads and processes. */
export type Message = string | (string | Measure)[];

const ROUGH_FIGURES = 3;
const PLACE_DECIMALS: Record<Unit, number> = { mm: 1, in: 2 };

/** A template tag, as in say`A gap of ${roughLength(gap)} ${nearPlace(at)}.` */
export function say(texts: TemplateStringsArray, ...values: (Message | Measure | number)[]): Message {
  const pieces = texts.flatMap((text, i) => {
    const value = values[i] ?? '';
    return [text, typeof value === 'number' ? String(value) : value].flat();
  });
  return pieces.filter((piece) => piece !== '');
}

/** Reads "2.125 mm". */
export function exactLength(mm: number): Measure {
  return { kind: 'length', mm };
}

/** To about three figures. */
export function roughLength(mm: number): Measure {
  return { kind: 'length', mm, rough: true };
}

/** Reads "120 × 80 mm", to about three figures. */
export function roughSize(length: number, width: number): Measure {
  return { kind: 'size', length, width, rough: true };
}

/** Reads "near (40.0, 12.5)". */
export function nearPlace({ x, y }: Point): Measure {
  return { kind: 'place', x, y };
}

export function messageText(message: Message, unit: Unit = 'mm'): string {
  if (typeof message === 'string') return message;
  return message.map((piece) => (typeof piece === 'string' ? piece : measureText(piece, unit))).join('');
}

function measureText(measure: Measure, unit: Unit): string {
  if (measure.kind === 'place') {
    const decimals = PLACE_DECIMALS[unit];
    const [x, y] = [measure.x, measure.y].map((mm) => Number(formatLength(mm, unit, decimals)).toFixed(decimals));
    return `near (${x}, ${y})`;
  }
  const sides = measure.kind === 'length' ? [measure.mm] : [measure.length, measure.width];
  const texts = sides.map((mm) => formatLength(mm, unit, measure.rough ? roughDecimals(mm, unit) : undefined));
  return `${texts.join(' × ')} ${unit}`;
}

function roughDecimals(mm: number, unit: Unit): number {
  if (unit === 'mm') return mm < 1 ? 3 : mm < 100 ? 1 : 0;
  const digitsBeforePoint = Math.floor(Math.log10(Math.max(Number(formatLength(mm, unit)), 0.01))) + 1;
  return Math.max(0, ROUGH_FIGURES - digitsBeforePoint);
}
