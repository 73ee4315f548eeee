// How values are put to the operator.
import { type Box, boxHeight, boxWidth } from '../../src-core/geometry/box';
import type { Material } from '../../src-core/job/part';
import { formatLength, type Unit } from '../../src-core/units';

export function plural(count: number, thing: string): string {
  return `${count.toLocaleString('en')} ${thing}${count === 1 ? '' : 's'}`;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

export function clock(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
}

export function dateText(time: number): string {
  return new Date(time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

export function roughLength(mm: number, unit: Unit): string {
  return formatLength(mm, unit, unit === 'mm' ? 1 : 2);
}

export function boxSize(box: Box, unit: Unit): string {
  return `${roughLength(boxWidth(box), unit)} × ${roughLength(boxHeight(box), unit)} ${unit}`;
}

export function rectangleName(length: number, width: number, unit: Unit): string {
  return `Rectangle ${formatLength(length, unit)} × ${formatLength(width, unit)}`;
}

export function areaText(squareMm: number, unit: Unit): string {
  const [size, name] = unit === 'mm' ? [1000 ** 2, 'm²'] : [304.8 ** 2, 'ft²'];
  const area = squareMm / size;
  return `${area < 1 ? area.toPrecision(2) : area.toFixed(1)} ${name}`;
}

/** Empty when nothing is stated. */
export function materialText({ material, thickness }: Material, unit: Unit): string {
  return [material, thickness !== null && `${formatLength(thickness, unit)} ${unit}`].filter(Boolean).join(' ');
}

export function withoutExtension(name: string): string {
  return name.replace(/\.[^./\\]*$/, '');
}

export const UNIT_OPTIONS = [
  ['mm', 'Millimetres'],
  ['in', 'Inches'],
] as const;

/** What all the items have in common, or undefined where they differ. */
export function shared<T, V>(items: T[], read: (item: T) => V): V | undefined {
  const values = new Set(items.map(read));
  return values.size === 1 ? [...values][0] : undefined;
}
