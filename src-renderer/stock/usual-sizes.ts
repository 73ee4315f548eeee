import type { StockForm } from '../../src-core/job/stock';
import { MM_PER_UNIT, type Unit } from '../../src-core/units';

const SHEETS: Record<Unit, [length: number, width: number][]> = {
  mm: [
    [2000, 1000],
    [2500, 1250],
    [3000, 1500],
    [4000, 2000],
    [6000, 2000],
    [2440, 1220],
    [3050, 1525],
    [1200, 600],
  ],
  in: [
    [48, 24],
    [48, 48],
    [96, 48],
    [120, 48],
    [60, 60],
    [120, 60],
    [144, 60],
    [144, 72],
  ],
};

export function usualSheets(unit: Unit): StockForm[] {
  const mm = (length: number): number => Number((length * MM_PER_UNIT[unit]).toFixed(3));
  return SHEETS[unit].map(([length, width]) => ({ kind: 'sheet', length: mm(length), width: mm(width) }));
}
