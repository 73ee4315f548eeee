import { boxHeight, boxWidth } from '../geometry/box';
import { pathBox } from '../geometry/path';
import type { Shape } from '../geometry/shape';
import { parseLength, sidesOf, type Unit } from '../units';

/** What a search can know of a part. Lengths are millimetres. */
export interface Searchable {
  text: string;
  length: number;
  width: number;
}

export function outlineSize({ outline }: Shape): Omit<Searchable, 'text'> {
  const box = pathBox(outline);
  return { length: boxWidth(box), width: boxHeight(box) };
}

/** A typed side matches one that rounds to it. */
const SIZE_TOLERANCE_MM = 0.5;

/** "200 × 100" becomes the one word "200x100". */
function plainText(text: string): string {
  return text.toLowerCase().replace(/(?<=\d)\s*[x×*]\s*(?=\d)/g, 'x');
}

function sizeTest(word: string, unit: Unit): (part: Searchable) => boolean {
  const sides = sidesOf(word).map((side) => parseLength(side, unit));
  const wanted = sides.flatMap((side) => (side.ok ? side.mm : []));
  if (wanted.length < sides.length || wanted.length > 2) return () => false;
  const matches = (own: number[]): boolean => wanted.every((mm, i) => Math.abs(own[i] - mm) <= SIZE_TOLERANCE_MM);
  return ({ length, width }) => matches([length, width]) || matches([width, length]);
}

/** Every word of the query must be in the part's text, or be its size, such as 200x100 either way round, or one side. */
export function partSearch(query: string, unit: Unit): (part: Searchable) => boolean {
  const words = plainText(query)
    .replace(/(?<=\dx[\d.,/]+)\s+(?=(mm|in)\b)/g, '')
    .split(/\s+/)
    .filter(Boolean);
  const tests = words.map((word) => ({ word, hasSize: sizeTest(word, unit) }));
  return (part) => {
    const text = plainText(part.text);
    return tests.every(({ word, hasSize }) => text.includes(word) || hasSize(part));
  };
}
