import { MM_PER_UNIT, type Unit } from '../units';

const KG_PER_POUND = 0.45359237;

/** The unit of weight that goes with each unit of length. */
export const WEIGHT_UNITS: Record<Unit, { symbol: string; kilograms: number }> = {
  mm: { symbol: 'kg', kilograms: 1 },
  in: { symbol: 'lb', kilograms: KG_PER_POUND },
};

export const DENSITY_UNITS: Record<Unit, { symbol: string; kgPerCubicMetre: number }> = {
  mm: { symbol: 'g/cm³', kgPerCubicMetre: 1000 },
  in: { symbol: 'lb/in³', kgPerCubicMetre: KG_PER_POUND / (MM_PER_UNIT.in / 1000) ** 3 },
};

/** Kilograms a cubic metre. No material is denser, so a higher figure was meant in another unit. */
export const GREATEST_DENSITY = 25_000;
