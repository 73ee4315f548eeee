import { InputError } from '../../input-error';
import { JOB_LIMITS } from '../../job/limits';
import type { DecimalMark, Unit } from '../../units';
import { foreignFormat } from '../text/foreign-format';
import { plainWord } from './columns';
import type { PartList } from './part-list';
import { BadRow, readRow } from './row';
import { findTable, type Table } from './table';

const MAX_LIST_BYTES = 10 * 1024 * 1024;
const TOTAL = /^(total|totals|sum|subtotal|grandtotal|summe|gesamt|итого)$/;

/** The rows of a CSV part list. Bare lengths are in `unit`. Throws `InputError` if the file holds no such list. */
export function readPartList(name: string, bytes: Uint8Array, unit: Unit = 'mm'): PartList {
  const table = openTable(name, bytes);
  const { columns, headings, separator } = table;
  const format = { columns, unit, decimalMark: decimalMarkOf(table), pointsMayGroup: separator !== ',' };
  const list: PartList = { rows: [], problems: [] };
  for (const { row, cells } of table.rows.filter(({ cells }) => !isAside(cells, headings))) {
    try {
      if (cells.slice(Math.max(2, headings.length)).some(Boolean))
        throw new BadRow(
          `it has more cells than there are headings. Put quotes around any value with a "${separator}" in it.`,
        );
      list.rows.push(readRow(row, cells, format));
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      list.problems.push(`${name}, row ${row} is left out: ${error.message}`);
    }
  }
  if (list.rows.length + list.problems.length === 0)
    throw new InputError(`${name}: the list has headings but no parts.`);
  const known = new Set(Object.values(columns).map((column) => column?.index));
  const unknown = headings.filter((heading, index) => heading && !known.has(index));
  if (!columns.quantity && unknown.length > 0)
    list.problems.push(
      `${name}: no column is headed Quantity, so each row counts once. Not used: ${unknown.join(', ')}.`,
    );
  return list;
}

function openTable(name: string, bytes: Uint8Array): Table {
  const refusal = (cause: string): InputError => new InputError(`${name}: ${cause}`);
  if (bytes.length > MAX_LIST_BYTES)
    throw refusal(`the list is larger than the limit of ${MAX_LIST_BYTES / 2 ** 20} MB. Split it.`);
  const foreign = foreignFormat(bytes.subarray(0, 16));
  if (foreign) throw refusal(`this is ${foreign}, not a CSV list. Open it in its own program and save it as CSV.`);
  const table = findTable(bytes);
  if (!table)
    throw refusal('no headings were found. The list needs a File column, or Length and Width, and a Quantity.');
  if (table.rows.filter(({ cells }) => cells.some(Boolean)).length > JOB_LIMITS.partKinds)
    throw refusal(`the list has more than the limit of ${JOB_LIMITS.partKinds} rows. Split it.`);
  return table;
}

/** A blank row, a comment, a total, or the headings again. */
function isAside(cells: string[], headings: string[]): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length === 0 || /^(# |#$|sep=|```)/.test(filled[0])) return true;
  return TOTAL.test(plainWord(filled[0])) || cells.join() === headings.join();
}

/** The mark in the lengths that can be read only one way, if they agree. */
function decimalMarkOf({ columns, rows }: Table): DecimalMark | undefined {
  const indexes = [columns.length, columns.width, columns.size, columns.thickness].map((column) => column?.index ?? -1);
  const marks = new Set<string | undefined>();
  for (const { cells } of rows)
    for (const index of indexes) marks.add(/(?:\d|^)([.,])(?:\d{1,2}|\d{4,})(?![\d.,])/.exec(cells[index] ?? '')?.[1]);
  return marks.has('.') === marks.has(',') ? undefined : marks.has('.') ? '.' : ',';
}
