// The tables of the job as a whole. Programs read them from the CSV, so their titles and columns stay as they are.
import { groupBy, sumOf } from '../../collections';
import { pathBox } from '../../geometry/path';
import { type Job, orderedQuantity } from '../../job/job';
import type { Unplaced } from '../../job/layout';
import { partMetrics } from '../../job/metrics';
import { type Part, partNumber } from '../../job/part';
import type { Progress } from '../../production/progress';
import { sumIfKnown } from '../../quote/cents';
import { type CostedSheet, priceOfCopies } from '../../quote/costed-sheets';
import type { Unit } from '../../units';
import { runIn, scrapArea } from './figures';
import { type Field, type Table, table } from './table';
import { materialText, sizeText, stockText } from './wording';

export interface LeftOver {
  part: Part;
  count: number;
  reason: string;
}

export const partName = ({ name, filler }: Part): string => `${name}${filler ? ' (filler)' : ''}`;
export const partSize = (part: Part, unit: Unit): string => sizeText(pathBox(part.geometry.outline), unit);

export function sheetStock({ scene, material }: CostedSheet, unit: Unit): string {
  return stockText(scene.stock, material, unit);
}

/** Fillers were only ever wanted where they had room, so they are not missing. */
export function leftOversOf(job: Job, unplaced: Unplaced[]): LeftOver[] {
  return job.parts.flatMap((part) =>
    unplaced
      .filter((entry) => entry.part === part.id && entry.count > 0 && !part.filler)
      .map(({ count, reason }) => ({ part, count, reason })),
  );
}

export function leftOverTable(rows: LeftOver[]): Table {
  return table('Left over: these parts are not cut', rows, [
    ['No.', ({ part }) => partNumber(part), 0],
    ['Part', ({ part }) => part.name],
    ['Reason', (row) => row.reason],
    ['Quantity', (row) => row.count, 0],
  ]);
}

/** A row for each size and kind of stock. */
export function stockTable(title: string, sheets: CostedSheet[], unit: Unit, amounts: Field<CostedSheet[]>[]): Table {
  const size = ({ scene }: CostedSheet): string => sizeText(scene.box, unit);
  const kinds = groupBy(sheets, (one) => `${one.scene.stock.id} ${size(one)} ${sheetStock(one, unit)}`);
  return table(
    title,
    [...kinds.values()],
    [['Size', ([first]) => size(first)], ['Stock', ([first]) => sheetStock(first, unit)], ...amounts],
  );
}

export function materialTable(sheets: CostedSheet[], unit: Unit): Table {
  return stockTable('Material needed', sheets, unit, [
    ['Sheets', (kind) => sumOf(kind, ({ sheet }) => sheet.count), 0],
    ['Cost', (kind) => sumIfKnown(kind.map(priceOfCopies)), 2],
  ]);
}

export function partsTable(job: Job, progress: Map<number, Progress>, unit: Unit): Table {
  const rows = job.parts
    .filter(({ quantity }) => quantity > 0)
    .map((part) => ({ part, ...partMetrics(part.geometry), ...progress.get(part.id) }));
  return table('Parts', rows, [
    ['No.', ({ part }) => partNumber(part), 0],
    ['Part', ({ part }) => partName(part)],
    ['Size', ({ part }) => partSize(part, unit)],
    ['Material', ({ part }) => materialText(part, unit)],
    ['Ordered', ({ part }) => orderedQuantity(job, part), 0],
    ['Placed', ({ cut = 0, planned = 0 }) => cut + planned, 0],
    [`Cut length each (${runIn(0, unit).symbol})`, (row) => runIn(row.cutLength, unit).value, 2],
    ['Pierces each', (row) => row.pierces, 0],
  ]);
}

export function sheetsTable(sheets: CostedSheet[], unit: Unit): Table {
  return table('Sheets (figures for one copy)', sheets, [
    ['Sheet', (sheet) => sheet.number, 0],
    ['Size', ({ scene }) => sizeText(scene.box, unit)],
    ['Stock', (sheet) => sheetStock(sheet, unit)],
    ['Offcut', ({ offcut }) => offcut && sizeText(offcut.box, unit)],
    ['Times cut', ({ sheet }) => sheet.count, 0],
    ['Parts', ({ metrics }) => metrics.parts, 0],
    ['Utilisation (%)', ({ metrics }) => 100 * metrics.utilisation, 1],
    ['Scrap (%)', ({ metrics, offcut }) => (100 * scrapArea(metrics, offcut?.area ?? 0)) / metrics.sheetArea, 1],
    [`Cut length (${runIn(0, unit).symbol})`, ({ metrics }) => runIn(metrics.cutLength, unit).value, 2],
    ['Pierces', ({ metrics }) => metrics.pierces, 0],
    ['Time (min)', ({ seconds }) => seconds / 60, 1],
    ['Cost', ({ metrics }) => metrics.cost, 2],
  ]);
}
