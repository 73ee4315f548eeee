// Figures in words, the same on the screen and in the report.
import { type Box, boxHeight, boxWidth } from '../../geometry/box';
import type { Material } from '../../job/part';
import { sheetMaterial, type Stock } from '../../job/stock';
import { formatLength, type Unit } from '../../units';

export function lengthText(mm: number, unit: Unit): string {
  return formatLength(mm, unit, unit === 'mm' ? 1 : 2);
}

export function sizeText(box: Box, unit: Unit): string {
  return `${lengthText(boxWidth(box), unit)} × ${lengthText(boxHeight(box), unit)} ${unit}`;
}

export function percentText(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

export function materialText({ material, thickness }: Material, unit: Unit): string {
  return [material.trim(), thickness === null ? '' : `${formatLength(thickness, unit)} ${unit}`].join(' ').trim();
}

/** What to fetch from the rack. */
export function stockText(stock: Stock, part: Material | undefined, unit: Unit): string {
  const kind = { sheet: '', roll: 'Roll', remnant: 'Remnant' }[stock.form.kind];
  return [stock.name || kind, materialText(sheetMaterial(stock, part), unit)].filter(Boolean).join(', ');
}

export function durationText(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  const minutes = Math.round(whole / 60);
  return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
