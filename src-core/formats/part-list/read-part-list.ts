import { groupBy } from '../../collections';
import { InputError } from '../../input-error';
import { JOB_LIMITS } from '../../job/limits';
import type { DecimalMark, Unit } from '../../units';
import { CODE_PAGES } from '../text/code-pages';
import { wrongKind } from '../text/wrong-kind';
import type { ListChoices } from './choices';
import { type Column, columnName, readColumns } from './columns';
import { type CsvGrid, readCsv } from './csv';
import { dateOrderOf } from './dates';
import { parseGauge } from './gauges';
import type { Grid } from './grid';
import { type Meaning, SIDES } from './meanings';
import type { PartList } from './part-list';
import { readRows } from './read-rows';
import { Remarks } from './remarks';
import type { ListFormat } from './row-cells';
import { findTable, namesParts, type Table } from './table';
import { readTitle } from './title';

export const NO_HEADINGS = 'no headings were found. The list needs a File column, or Length and Width, and a Quantity.';
export const NO_ROWS = 'the list has headings but no parts.';

/**
 * The rows of a CSV part list. Bare lengths are in `unit`, and `confidence` is a code-page detector's. Throws
 * `InputError` if the file holds no such list.
 */
export function readPartList(
  name: string,
  bytes: Uint8Array,
  unit: Unit = 'mm',
  choices: ListChoices = {},
  confidence = new Map<string, number>(),
): PartList {
  const advice = wrongKind(name, bytes, 'part-list');
  if (advice) throw new InputError(`${name}: ${advice}`);
  const list = listInGrid(name, readCsv(bytes, choices, confidence), unit, choices);
  if (!list) throw new InputError(`${name}: ${NO_HEADINGS}`);
  if (list.lines.length === 0) throw new InputError(`${name}: ${NO_ROWS}`);
  return list;
}

/** Null if the grid holds no table. */
export function listInGrid(
  name: string,
  grid: Grid & Partial<CsvGrid>,
  unit: Unit,
  choices: ListChoices,
): PartList | null {
  const table = findTable(grid.lines, choices);
  if (!table) return null;
  if (table.body.length > JOB_LIMITS.partKinds)
    throw new InputError(`${name}: the list has more than the limit of ${JOB_LIMITS.partKinds} rows. Split it.`);
  const remarks = new Remarks(name);
  const { sheet, separator, codePage, rivalCodePages = [] } = grid;
  if (codePage && rivalCodePages.length > 0) {
    const [used, ...others] = [codePage, ...rivalCodePages].map((page) => `${CODE_PAGES[page].label} (${page})`);
    remarks.doubt(0, `its letters are read as ${used}, but could be ${others.join(' or ')}.`, 'codePage');
  }
  const ranked = readColumns(table, choices);
  const columns = ranked.toSorted((a, b) => a.index - b.index);
  const usable = remarkOnColumns(columns, remarks);
  const byMeaning = groupBy(ranked, ({ meaning }) => meaning);
  const format: ListFormat = {
    columns: byMeaning,
    title: readTitle(table.title, remarks),
    choices,
    unit,
    decimalMark: choices.decimalMark ?? decimalMarkOf(table, columns),
    pointsMayGroup: separator !== ',',
    hasGauges: cellsOf(table, columns, ['thickness']).some((cell) => parseGauge(cell)),
    dateOrder: choices.dateOrder ?? dateOrderOf(cellsOf(table, columns, ['due'])),
  };
  const rows = usable ? readRows(table, format, remarks, separator) : [];
  if (rows.length + remarks.problems.length === 0) remarks.problem('no row orders a part.');
  const { problems, doubts, notes, leftOut } = remarks;
  const lines = table.body.map((line) => ({ ...line, leftOut: leftOut.get(line.row) }));
  return { name, rows, problems, doubts, notes, sheet, codePage, headingRow: table.row, columns, lines };
}

/** Gives whether the columns say what to cut. */
function remarkOnColumns(columns: Column[], remarks: Remarks): boolean {
  const meanings = new Set(columns.map(({ meaning }) => meaning));
  const names = (some: Column[]): string => some.map(columnName).join(', ');
  const unused = columns.filter(({ meaning, empty }) => meaning === 'ignore' && !empty);
  const [unknown, known] = [unused.filter(({ doubt }) => doubt), unused.filter(({ doubt }) => !doubt)];
  for (const column of columns)
    if (column.doubt) remarks.doubt(0, `column ${columnName(column)} ${column.doubt}.`, 'columns');
  if (known.length > 0) remarks.note(0, `columns not used: ${names(known)}.`);

  const usable = namesParts(meanings) || meanings.has('number') || meanings.has('name');
  if (!usable) remarks.problem(`no column names a drawing or gives a size. Not used: ${names(unused) || 'none'}.`);
  else if (!meanings.has('quantity') && unknown.length > 0)
    remarks.problem(`no column is headed Quantity, so each row counts once. Not used: ${names(unknown)}.`);
  else if (!meanings.has('quantity')) remarks.note(0, 'it gives no quantities, so each row counts once.');
  return usable;
}

/** Those that are text. */
function cellsOf({ body }: Table, columns: Column[], meanings: Meaning[]): string[] {
  const indexes = columns.filter(({ meaning }) => meanings.includes(meaning)).map(({ index }) => index);
  return body.flatMap(({ cells, numeric }) => indexes.flatMap((i) => (numeric?.includes(i) ? [] : (cells[i] ?? []))));
}

/** The mark in the lengths that can be read only one way, if they agree. */
function decimalMarkOf(table: Table, columns: Column[]): DecimalMark | undefined {
  const inSide = /(?:\d|^)([.,])(?:\d{1,2}|\d{4,})(?![\d.,])|(?:^0|\d{4})([.,])\d{3}(?![\d.,])/;
  // No sheet is a thousand units thick, so there any mark is a decimal one.
  const marks = new Set([
    ...cellsOf(table, columns, SIDES).map((cell) => inSide.exec(cell)?.slice(1).find(Boolean)),
    ...cellsOf(table, columns, ['thickness']).map((cell) => /([.,])\d/.exec(cell)?.[1]),
  ]);
  return marks.has('.') === marks.has(',') ? undefined : marks.has('.') ? '.' : ',';
}
