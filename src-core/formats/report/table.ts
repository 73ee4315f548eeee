import { rounded } from './figures';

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
  /** The last row sums up the others. */
  totalled?: boolean;
}

export type Fact = [label: string, value: string];

/** Figures and tables that start on a page of their own. */
export interface Summary {
  heading: string;
  /** What the figures rest on. */
  basis: string;
  /** What the reader must not miss. */
  cautions: string[];
  facts: Fact[];
  tables: Table[];
}

export type Field<T> = [heading: string, value: (item: T) => Cell, decimals?: number];

export function cellText(cell: Cell, { decimals }: Column): string {
  return typeof cell === 'number' ? cell.toFixed(decimals ?? 0) : (cell ?? '–');
}

/** The first column names its row, even by a number. */
export function isNumeric(column: Column, index: number): boolean {
  return index > 0 && column.decimals !== null;
}

/** A column that no row has anything for is left out. */
export function table<T>(title: string, items: T[], fields: Field<T>[]): Table {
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

export function withRows(...tables: Table[]): Table[] {
  return tables.filter(({ rows }) => rows.length > 0);
}
