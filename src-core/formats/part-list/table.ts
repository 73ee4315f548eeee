// Finds the table in a CSV file by trying encodings and separators until a row reads as headings.
import Papa from 'papaparse';
import { lengthUnit } from '../../units';
import { decodeText } from '../text/decode';
import { type Columns, columnsOf, namesParts } from './columns';

export interface Table {
  separator: string;
  columns: Columns;
  /** Empty when the file has no headings. */
  headings: string[];
  rows: { row: number; cells: string[] }[];
}

const SEPARATORS = [',', ';', '\t', '|'];
const CODE_PAGES = ['windows-1252', 'windows-1250', 'windows-1251', 'shift_jis', 'gbk'];
const MOST_TITLE_ROWS = 50;
const HEAD = 20_000;

export function findTable(bytes: Uint8Array): Table | null {
  let best: { text: string; separator: string; at: number; score: number } | null = null;
  for (const text of new Set([likelyCodePage(bytes), ...CODE_PAGES].map((page) => decodeText(bytes, () => page)))) {
    for (const separator of SEPARATORS) {
      for (const [at, cells] of split(text.slice(0, HEAD), separator).slice(0, MOST_TITLE_ROWS).entries()) {
        const columns = columnsOf(cells);
        const score = namesParts(columns) ? Object.keys(columns).length : isBareRow(cells) ? 0.5 : 0;
        if (score > (best?.score ?? 0)) best = { text, separator, at, score };
      }
    }
  }
  if (!best) return null;
  const { text, separator, at, score } = best;
  const rows = split(text, separator).map((cells, i) => ({ row: i + 1, cells }));
  if (score < 1) return { separator, columns: { file: { index: 0 }, quantity: { index: 1 } }, headings: [], rows };
  const headings = rows[at].cells;
  const below = rows[at + 1]?.cells ?? [];
  const unitsBelow = below.some(Boolean) && below.every(isUnitCell);
  const columns = columnsOf(unitsBelow ? headings.map((heading, i) => `${heading} [${below[i] ?? ''}]`) : headings);
  return { separator, columns, headings, rows: rows.slice(at + (unitsBelow ? 2 : 1)) };
}

function isUnitCell(cell: string): boolean {
  const word = cell.replace(/^[([]|[)\]]$/g, '');
  return /^(kg|pcs|ea|deg|°|-)?$/i.test(word) || lengthUnit(word) !== undefined;
}

/** A list without headings can only be file names and quantities. */
function isBareRow([file, quantity = '', ...rest]: string[]): boolean {
  return /\.dxf$/i.test(file) && /^\d*$/.test(quantity) && rest.every((cell) => cell === '');
}

/** Whole words of high bytes are Cyrillic. In Latin scripts such bytes stand alone. */
function likelyCodePage(bytes: Uint8Array): string {
  return /[À-ÿ]{4}/.test(String.fromCharCode(...bytes.subarray(0, HEAD))) ? 'windows-1251' : 'windows-1252';
}

function split(text: string, delimiter: string): string[][] {
  const parse = (source: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(source, { delimiter, newline: '\n' });
  const lines = text.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');
  const { data, errors } = parse(lines);
  // One stray quote must not swallow the rows after it.
  const rows = errors.length === 0 ? data : lines.split('\n').map((line) => parse(line).data[0] ?? []);
  return rows.map((cells) => cells.map(plainCell));
}

/** Without padding, unseen characters, or the marks by which spreadsheets keep a cell as text. */
function plainCell(cell: string): string {
  const shown = cell
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, '')
    .replace(/[\p{Cc}\u00A0]+/gu, ' ')
    .trim();
  return shown
    .replace(/^=?"(.*)"$/s, '$1')
    .replace(/^'(?=[-+=@\d])/, '')
    .normalize();
}
