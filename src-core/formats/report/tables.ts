import { pathBox } from '../../geometry/path';
import { type Job, orderedQuantity } from '../../job/job';
import type { Layout, Unplaced } from '../../job/layout';
import { partMetrics, type SheetMetrics } from '../../job/metrics';
import type { Offcut } from '../../job/offcut';
import type { Part } from '../../job/part';
import type { SheetScene } from '../../job/sheet-scene';
import type { Unit } from '../../units';
import { type CuttingSettings, cuttingSeconds, rounded, runIn, scrapArea } from './figures';
import { materialText, sizeText, stockText } from './wording';

/** A number stays a number, so that a spreadsheet can add it up. Null is not known. */
export type Cell = string | number | null;

export interface Column {
  heading: string;
  /** Null for a column of text. */
  decimals: number | null;
}

export interface Table {
  title: string;
  columns: Column[];
  rows: Cell[][];
}

export interface MeasuredSheet {
  number: number;
  count: number;
  scene: SheetScene;
  metrics: SheetMetrics;
  offcut: Offcut | null;
}

export function cellText(cell: Cell, { decimals }: Column): string {
  return typeof cell === 'number' ? cell.toFixed(decimals ?? 0) : (cell ?? '–');
}

type Field<T> = [heading: string, value: (item: T) => Cell, decimals?: number];

/** A column that no row has anything for is left out. */
function table<T>(title: string, items: T[], fields: Field<T>[]): Table {
  const filled = fields.filter(([, value]) => items.some((item) => (value(item) ?? '') !== ''));
  const cell = ([, value, decimals]: Field<T>, item: T): Cell => {
    const given = value(item);
    return typeof given === 'number' ? rounded(given, decimals ?? 0) : given;
  };
  return {
    title,
    columns: filled.map(([heading, , decimals]) => ({ heading, decimals: decimals ?? null })),
    rows: items.map((item) => filled.map((field) => cell(field, item))),
  };
}

const partSize = (part: Part, unit: Unit): string => sizeText(pathBox(part.geometry.outline), unit);
const sheetStock = ({ scene }: MeasuredSheet, unit: Unit): string => stockText(scene.stock, scene.pieces[0].part, unit);

interface LeftOver extends Unplaced {
  name: string;
  number: number;
}

/** Fillers were only ever wanted where they had room, so they are not missing. */
export function leftOvers(job: Job, { unplaced }: Layout): LeftOver[] {
  return job.parts.flatMap(({ id, name, filler }, i) =>
    unplaced
      .filter(({ part, count }) => part === id && count > 0 && !filler)
      .map((entry) => ({ ...entry, name, number: i + 1 })),
  );
}

export function leftOverTable(rows: LeftOver[]): Table {
  return table('Left over: these parts are not cut', rows, [
    ['No.', (row) => row.number, 0],
    ['Part', (row) => row.name],
    ['Reason', (row) => row.reason],
    ['Quantity', (row) => row.count, 0],
  ]);
}

export function stockTable(sheets: MeasuredSheet[], unit: Unit): Table {
  const rows = new Map<string, { stock: string; size: string; count: number; cost: number | null }>();
  for (const sheet of sheets) {
    const [stock, size] = [sheetStock(sheet, unit), sizeText(sheet.scene.box, unit)];
    const key = `${sheet.scene.stock.id} ${size} ${stock}`;
    const { count, cost } = rows.get(key) ?? { count: 0, cost: 0 };
    const added = sheet.metrics.cost === null ? null : (cost ?? 0) + sheet.metrics.cost * sheet.count;
    rows.set(key, { stock, size, count: count + sheet.count, cost: added });
  }
  return table(
    'Material needed',
    [...rows.values()],
    [
      ['Size', (row) => row.size],
      ['Stock', (row) => row.stock],
      ['Sheets', (row) => row.count, 0],
      ['Cost', (row) => row.cost, 2],
    ],
  );
}

export function partsTable(job: Job, sheets: MeasuredSheet[], unit: Unit): Table {
  const placed = new Map<Part, number>();
  for (const { scene, count } of sheets)
    for (const { part } of scene.pieces) placed.set(part, (placed.get(part) ?? 0) + count);
  const rows = job.parts
    .map((part, i) => ({ part, number: i + 1, ...partMetrics(part.geometry) }))
    .filter(({ part }) => part.quantity > 0);
  return table('Parts', rows, [
    ['No.', (row) => row.number, 0],
    ['Part', ({ part }) => `${part.name}${part.filler ? ' (filler)' : ''}`],
    ['Size', ({ part }) => partSize(part, unit)],
    ['Material', ({ part }) => materialText(part, unit)],
    ['Ordered', ({ part }) => orderedQuantity(job, part), 0],
    ['Placed', ({ part }) => placed.get(part) ?? 0, 0],
    [`Cut length each (${runIn(0, unit).symbol})`, (row) => runIn(row.cutLength, unit).value, 2],
    ['Pierces each', (row) => row.pierces, 0],
  ]);
}

export function sheetsTable(sheets: MeasuredSheet[], unit: Unit, cutting: CuttingSettings): Table {
  return table('Sheets (figures for one copy)', sheets, [
    ['Sheet', (sheet) => sheet.number, 0],
    ['Size', ({ scene }) => sizeText(scene.box, unit)],
    ['Stock', (sheet) => sheetStock(sheet, unit)],
    ['Offcut', ({ offcut }) => offcut && sizeText(offcut.box, unit)],
    ['Times cut', (sheet) => sheet.count, 0],
    ['Parts', ({ metrics }) => metrics.parts, 0],
    ['Utilisation (%)', ({ metrics }) => 100 * metrics.utilisation, 1],
    ['Scrap (%)', ({ metrics, offcut }) => (100 * scrapArea(metrics, offcut?.area ?? 0)) / metrics.sheetArea, 1],
    [`Cut length (${runIn(0, unit).symbol})`, ({ metrics }) => runIn(metrics.cutLength, unit).value, 2],
    ['Pierces', ({ metrics }) => metrics.pierces, 0],
    ['Time (min)', ({ metrics }) => cuttingSeconds(metrics, cutting) / 60, 1],
    ['Cost', ({ metrics }) => metrics.cost, 2],
  ]);
}

export function sheetPartsTable({ number, count, scene }: MeasuredSheet, unit: Unit): Table {
  const rows = new Map<number, { number: number; part: Part; pieces: number }>();
  for (const { number, part } of scene.pieces)
    rows.set(number, { number, part, pieces: (rows.get(number)?.pieces ?? 0) + 1 });
  const inOrder = [...rows.values()].sort((a, b) => a.number - b.number);
  return table(`Parts on sheet ${number}`, inOrder, [
    ['No.', (row) => row.number, 0],
    ['Part', ({ part }) => part.name],
    ['Size', ({ part }) => partSize(part, unit)],
    ['On the sheet', (row) => row.pieces, 0],
    ['From all copies', (row) => (count > 1 ? row.pieces * count : null), 0],
  ]);
}
