import type { MaterialValues } from '../../src-core/materials/material-settings';
import { DENSITY_UNITS, GREATEST_DENSITY, WEIGHT_UNITS } from '../../src-core/quote/weight-units';
import { MM_PER_UNIT, type Unit } from '../../src-core/units';

export interface MaterialColumn {
  key: keyof MaterialValues;
  label: string;
  unitName: string;
  /** The stored value of one unit as shown. Null for a length, which is typed in any unit. */
  factor: number | null;
  /** In the unit shown. */
  min?: number;
  max?: number;
}

export function materialColumns(unit: Unit): MaterialColumn[] {
  const [density, weight] = [DENSITY_UNITS[unit], WEIGHT_UNITS[unit]];
  return [
    { key: 'spacing', label: 'Spacing', unitName: unit, factor: null },
    { key: 'margin', label: 'Margin', unitName: unit, factor: null },
    { key: 'speed', label: 'Cutting speed', unitName: `${unit}/min`, factor: MM_PER_UNIT[unit], min: 0.1 },
    { key: 'pierceSeconds', label: 'Pierce time', unitName: 's', factor: 1 },
    {
      key: 'density',
      label: 'Density',
      unitName: density.symbol,
      factor: density.kgPerCubicMetre,
      min: 0.0001,
      max: Math.ceil(GREATEST_DENSITY / density.kgPerCubicMetre),
    },
    { key: 'pricePerKg', label: 'Price', unitName: `a ${weight.symbol}`, factor: 1 / weight.kilograms },
  ];
}
