// Whether two sheets are one layout, and which earlier sheet a changed one came from.
import { checksum } from '../checksum';
import { addCount, addTo, highest } from '../collections';
import type { Shape } from '../geometry/shape';
import type { Job } from '../job/job';
import type { Placement, SheetLayout } from '../job/layout';
import type { PartGeometry } from '../job/part';
import { materialKey, stockShape } from '../job/stock';
import { sameData } from '../same-data';
import type { SheetRecord } from './production';

const placementKeys = new WeakMap<Placement[], string>();
const shapeChecksums = new WeakMap<Shape, string>();
const knownEqual = new WeakMap<PartGeometry, PartGeometry>();

export function placementKey({ part, x, y, rotation, mirrored }: Placement): string {
  return `${part} ${x} ${y} ${rotation} ${mirrored}`;
}

/** Equal for the same parts in the same places on the same stock, in any order and whatever is locked. */
export function sheetKey({ stock, placements }: SheetLayout): string {
  let key = placementKeys.get(placements);
  if (key === undefined) placementKeys.set(placements, (key = placements.map(placementKey).sort().join()));
  return `${stock}:${key}`;
}

/** Equal in any two copies of a job that would cut the same shapes from the same stock. */
export function recordChecksum({ job, sheet }: SheetRecord): string {
  const parts = job.parts.map((part) => materialKey(part) + shapeChecksum(part.geometry));
  const [stock] = job.stock;
  return checksum([sheetKey(sheet), materialKey(stock), shapeChecksum(stockShape(stock.form, 0)), ...parts].join());
}

function shapeChecksum(shape: Shape): string {
  let sum = shapeChecksums.get(shape);
  if (sum === undefined) {
    const paths = [shape.outline, ...shape.holes].map(({ vertices }) =>
      vertices.map(({ x, y, bulge }) => [x, y, bulge]),
    );
    shapeChecksums.set(shape, (sum = checksum(JSON.stringify(paths))));
  }
  return sum;
}

/** Makes a test of whether cutting a sheet of this job would give just what a record shows. */
export function recordMatcher(job: Job): (record: SheetRecord, sheet: SheetLayout) => boolean {
  const parts = new Map(job.parts.map((part) => [part.id, part]));
  return (record, sheet) => {
    const [stock, stockThen] = [job.stock.find(({ id }) => id === sheet.stock), record.job.stock[0]];
    if (!stock || sheetKey(record.sheet) !== sheetKey(sheet)) return false;
    if (materialKey(stock) !== materialKey(stockThen) || !sameData(stock.form, stockThen.form)) return false;
    return record.job.parts.every((then) => {
      const now = parts.get(then.id);
      return now && materialKey(now) === materialKey(then) && sameGeometry(now.geometry, then.geometry);
    });
  };
}

export function sameGeometry(a: PartGeometry, b: PartGeometry): boolean {
  if (a === b || knownEqual.get(b) === a) return true;
  if (!sameData(a, b)) return false;
  knownEqual.set(b, a);
  return true;
}

/** Makes a search for the sheet that has the most of some placements. Of equals, it gives the one with fewest others. */
export function nearestSheetFinder<Sheet extends SheetLayout>(
  sheets: Sheet[],
): (stock: number, placements: Placement[]) => { sheet: Sheet; shared: number } | null {
  const holders = new Map<string, Sheet[]>();
  for (const sheet of sheets)
    for (const placement of sheet.placements) addTo(holders, `${sheet.stock}:${placementKey(placement)}`, sheet);
  return (stock, placements) => {
    const counts = new Map<Sheet, number>();
    for (const placement of placements)
      for (const sheet of holders.get(`${stock}:${placementKey(placement)}`) ?? []) addCount(counts, sheet, 1);
    if (counts.size === 0) return null;
    const [sheet, shared] = highest([...counts], ([{ placements: all }, count]) => count + count / (all.length + 1));
    return { sheet, shared };
  };
}
