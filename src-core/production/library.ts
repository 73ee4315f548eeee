// The shop's stock library, and its ledger of the sheets that were cut from it.
import * as z from 'zod/mini';
import { stockSchema } from '../job/schema';
import { materialKey, type Stock } from '../job/stock';
import { sameData } from '../same-data';
import { count } from '../value-schemas';

/** What marking one copy of a sheet cut did to the library. */
export interface LedgerEntry {
  /** The cut's id. */
  cut: string;
  /** The id of the job's production. */
  production: string;
  sheet: number;
  at: number;
  /** Null where the library did not count that stock, or had none left. */
  taken: Stock | null;
  offcut: { id: string; stock: Stock } | null;
}

export interface Library {
  stock: Stock[];
  ledger: LedgerEntry[];
  /** What it once had, so that a job which still lists it can be told. */
  gone: Stock[];
  offcutsMade: number;
}

const MOST_GONE = 500;

export const librarySchema: z.ZodMiniType<Library> = z.object({
  stock: z.array(stockSchema),
  ledger: z.array(
    z.object({
      cut: z.string(),
      production: z.string(),
      sheet: z.int(),
      at: z.number(),
      taken: z.nullable(stockSchema),
      offcut: z.nullable(z.object({ id: z.string(), stock: stockSchema })),
    }),
  ),
  gone: z.array(stockSchema),
  offcutsMade: count,
});

export const EMPTY_LIBRARY: Library = { stock: [], ledger: [], gone: [], offcutsMade: 0 };

/** Version 1 was the list of stock alone. */
export const LIBRARY_MIGRATIONS = [(stock: unknown): unknown => ({ ...EMPTY_LIBRARY, stock })];

/** A job holds copies of the library's stock, which are known by their name, material and shape. */
export function sameGoods(a: Stock, b: Stock): boolean {
  return a.name === b.name && materialKey(a) === materialKey(b) && sameData(a.form, b.form);
}

/** Every change of the stock goes through here, so that what has gone is noted. */
export function withStock(library: Library, stock: Stock[]): Library {
  const ids = new Set(stock.map(({ id }) => id));
  const removed = library.stock.filter(({ id }) => !ids.has(id));
  const gone = [...library.gone, ...removed].filter((old) => !stock.some((item) => sameGoods(item, old)));
  return { ...library, stock, gone: gone.slice(-MOST_GONE) };
}

export function withNewItem(stock: Stock[], item: Stock): Stock[] {
  return [...stock, { ...item, id: stock.reduce((next, { id }) => Math.max(next, id + 1), 0) }];
}
