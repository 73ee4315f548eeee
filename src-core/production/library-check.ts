// A job's stock against what the library has now.
import { groupBy, highest, sumOf } from '../collections';
import { type Box, boxHeight, boxWidth } from '../geometry/box';
import { pathBox } from '../geometry/path';
import { shapeArea } from '../geometry/shape';
import { gapsFor, type Job, statedMaterial } from '../job/job';
import { allowedAngles, type Part } from '../job/part';
import { boxFinder } from '../job/placed-box';
import { materialKey, type Stock, stockShape } from '../job/stock';
import { type Library, sameGoods } from './library';

/** An offcut comes only from a library, so one that is not there has gone, even if no record says so. */
const OFFCUT_NAME = /^Offcut (OC-\d+|of )/;
/** The share of a remnant that parts can be expected to fill. */
const LIKELY_UTILISATION = 0.6;
const RIGHT_ANGLES = [0, 90];
const MOST_ANGLES_TRIED = 24;

export interface StockDifference {
  /** The job's, with the count that it has left. */
  stock: Stock;
  inLibrary: number;
}

/** `job` is the remaining job. Stock that the library does not count is passed over. */
export function stockDifferences(job: Job, library: Library): StockDifference[] {
  return job.stock.flatMap((stock) => {
    const inLibrary = stock.form.kind === 'roll' ? null : libraryCount(library, stock);
    return inLibrary === null || inLibrary === stock.count ? [] : { stock, inLibrary };
  });
}

export function isShortage({ stock, inLibrary }: StockDifference): boolean {
  return inLibrary < (stock.count ?? Infinity);
}

function libraryCount(library: Library, stock: Stock): number | null {
  const item = library.stock.find((one) => sameGoods(one, stock));
  if (item) return item.count;
  const wasOffcut = stock.form.kind === 'remnant' && OFFCUT_NAME.test(stock.name);
  return wasOffcut || library.gone.some((one) => sameGoods(one, stock)) ? 0 : null;
}

/**
 * For each material, one of the library's remnants that the job does not list and that some wanted part fits: the
 * smallest that is likely to take them all, or else the largest. `wanted` is how many of each part, by id.
 */
export function servingRemnants(job: Job, wanted: Map<number, number>, library: Library): Stock[] {
  const offered = library.stock.filter(
    (item) => item.form.kind === 'remnant' && item.count !== 0 && !job.stock.some((one) => sameGoods(one, item)),
  );
  const needed = offered.length > 0 ? job.parts.filter(({ id, filler }) => !filler && (wanted.get(id) ?? 0) > 0) : [];
  const byMaterial = groupBy(needed, (part) => materialKey(statedMaterial(job, part)));
  return [...byMaterial].flatMap(([material, parts]) => {
    const { margin } = gapsFor(job, parts[0]);
    const area = sumOf(parts, ({ id, geometry }) => (wanted.get(id) ?? 0) * shapeArea(geometry));
    const serving = offered
      .filter((remnant) => materialKey(remnant) === material)
      .flatMap((remnant) => {
        const shape = stockShape(remnant.form, 0);
        const box = pathBox(shape.outline);
        const fits = (part: Part): boolean => boxFits(part, box, margin);
        const room = shapeArea(shape);
        return parts.some(fits)
          ? { remnant, room, takesAll: area <= LIKELY_UTILISATION * room && parts.every(fits) }
          : [];
      });
    const ample = serving.filter(({ takesAll }) => takesAll);
    if (ample.length > 0) return highest(ample, ({ room }) => -room).remnant;
    return serving.length > 0 ? highest(serving, ({ room }) => room).remnant : [];
  });
}

function boxFits({ geometry, rotation: rule }: Part, within: Box, margin: number): boolean {
  const boxAt = boxFinder(geometry.outline);
  const angles = allowedAngles(rule);
  return (angles && angles.length <= MOST_ANGLES_TRIED ? angles : RIGHT_ANGLES).some((rotation) => {
    const box = boxAt({ x: 0, y: 0, rotation, mirrored: false });
    return boxWidth(box) + 2 * margin <= boxWidth(within) && boxHeight(box) + 2 * margin <= boxHeight(within);
  });
}
