import type { Job } from '../../src-core/job/job';
import type { Material } from '../../src-core/job/part';
import { createStock, materialKey, materialSuits, type Stock, type StockForm } from '../../src-core/job/stock';

const isStated = ({ material, thickness }: Material): boolean => material.trim() !== '' || thickness !== null;

/** The materials of the parts that no stock suits or, in a job of several, that only stock of "any material" does. */
export function materialsWithoutStock({ parts, stock }: Job): Material[] {
  const ordered = parts.filter(({ quantity }) => quantity > 0);
  const materials = [...new Map(ordered.map((part) => [materialKey(part), part])).values()];
  const candidates = materials.length > 1 ? stock.filter(isStated) : stock;
  return materials
    .filter((part) => isStated(part) && !candidates.some((each) => materialSuits(part, each)))
    .map(({ material, thickness }) => ({ material, thickness }));
}

/** The library's stock of each material, or else a sheet of the given form. */
export function stockFor(materials: Material[], library: Stock[], form: StockForm): Stock[] {
  return materials.flatMap((material) => {
    const owned = library.filter((item) => item.count !== 0 && materialKey(item) === materialKey(material));
    return owned.length > 0 ? owned : createStock(0, form, material);
  });
}

/** Stock of any material goes once every part has its own. */
export function stockStillNeeded({ parts, stock }: Job): Stock[] {
  return parts.every(isStated) ? stock.filter((each) => isStated(each) || each.form.kind === 'remnant') : stock;
}
