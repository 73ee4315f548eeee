import type { DrawingUnit } from '../../drawing/unit-check';

/** By $INSUNITS code. The rest (miles, parsecs) are never meant, and count as not stated. */
const UNITS: Record<number, DrawingUnit> = {
  1: { name: 'in', mm: 25.4 },
  2: { name: 'ft', mm: 304.8 },
  4: { name: 'mm', mm: 1 },
  5: { name: 'cm', mm: 10 },
  6: { name: 'm', mm: 1000 },
  8: { name: 'µin', mm: 25.4e-6 },
  9: { name: 'mil', mm: 0.0254 },
  10: { name: 'yd', mm: 914.4 },
  13: { name: 'µm', mm: 0.001 },
  14: { name: 'dm', mm: 100 },
  21: { name: 'ft', mm: 304.8006 },
  22: { name: 'in', mm: 25.40005 },
};

export function unitOfCode(code: number): DrawingUnit | null {
  return UNITS[code] ?? null;
}
