import type { MaterialValues } from '../../src-core/materials/material-settings';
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

const KG_PER_POUND = 0.45359237;
const CUBIC_METRES_PER_CUBIC_INCH = 0.0254 ** 3;

export function materialColumns(unit: Unit): MaterialColumn[] {
  const metric = unit === 'mm';
  return [
    { key: 'spacing', label: 'Spacing', unitName: unit, factor: null },
    { key: 'margin', label: 'Margin', unitName: unit, factor: null },
    { key: 'speed', label: 'Cutting speed', unitName: `${unit}/min`, factor: MM_PER_UNIT[unit], min: 0.1 },
    { key: 'pierceSeconds', label: 'Pierce time', unitName: 's', factor: 1 },
    {
      key: 'density',
      label: 'Density',
      unitName: metric ? 'g/cm³' : 'lb/in³',
      factor: metric ? 1000 : KG_PER_POUND / CUBIC_METRES_PER_CUBIC_INCH,
      min: 0.0001,
      max: metric ? 25 : 1,
    },
    { key: 'pricePerKg', label: 'Price', unitName: metric ? 'a kg' : 'a lb', factor: metric ? 1 : 1 / KG_PER_POUND },
  ];
}
