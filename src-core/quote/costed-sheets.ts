import { type SheetMetrics, sheetMetrics } from '../job/metrics';
import { cleanOffcut, type Offcut } from '../job/offcut';
import type { Material, Part } from '../job/part';
import { type SheetScene, sheetScene } from '../job/sheet-scene';
import { sheetMaterial } from '../job/stock';
import { type JobSheet, jobSheets } from '../production/job-sheets';
import type { JobState } from '../production/production';
import { type CuttingRates, cuttingRatesFor, cuttingSeconds } from './cutting-time';

/** A sheet of the job, cut or not. Its figures are for one copy. */
export interface CostedSheet extends JobSheet {
  scene: SheetScene;
  material: Material;
  metrics: SheetMetrics;
  offcut: Offcut | null;
  cutting: CuttingRates;
  seconds: number;
}

/** A cut sheet keeps its parts and its price. It takes today's rates, and today's price if it had none. */
export function costedSheets(state: JobState, usual: CuttingRates): CostedSheet[] {
  const { materials } = state.job;
  const prices = new Map(state.job.stock.map(({ id, cost }) => [id, cost]));
  return jobSheets(state).flatMap((entry) => {
    const stock = entry.job.stock.map((each) => ({ ...each, cost: each.cost ?? prices.get(each.id) ?? null }));
    // Measuring prepares every part of the job that it is given, which is slow for many sheets of many parts.
    const used = new Set(entry.sheet.placements.map(({ part }) => part));
    const job = { ...entry.job, parts: entry.job.parts.filter(({ id }) => used.has(id)), stock, materials };
    const scene = sheetScene(job, entry.sheet);
    if (!scene) return [];
    const material = sheetMaterial(scene.stock, scene.parts.at(0)?.part);
    const metrics = sheetMetrics(job, entry.sheet);
    const cutting = cuttingRatesFor(materials, material, usual);
    const offcut = cleanOffcut(job, entry.sheet);
    return { ...entry, job, scene, material, metrics, offcut, cutting, seconds: cuttingSeconds(metrics, cutting) };
  });
}

/** Over all the cut copies of the sheet. */
export function spoiltCopies({ cuts, sheet }: JobSheet, { id }: Part): number {
  return cuts.flatMap(({ spoilt }) => spoilt).filter((index) => sheet.placements[index].part === id).length;
}

export function priceOfCopies({ metrics: { cost }, sheet }: CostedSheet): number | null {
  return cost === null ? null : cost * sheet.count;
}
