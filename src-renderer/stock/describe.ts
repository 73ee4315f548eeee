import { pathBox } from '../../src-core/geometry/path';
import type { Stock, StockForm } from '../../src-core/job/stock';
import type { Unit } from '../../src-core/units';
import { boxSize, materialText, roughLength } from '../state/words';

export const KIND_NAMES: Record<StockForm['kind'], string> = { sheet: 'Sheet', roll: 'Roll', remnant: 'Remnant' };

export function stockSize(form: StockForm, unit: Unit): string {
  if (form.kind === 'roll') return `${roughLength(form.width, unit)} ${unit} wide`;
  if (form.kind === 'remnant') return boxSize(pathBox(form.shape.outline), unit);
  return boxSize({ minX: 0, minY: 0, maxX: form.length, maxY: form.width }, unit);
}

export function stockTitle({ name, form }: Stock, unit: Unit): string {
  return `${name || KIND_NAMES[form.kind]} ${stockSize(form, unit)}`;
}

/** Empty when nothing is stated. */
export function stockFacts(stock: Stock, unit: Unit): string {
  const { form, count, cost } = stock;
  const roll = form.kind === 'roll';
  return [
    materialText(stock, unit),
    !roll && count !== null && `${count} in stock`,
    cost !== null && `${cost.toFixed(2)} ${roll ? 'a metre' : 'each'}`,
  ]
    .filter(Boolean)
    .join(', ');
}
