// The cells of an .xlsx workbook. The library reads the values; what is hidden or merged comes from the XML itself.
import { strFromU8, strToU8, unzipSync, type Unzipped, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../input-error';
import { isoDate } from './dates';
import { type Grid, indentsOf, type Line, MAX_LIST_BYTES, plainCell } from './grid';

export interface SheetGrid extends Grid {
  sheet: string;
  hidden: boolean;
}

const MAX_UNPACKED_BYTES = 10 * MAX_LIST_BYTES;
/** The library fills in every cell up to the furthest one. */
const MOST_CELLS = 20_000_000;
/** Spreadsheets keep 15 figures, and the rest is the noise of binary fractions. */
const FIGURES = 15;
const WORKBOOK = 'xl/workbook.xml';

/** Null for an archive that is no workbook. */
export async function readWorkbook(name: string, bytes: Uint8Array): Promise<SheetGrid[] | null> {
  try {
    const files = unpack(name, bytes);
    if (!files[WORKBOOK]) return null;
    const sheets = sheetsIn(files);
    for (const { path, xml } of sheets) {
      if (cellSpan(xml) > MOST_CELLS) throw tooLarge(name);
      // The library gives an error such as #REF! as an empty cell, which would pass for "not stated".
      if (xml) files[path] = strToU8(xml.replace(/(?<=<(?:\w+:)?c\s[^<>]*\bt=")e"/g, 'str"'));
    }
    // Stored entries spare the library its threads, which the window's security policy forbids.
    const values = await readXlsxFile(zipSync(files, { level: 0 }).slice().buffer, { trim: false });
    return values.map(({ sheet, data }, i) => ({
      sheet,
      hidden: sheets[i].hidden,
      lines: linesOf(sheets[i].xml, data),
    }));
  } catch (cause) {
    if (cause instanceof InputError) throw cause;
    throw new InputError(`${name}: the workbook is damaged or incomplete. Save it again as .xlsx or CSV.`, { cause });
  }
}

function tooLarge(name: string): InputError {
  return new InputError(`${name}: the workbook is too large. Copy the part list into a new one.`);
}

function unpack(name: string, bytes: Uint8Array): Unzipped {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter({ name: path, originalSize }) {
      if (!/\.(xml|rels)$/.test(path)) return false;
      if ((unpacked += originalSize) > MAX_UNPACKED_BYTES) throw tooLarge(name);
      return true;
    },
  });
}

function tags(xml: string, name: string): string[] {
  return xml.match(new RegExp(`<(\\w+:)?${name}\\s[^<>]*>`, 'g')) ?? [];
}

function attribute(tag: string, name: string): string {
  return new RegExp(`[\\s:]${name}=["']([^"']*)`).exec(tag)?.[1] ?? '';
}

/** In the workbook's order. */
function sheetsIn(files: Unzipped): { path: string; xml: string; hidden: boolean }[] {
  const text = (path: string): string => (files[path] ? strFromU8(files[path]) : '');
  const relations = tags(text('xl/_rels/workbook.xml.rels'), 'Relationship');
  return tags(text(WORKBOOK), 'sheet').map((tag) => {
    const relation = relations.find((each) => attribute(each, 'Id') === attribute(tag, 'id')) ?? '';
    const target = attribute(relation, 'Target');
    const path = target.startsWith('/') ? target.slice(1) : `xl/${target}`;
    return { path, xml: text(path), hidden: /hidden/i.test(attribute(tag, 'state')) };
  });
}

function columnIndex(letters: string): number {
  return [...letters].reduce((index, letter) => 26 * index + parseInt(letter, 36) - 9, 0) - 1;
}

function cellSpan(xml: string): number {
  let [columns, rows] = [1, 1];
  for (const [, letters, row] of xml.matchAll(/\sr="([A-Z]*)(\d+)"/g))
    [columns, rows] = [Math.max(columns, columnIndex(letters) + 1), Math.max(rows, Number(row))];
  return columns * rows;
}

/** A sheet that is a chart has no data. */
function linesOf(xml: string, data: unknown[][] = []): Line[] {
  for (const tag of tags(xml, 'mergeCell')) {
    // A value merged down a column holds for each of its rows.
    const [, letters = '', top, bottom] = /^([A-Z]+)(\d+):[A-Z]+(\d+)$/.exec(attribute(tag, 'ref')) ?? [];
    const column = columnIndex(letters);
    for (const cells of data.slice(Number(top), Number(bottom))) cells[column] = data[Number(top) - 1][column];
  }
  const hiddenRows = tags(xml, 'row').filter((tag) => /^(1|true)$/.test(attribute(tag, 'hidden')));
  const hidden = new Set(hiddenRows.map((tag) => Number(attribute(tag, 'r'))));
  return data.map((values, i) => ({
    row: i + 1,
    cells: Array.from(values, cellText),
    numeric: values.flatMap((value, column) => (typeof value === 'number' ? column : [])),
    indents: indentsOf(values),
    hidden: hidden.has(i + 1),
  }));
}

function cellText(value: unknown): string {
  if (value instanceof Date) return isoDate(value.getTime());
  if (typeof value === 'number') return String(Number(value.toPrecision(FIGURES)));
  return typeof value === 'string' || typeof value === 'boolean' ? plainCell(String(value)) : '';
}
