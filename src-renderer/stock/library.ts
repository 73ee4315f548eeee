import * as z from 'zod/mini';
import { stockSchema } from '../../src-core/job/schema';
import { createStock, materialKey, type Stock } from '../../src-core/job/stock';
import type { SavedOffcut } from '../canvas/props';
import { type Nested, sameData, withAdded } from '../state/draft';
import { type Notice, notices } from '../state/notices.svelte';
import { Remembered } from '../state/remembered.svelte';
import { settings } from '../state/settings';
import { work } from '../state/work.svelte';
import { stockSize } from './describe';

/** What the shop has on its racks. A job holds copies, so that its file stands alone. */
export const library = new Remembered<Stock[]>('stock-library', z.array(stockSchema), []);

export function sameGoods(a: Stock, b: Stock): boolean {
  return (
    a.name === b.name &&
    materialKey(a) === materialKey(b) &&
    sameData(Object.entries(a.form).sort(), Object.entries(b.form).sort())
  );
}

/** Updates the count and price of stock that the library has already. `news` is shown once it is on the disk. */
export async function saveToLibrary(stock: Stock, news?: string): Promise<void> {
  const written = await library.change((old) =>
    old.some((item) => sameGoods(item, stock))
      ? old.map((item) => (sameGoods(item, stock) ? { ...stock, id: item.id } : item))
      : withAdded(old, [stock]),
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

/** A layout exported again, say in another format, is still cut only once. */
const deducted = new WeakSet<Nested['layout']>();

/** An offer to count the sheets of a layout as cut, if the library counts any of them. */
export function deduction({ job, layout }: Nested): Notice['action'] {
  const used = (item: Stock): number => {
    const ids = job.stock.filter((stock) => sameGoods(stock, item)).map(({ id }) => id);
    return layout.sheets.reduce((total, { stock, count }) => total + (ids.includes(stock) ? count : 0), 0);
  };
  const less = (item: Stock): Stock[] => {
    if (item.count === null || used(item) === 0) return [item];
    const count = Math.max(0, item.count - used(item));
    return count === 0 && item.form.kind === 'remnant' ? [] : [{ ...item, count }];
  };
  if (deducted.has(layout) || !library.value.some((item) => item.count && used(item) > 0)) return undefined;
  const run = (): Promise<boolean> => {
    deducted.add(layout);
    return library.change((old) => old.flatMap(less));
  };
  return { label: 'Deduct from library', run };
}
