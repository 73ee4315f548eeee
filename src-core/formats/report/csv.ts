import Papa from 'papaparse';
import type { Report } from './report';
import type { Cell } from './tables';

/** Every table under its title, with a blank row between. The byte-order mark tells spreadsheets that it is UTF-8. */
export function reportCsv({ title, basis, facts, tables, sheets }: Report): Uint8Array {
  const rows: Cell[][] = [['Job', title], ...facts, ['Basis', basis]];
  for (const table of [...tables, ...sheets.map(({ parts }) => parts)])
    rows.push(
      [],
      [table.title],
      table.columns.map(({ heading }) => heading),
      ...table.rows,
    );
  const inert = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? asText(cell) : cell)));
  return new TextEncoder().encode(`\ufeff${Papa.unparse(inert)}\r\n`);
}

/**
 * An apostrophe keeps a spreadsheet from running a cell as a formula. One set to another separator starts a cell in
 * mid-text, so the same goes after each of those, and line breaks become spaces.
 */
function asText(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replace(/(^|[;,])(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
}
