// How the window puts values to the operator. Those that the report shows too are in its wording.ts.
import { formatLength, type Unit } from '../../src-core/units';

export function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

export function dateText(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/** From YYYY-MM-DD, which is the same day in every time zone. Other text is given back as it is. */
export function dayText(day: string): string {
  const date = new Date(`${day}T00:00Z`);
  return Number.isNaN(date.getTime())
    ? day
    : date.toLocaleDateString(undefined, { dateStyle: 'medium', timeZone: 'UTC' });
}

export function rectangleName(length: number, width: number, unit: Unit): string {
  return `Rectangle ${formatLength(length, unit)} × ${formatLength(width, unit)}`;
}

export function areaText(squareMm: number, unit: Unit, decimals?: number): string {
  const [size, name] = unit === 'mm' ? [1000 ** 2, 'm²'] : [304.8 ** 2, 'ft²'];
  const area = squareMm / size;
  return `${area < 1 && !decimals ? area.toPrecision(2) : area.toFixed(decimals ?? 1)} ${name}`;
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]*$/, '');
}

export const UNIT_OPTIONS = [
  ['mm', 'Millimetres'],
  ['in', 'Inches'],
] as const;
