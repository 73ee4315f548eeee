import { DRAWING_UNITS, type DrawingUnit } from '../../drawing/drawing-units';

/** By $INSUNITS code. The rest (miles, parsecs) are never meant, and count as not stated. */
const UNITS: Record<number, DrawingUnit> = {
  1: DRAWING_UNITS.in,
  2: DRAWING_UNITS.ft,
  4: DRAWING_UNITS.mm,
  5: DRAWING_UNITS.cm,
  6: DRAWING_UNITS.m,
  8: { name: 'µin', mm: 25.4e-6 },
  9: { name: 'mil', mm: 0.0254 },
  10: { name: 'yd', mm: 914.4 },
  13: { name: 'µm', mm: 0.001 },
  14: { name: 'dm', mm: 100 },
  21: { ...DRAWING_UNITS.ft, mm: 304.8006 },
  22: { ...DRAWING_UNITS.in, mm: 25.40005 },
};

export function unitOfCode(code: number): DrawingUnit | null {
  return UNITS[code] ?? null;
}
