// A DXF file is a list of tags, each a group code and a value on lines of their own.
import type { Point } from '../../geometry/point';

type Tag = [code: number, value: string | number];

export function tags(...list: Tag[]): string {
  return list.map(([code, value]) => tag(code, value)).join('');
}

export function tag(code: number, value: string | number): string {
  return `${String(code).padStart(3)}\r\n${value}\r\n`;
}

/** Never with an exponent, which some controllers cannot read. */
export function real(code: number, value: number, decimals = 8): string {
  const text = value.toFixed(decimals).replace(/(?<=\.\d+?)0+$/, '');
  return tag(code, text === '-0.0' ? '0.0' : text);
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
