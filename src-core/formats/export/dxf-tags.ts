// A DXF file is a list of tags, each a group code and a value on lines of their own.
import type { Point } from '../../geometry/point';

type Tag = [code: number, value: string | number];

const LONGEST_TEXT = 250;

/** Pure ASCII, so that it reads the same in every code page. */
export function tags(...list: Tag[]): string {
  return list.map(([code, value]) => tag(code, value)).join('');
}

export function tag(code: number, value: string | number): string {
  const text = typeof value === 'number' ? String(value) : value.replace(/[^ -~]/g, unicodeEscape);
  return `${String(code).padStart(3)}\r\n${text}\r\n`;
}

/** Never with an exponent, which some controllers cannot read. */
export function real(code: number, value: number, decimals = 8): string {
  const text = value.toFixed(decimals).replace(/(?<=\.\d+?)0+$/, '');
  return `${String(code).padStart(3)}\r\n${text === '-0.0' ? '0.0' : text}\r\n`;
}

export function point2(code: number, { x, y }: Point): string {
  return real(code, x) + real(code + 10, y);
}

export function point3(code: number, point: Point): string {
  return point2(code, point) + real(code + 20, 0);
}

export function section(name: string, body: string): string {
  return tags([0, 'SECTION'], [2, name]) + body + tag(0, 'ENDSEC');
}

/** The value of a TEXT that shows just these characters: %%, ^ and \U+ would otherwise start control codes. */
export function literalText(text: string): string {
  const escaped = text
    .replace(/%{2,}/g, (run) => '%%%'.repeat(run.length))
    .replaceAll('^', '^ ')
    .replace(/[\u{10000}-\u{10FFFF}]/gu, '?')
    .replace(/\\(?=[MU]\+)|[^ -~]/gi, unicodeEscape);
  return escaped.length > LONGEST_TEXT ? escaped.slice(0, LONGEST_TEXT).replace(/\\(U(\+\w{0,3})?)?$/, '') : escaped;
}

function unicodeEscape(character: string): string {
  return `\\U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
