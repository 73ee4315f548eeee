// Figures in words, the same on the screen and in the report.
import { type Box, boxHeight, boxWidth } from '../../geometry/box';
import type { Material } from '../../job/part';
import { sheetMaterial, type Stock } from '../../job/stock';
import { formatLength, MM_PER_UNIT, type Unit } from '../../units';

const SIXTEENTH_MM = MM_PER_UNIT.in / 16;
/** Below this a length is a gap or a thickness, where the last digits matter. */
const FINE_LENGTH_MM = 10;

/** Rounded for reading, except that an inch fraction such as 1/8 stays exact. */
export function lengthText(mm: number, unit: Unit): string {
  const sixteenths = mm / SIXTEENTH_MM;
  if (unit === 'in' && Math.abs(sixteenths - Math.round(sixteenths)) < 1e-4) return formatLength(mm, unit);
  return formatLength(mm, unit, (unit === 'mm' ? 1 : 2) + (Math.abs(mm) < FINE_LENGTH_MM ? 1 : 0));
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

/** As YYYY-MM-DD in local time, which reads the same in every country. */
export function isoDayText(time: number): string {
  return new Date(time - 60_000 * new Date(time).getTimezoneOffset()).toISOString().slice(0, 10);
}

/** Such as "1, 3, 5–8". */
export function numbersText(numbers: number[]): string {
  const runs: number[][] = [];
  for (const number of [...new Set(numbers)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.at(-1) === number - 1) run.push(number);
    else runs.push([number]);
  }
  return runs.map((run) => (run.length > 2 ? `${run[0]}–${run.at(-1)}` : run.join(', '))).join(', ');
}

/** Those that there are, on one line. */
export function joined(...texts: (string | false | undefined)[]): string {
  return texts.filter(Boolean).join(' · ');
}
