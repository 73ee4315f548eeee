// The options that set a material's density, price and cutting rates, each written as [MATERIAL[:THICKNESS]=]VALUE.
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import type { Material } from '../../src-core/job/part';
import { materialKey, materialSuits, sheetMaterial } from '../../src-core/job/stock';
import { type MaterialValues, withValues } from '../../src-core/materials/material-settings';
import { DENSITY_UNITS, GREATEST_DENSITY, WEIGHT_UNITS } from '../../src-core/quote/weight-units';
import { MM_PER_UNIT, parseLength, type Unit } from '../../src-core/units';
import { amountOf, type Arguments } from './arguments';

const RATE_FLAGS = ['density', 'price-by-weight', 'speed', 'pierce-time'] as const;

export interface MaterialRate {
  /** The option as it was typed. */
  subject: string;
  /** Null for every material. */
  material: Material | null;
  values: MaterialValues;
}

/** The most general come first, so that the others override them. */
export function materialRates(args: Arguments): MaterialRate[] {
  const rates = RATE_FLAGS.flatMap((flag) =>
    args.all(flag).map((text): MaterialRate => {
      const subject = `--${flag} ${text}`;
      const split = text.lastIndexOf('=');
      const values = valuesOf(flag, amountOf(text.slice(split + 1), subject), args.unit, subject);
      return { subject, values, material: split > 0 ? materialOf(text.slice(0, split), args.unit) : null };
    }),
  );
  const narrowness = ({ material }: MaterialRate): number => (!material ? 0 : material.thickness === null ? 1 : 2);
  return rates.sort((a, b) => narrowness(a) - narrowness(b));
}

export function withRates(job: Job, rates: MaterialRate[]): Job {
  if (rates.length === 0) return job;
  const sheetMaterials = job.stock.flatMap((stock) =>
    job.parts.filter((part) => materialSuits(part, stock)).map((part) => sheetMaterial(stock, part)),
  );
  const all = [...new Map([...job.parts, ...sheetMaterials].map((each) => [materialKey(each), each])).values()];
  let { materials } = job;
  for (const { subject, material, values } of rates) {
    const meant = all.filter((each) => !material || names(material, each));
    if (meant.length === 0) throw new InputError(`${subject}: the job has no such material.`);
    for (const each of meant) materials = withValues(materials, each, values);
  }
  return { ...job, materials };
}

function names(given: Material, material: Material): boolean {
  return materialKey({ ...given, thickness: given.thickness ?? material.thickness }) === materialKey(material);
}

function materialOf(text: string, unit: Unit): Material {
  const split = text.lastIndexOf(':');
  const thickness = parseLength(text.slice(split + 1), unit);
  if (split < 0 || !thickness.ok) return { material: text, thickness: null };
  return { material: text.slice(0, split), thickness: thickness.mm };
}

function valuesOf(flag: (typeof RATE_FLAGS)[number], amount: number, unit: Unit, subject: string): MaterialValues {
  if (flag === 'pierce-time') return { pierceSeconds: amount };
  if (flag === 'price-by-weight') return { pricePerKg: amount / WEIGHT_UNITS[unit].kilograms };
  if (flag === 'speed') {
    if (amount === 0) throw new InputError(`${subject}: the speed must be more than 0.`);
    return { speed: amount * MM_PER_UNIT[unit] };
  }
  const { symbol, kgPerCubicMetre } = DENSITY_UNITS[unit];
  const density = amount * kgPerCubicMetre;
  if (density > 0 && density <= GREATEST_DENSITY) return { density };
  throw new InputError(`${subject}: give the density in ${symbol}. Steel's is ${unit === 'mm' ? 7.85 : 0.284}.`);
}
