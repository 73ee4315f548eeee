/** The cells of a CSV file or of one sheet of a workbook. */
export interface Grid {
  lines: Line[];
  /** Of a CSV file. */
  separator?: string;
  /** Of a workbook. */
  sheet?: string;
}

export interface Line {
  /** As a spreadsheet numbers it. */
  row: number;
  cells: string[];
  /** The indexes of the cells that a workbook holds as numbers. Their point is always a decimal one. */
  numeric?: number[];
  /** The spaces in front of each cell, if any has some. */
  indents?: number[];
  /** A workbook does not show it. */
  hidden?: boolean;
}

export const MAX_LIST_BYTES = 10 * 2 ** 20;

/** Without padding, unseen characters, or the marks by which spreadsheets keep a cell as text. */
export function plainCell(cell: string): string {
  const shown = cell
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, '')
    .replace(/[\p{Cc}\u00A0]+/gu, ' ')
    .trim();
  return shown
    .replace(/^=?"(.*)"$/s, '$1')
    .replace(/^'(?=[-+=@\d])/, '')
    .normalize();
}

export function indentsOf(cells: unknown[]): number[] | undefined {
  const indents = Array.from(cells, (cell) => (typeof cell === 'string' ? Math.max(0, cell.search(/\S/)) : 0));
  return indents.some(Boolean) ? indents : undefined;
}

/** Empty, or only a rule or a marker of the file's format. */
export function isBlank({ cells }: Line): boolean {
  return /^(sep=.?$|```)/.test(cells[0] ?? '') || cells.every((cell) => /^(:?[-=_]{3,}:?)?$/.test(cell));
}
