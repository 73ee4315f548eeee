import { createStock, type Stock } from '../../src-core/job/stock';
import {
  EMPTY_LIBRARY,
  type Library,
  LIBRARY_MIGRATIONS,
  librarySchema,
  sameGoods,
  withNewItem,
  withStock,
} from '../../src-core/production/library';
import { notices } from '../state/notices.svelte';
import { Remembered } from '../state/remembered.svelte';
import type { SavedOffcut } from '../canvas/props';
import { settings } from '../state/settings';
import { work } from '../state/work.svelte';
import { stockSize } from './describe';

export { sameGoods };

/** The stock and its ledger are one file, so that they change together or not at all. */
export const libraryStore = new Remembered<Library>('stock-library', librarySchema, EMPTY_LIBRARY, LIBRARY_MIGRATIONS);

/** What the shop has on its racks. A job holds copies, so that its file stands alone. */
export const library = {
  get value(): Stock[] {
    return libraryStore.value.stock;
  },
  load: (): Promise<void> => libraryStore.load(),
  change: (edit: (old: Stock[]) => Stock[]): Promise<boolean> =>
    libraryStore.change((old) => withStock(old, edit(old.stock))),
};

/** Updates the count and price of stock that the library has already. `news` is shown once it is on the disk. */
export async function saveToLibrary(stock: Stock, news?: string): Promise<void> {
  const written = await library.change((old) =>
    old.some((item) => sameGoods(item, stock))
      ? old.map((item) => (sameGoods(item, stock) ? { ...stock, id: item.id } : item))
      : withNewItem(old, stock),
  );
  if (written && news) notices.show({ kind: 'done', text: news });
}

export function saveRemnant({ shape, from: { material, thickness, cost }, count }: SavedOffcut): void {
  const name = `Offcut of ${work.title}`;
  // This job bears the price of the whole sheet. With no price at all, the next job could show no material cost.
  const price = cost === null ? null : 0;
  const remnant = createStock(0, { kind: 'remnant', shape }, { name, material, thickness, count, cost: price });
  const size = stockSize(remnant.form, settings.value.unit);
  const what = count === 1 ? `The offcut, ${size}, is` : `${count} offcuts of ${size} are`;
  void saveToLibrary(remnant, `${what} in your library, under Add stock.`);
}
