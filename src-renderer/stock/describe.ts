import { lengthText, materialText, sizeText } from '../../src-core/formats/report/wording';
import { pathBox } from '../../src-core/geometry/path';
import type { Stock, StockForm } from '../../src-core/job/stock';
import type { Unit } from '../../src-core/units';

export const KIND_NAMES: Record<StockForm['kind'], string> = { sheet: 'Sheet', roll: 'Roll', remnant: 'Remnant' };

/** What a price is for, and the factor from the stored price to it. A roll's is stored by the metre. */
export function pricing({ kind }: StockForm, unit: Unit): { per: string; factor: number } {
  if (kind !== 'roll') return { per: 'each', factor: 1 };
  return unit === 'mm' ? { per: 'a metre', factor: 1 } : { per: 'a foot', factor: 0.3048 };
}

export function stockSize(form: StockForm, unit: Unit): string {
  if (form.kind === 'roll') return `${lengthText(form.width, unit)} ${unit} wide`;
  if (form.kind === 'remnant') return sizeText(pathBox(form.shape.outline), unit);
  return sizeText({ minX: 0, minY: 0, maxX: form.length, maxY: form.width }, unit);
}

export function stockTitle({ name, form }: Stock, unit: Unit): string {
  return `${name || KIND_NAMES[form.kind]} ${stockSize(form, unit)}`;
}

/** Empty when nothing is stated. */
export function stockFacts(stock: Stock, unit: Unit): string {
  const { form, count, cost } = stock;
  const { per, factor } = pricing(form, unit);
  return [
    materialText(stock, unit),
    form.kind !== 'roll' && count !== null && `${count} in stock`,
    cost !== null && `${(cost * factor).toFixed(2)} ${per}`,
  ]
    .filter(Boolean)
    .join(', ');
}
