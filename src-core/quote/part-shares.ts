// Shares out the sheets' prices and cutting times among their parts. docs/quoting.md states the method.
import { groupBy, sumOf } from '../collections';
import { type CutMetrics, partMetrics } from '../job/metrics';
import type { Part, PartGeometry } from '../job/part';
import { materialKey } from '../job/stock';
import { weightOf } from '../materials/weight';
import { sumIfKnown } from './cents';
import { type CostedSheet, priceOfCopies, spoiltCopies } from './costed-sheets';
import { cuttingSeconds } from './cutting-time';

/** Of all the copies of one part that one sheet layout gives. Nothing is rounded. */
export interface PartShare {
  part: Part;
  /** Without spoilt copies. */
  quantity: number;
  kilograms: number | null;
  seconds: number;
  /** With its share of the scrap. */
  materialCost: number | null;
  scrapCost: number | null;
}

interface Usage extends Omit<PartShare, 'materialCost' | 'scrapCost'> {
  area: number;
}

const measured = new WeakMap<PartGeometry, CutMetrics>();

function metricsOf({ geometry }: Part): CutMetrics {
  const metrics = measured.get(geometry) ?? partMetrics(geometry);
  measured.set(geometry, metrics);
  return metrics;
}

/** What all the copies of a sheet's offcut cost, at the sheet's price by area. */
export function offcutValue({ metrics: { cost, sheetArea }, offcut, sheet }: CostedSheet): number | null {
  if (!offcut) return 0;
  return cost === null ? null : (sheet.count * cost * offcut.area) / sheetArea;
}

/** Sheets of one material are pooled, so that a part costs the same whichever of them it lies on. */
export function partShares(sheets: CostedSheet[], creditOffcuts: boolean): PartShare[] {
  return [...groupBy(sheets, ({ material }) => materialKey(material)).values()].flatMap((pool) => {
    const usages = pool.flatMap(usagesOn);
    const price = sumIfKnown(pool.map(priceOfCopies));
    const credit = creditOffcuts ? sumOf(pool, (sheet) => offcutValue(sheet) ?? 0) : 0;
    const cost = price === null ? null : price - credit;
    const chargedArea = sumOf(
      pool,
      ({ metrics, offcut, sheet }) => sheet.count * (metrics.sheetArea - (creditOffcuts ? (offcut?.area ?? 0) : 0)),
    );
    const partArea = sumOf(usages, ({ area }) => area);
    const scrapShare = Math.max(0, 1 - partArea / chargedArea);
    return usages.map(({ area, ...usage }) => {
      // Where every copy was spoilt, the material is still paid for.
      const materialCost = cost === null ? null : cost * (partArea > 0 ? area / partArea : 1 / usages.length);
      return { ...usage, materialCost, scrapCost: materialCost === null ? null : materialCost * scrapShare };
    });
  });
}

/** The time that shared edges save goes to all the parts on the sheet, in proportion. */
function usagesOn(costed: CostedSheet): Usage[] {
  const { job, sheet, scene, material, cutting, seconds } = costed;
  const secondsAlone = (part: Part): number => cuttingSeconds(metricsOf(part), cutting);
  const timeFactor = seconds / sumOf(scene.parts, ({ part }) => secondsAlone(part));
  return [...groupBy(scene.parts, ({ part }) => part)].map(([part, { length: onSheet }]) => {
    const quantity = onSheet * sheet.count - spoiltCopies(costed, part);
    const area = quantity * metricsOf(part).partArea;
    return {
      part,
      quantity,
      area,
      kilograms: weightOf(job.materials, material, area),
      seconds: onSheet * sheet.count * secondsAlone(part) * timeFactor,
    };
  });
}
