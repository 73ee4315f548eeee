// Finds how a text file divides into cells, by trying code pages and separators until a row reads as headings.
import Papa from 'papaparse';
import { highest } from '../../collections';
import { plausibleCodePages } from '../text/code-pages';
import { decodeText, isUnicode } from '../text/decode';
import type { ListChoices } from './choices';
import { type Grid, indentsOf, type Line, plainCell } from './grid';
import { matchHeading } from './headings/match-heading';
import { findHeadings } from './table';

export interface CsvGrid extends Grid {
  /** Left out for Unicode. */
  codePage?: string;
  /** Those in which the text reads differently and as well. */
  rivalCodePages: string[];
}

const SEPARATORS = [',', ';', '\t', '|'];
/** Enough characters for the title, the headings and a few rows. */
const HEAD = 20_000;
/** Only decides between separators under which the headings read equally well. */
const WIDTH_WEIGHT = 1e-3;
/** A heading in a code page's own language counts for less than one more heading understood. */
const LANGUAGE_WEIGHT = 1e-2;

/** `confidence` is a detector's, from 0 to 100, by code page. */
export function readCsv(bytes: Uint8Array, choices: ListChoices, confidence: Map<string, number>): CsvGrid {
  const legacy = !isUnicode(bytes);
  const plausible = legacy && !choices.codePage ? plausibleCodePages(bytes, confidence) : [];
  const codePages = plausible.length > 0 ? plausible.map(({ name }) => name) : [legacy ? choices.codePage : undefined];
  const readings = codePages.map((codePage) => {
    const text = decodeText(bytes, () => codePage);
    const tries = SEPARATORS.map((separator) => ({
      separator,
      score: headingScore(split(text.slice(0, HEAD), separator), choices, codePage),
    }));
    return { codePage, text, ...highest(tries, ({ score }) => score) };
  });
  const { codePage, text, separator, score } = highest(readings, (reading) => reading.score);
  const rivals = plausible.filter(({ name, likely }, i) => name !== codePage && likely && readings[i].score === score);
  return { lines: split(text, separator), separator, codePage, rivalCodePages: rivals.map(({ name }) => name) };
}

function headingScore(lines: Line[], choices: ListChoices, codePage?: string): number {
  const found = findHeadings(lines, choices);
  if (!found) return 0;
  const native = found.headings.filter((heading) => codePage && matchHeading(heading)?.codePage === codePage);
  return found.score + LANGUAGE_WEIGHT * native.length + WIDTH_WEIGHT * found.headings.length;
}

function split(text: string, delimiter: string): Line[] {
  const parse = (source: string): Papa.ParseResult<string[]> =>
    Papa.parse<string[]>(source, { delimiter, newline: '\n' });
  const lines = text.replace(/\r+\n?/g, '\n').replaceAll('\x1a', '');
  const { data, errors } = parse(lines);
  // One stray quote must not swallow the rows after it.
  const rows = errors.length === 0 ? data : lines.split('\n').map((line) => parse(line).data[0] ?? []);
  return rows.map((cells, i) => ({ row: i + 1, cells: cells.map(plainCell), indents: indentsOf(cells) }));
}
