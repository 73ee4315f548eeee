import { shapeArea } from '../geometry/shape';
import type { Material } from '../job/part';
import { sheetMaterial, type Stock, stockShape } from '../job/stock';
import { type MaterialSettings, valuesFor } from './material-settings';

const CUBIC_MM_PER_CUBIC_METRE = 1e9;
/** The length of roll that a price is for. */
const PRICED_ROLL_MM = 1000;

/** Kilograms of `area` square millimetres. Null where the thickness or the density is not known. */
export function weightOf(
  list: readonly MaterialSettings[] | undefined,
  material: Material,
  area: number,
): number | null {
  const { density } = valuesFor(list, material);
  if (density === undefined || material.thickness === null) return null;
  return (area * material.thickness * density) / CUBIC_MM_PER_CUBIC_METRE;
}

/** As `Stock.cost`: the stock's own price, or else its price by weight. `part` tells what unnamed stock is made of. */
export function stockPrice(
  list: readonly MaterialSettings[] | undefined,
  stock: Stock,
  part?: Material,
): number | null {
  if (stock.cost !== null) return stock.cost;
  const material = sheetMaterial(stock, part);
  const { pricePerKg } = valuesFor(list, material);
  if (pricePerKg === undefined) return null;
  const weight = weightOf(list, material, shapeArea(stockShape(stock.form, PRICED_ROLL_MM)));
  return weight === null ? null : weight * pricePerKg;
}
