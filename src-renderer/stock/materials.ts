import { type Job, statedMaterial } from '../../src-core/job/job';
import type { Material, Part } from '../../src-core/job/part';
import { createStock, materialKey, materialSuits, type Stock, type StockForm } from '../../src-core/job/stock';

export const isStated = ({ material, thickness }: Material): boolean => material.trim() !== '' || thickness !== null;

export const distinctMaterials = (items: Material[]): Material[] => [
  ...new Map(items.map((item) => [materialKey(item), item])).values(),
];

/** What the parts are cut from, then the stock's other materials. */
export function materialsOfJob(job: Job): Material[] {
  const ofParts = distinctMaterials(job.parts).map((part) => statedMaterial(job, part));
  const unused = job.stock.filter(
    (stock) => isStated(stock) && !ofParts.some((part) => isStated(part) && materialSuits(part, stock)),
  );
  return distinctMaterials([...ofParts, ...unused]);
}

/** The materials of the parts that no stock suits or, in a job of several, that only stock of "any material" does. */
export function materialsWithoutStock({ parts, stock }: Job): Material[] {
  const materials = distinctMaterials(parts.filter(({ quantity }) => quantity > 0));
  const candidates = materials.length > 1 ? stock.filter(isStated) : stock;
  return materials
    .filter((part) => isStated(part) && !candidates.some((each) => materialSuits(part, each)))
    .map(({ material, thickness }) => ({ material, thickness }));
}

/** The ordered parts that say too little of their material to tell two of the job's kinds of stock apart. */
export function partsOfOpenMaterial({ parts, stock }: Job): Part[] {
  const kinds = distinctMaterials(stock);
  const isOpen = (part: Material): boolean => {
    const suiting = kinds.filter((kind) => materialSuits(part, kind));
    return suiting.some((a) => suiting.some((b) => !materialSuits(a, b)));
  };
  const open = new Set(distinctMaterials(parts).filter(isOpen).map(materialKey));
  return parts.filter((part) => part.quantity > 0 && open.has(materialKey(part)));
}

/** The ordered parts with no material, in a job whose other parts have one. They share no sheet with those. */
export function partsLackingMaterial({ parts }: Job): Part[] {
  const ordered = parts.filter(({ quantity }) => quantity > 0);
  return ordered.some(isStated) ? ordered.filter((part) => !isStated(part)) : [];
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
