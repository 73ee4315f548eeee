import type { Totals } from '../../job/metrics';
import { MM_PER_UNIT, type Unit } from '../../units';

/** What is neither a part nor an offcut worth keeping. */
export function scrapArea({ sheetArea, partArea }: Pick<Totals, 'sheetArea' | 'partArea'>, offcutArea: number): number {
  return Math.max(0, sheetArea - partArea - offcutArea);
}

interface Reading {
  value: number;
  symbol: string;
}

const LARGE_UNITS = { mm: { symbol: 'm', mm: 1000 }, in: { symbol: 'ft', mm: 12 * MM_PER_UNIT.in } };

export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

/** A long length, in metres or feet. */
export function runIn(mm: number, unit: Unit): Reading {
  const large = LARGE_UNITS[unit];
  return { value: rounded(mm / large.mm, 2), symbol: large.symbol };
}

export function areaIn(squareMm: number, unit: Unit): Reading {
  const large = LARGE_UNITS[unit];
  return { value: rounded(squareMm / large.mm ** 2, 2), symbol: `${large.symbol}²` };
}
