// How the window puts values to the operator. Those that the report shows too are in its wording.ts.
import { formatLength, type Unit } from '../../src-core/units';

export function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

export function dateText(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function rectangleName(length: number, width: number, unit: Unit): string {
  return `Rectangle ${formatLength(length, unit)} × ${formatLength(width, unit)}`;
}

export function areaText(squareMm: number, unit: Unit): string {
  const [size, name] = unit === 'mm' ? [1000 ** 2, 'm²'] : [304.8 ** 2, 'ft²'];
  const area = squareMm / size;
  return `${area < 1 ? area.toPrecision(2) : area.toFixed(1)} ${name}`;
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]*$/, '');
}

export const UNIT_OPTIONS = [
  ['mm', 'Millimetres'],
  ['in', 'Inches'],
] as const;
