import type { Stock } from '../../src-core/job/stock';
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
