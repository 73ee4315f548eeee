import type { CutMetrics, Totals } from '../../job/metrics';
import { MM_PER_UNIT, type Unit } from '../../units';

export interface CuttingSettings {
  /** Millimetres a minute. */
  speed: number;
  pierceSeconds: number;
}

export const DEFAULT_CUTTING: CuttingSettings = { speed: 3000, pierceSeconds: 0.5 };

export function cuttingSeconds({ cutLength, pierces }: CutMetrics, { speed, pierceSeconds }: CuttingSettings): number {
  return (60 * cutLength) / speed + pierces * pierceSeconds;
}

/** What is neither a part nor an offcut worth keeping. */
export function scrapArea({ sheetArea, partArea }: Totals, offcutArea: number): number {
  return Math.max(0, sheetArea - partArea - offcutArea);
}

interface Measure {
  value: number;
  symbol: string;
}

const LARGE_UNITS = { mm: { symbol: 'm', mm: 1000 }, in: { symbol: 'ft', mm: 12 * MM_PER_UNIT.in } };

export function rounded(value: number, decimals: number): number {
  return Number(value.toFixed(decimals));
}

/** A long length, in metres or feet. */
export function runIn(mm: number, unit: Unit): Measure {
  const large = LARGE_UNITS[unit];
  return { value: rounded(mm / large.mm, 2), symbol: large.symbol };
}

export function areaIn(squareMm: number, unit: Unit): Measure {
  const large = LARGE_UNITS[unit];
  return { value: rounded(squareMm / large.mm ** 2, 2), symbol: `${large.symbol}²` };
}
