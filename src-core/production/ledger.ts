// A job notes each cut as unposted and is stored. Then the library is brought into line, and the note is dropped.
// Posting the same cut again changes nothing, so a crash at any point between these steps loses and doubles nothing.
import { cleanOffcut, offcutRemnant } from '../job/offcut';
import { createStock, sheetMaterial, type Stock } from '../job/stock';
import { copiesToCut, markCut } from './cuts';
import { type LedgerEntry, type Library, sameGoods, withNewItem, withStock } from './library';
import { type Cut, type JobState, type Production, recordOf, type SheetRecord } from './production';

export interface Posting {
  /** 'known' is a cut that the library had counted already. */
  kind: 'cut' | 'known' | 'undone';
  entry: LedgerEntry;
  /** Of an undone cut: its offcut had left the library, so it could not be taken back. */
  offcutGone?: boolean;
}

export function postCuts(library: Library, production: Production): { library: Library; postings: Posting[] } {
  const postings: Posting[] = [];
  for (const id of production.unposted) {
    const cut = production.cuts.find((one) => one.id === id);
    const entry = library.ledger.find((one) => one.cut === id);
    if (cut && entry) postings.push({ kind: 'known', entry });
    else if (cut) {
      library = withCut(library, production, cut);
      postings.push({ kind: 'cut', entry: library.ledger[library.ledger.length - 1] });
    } else if (entry) {
      postings.push({ kind: 'undone', entry, offcutGone: !!entry.offcut && !holds(library, entry.offcut.stock) });
      library = withoutCut(library, entry);
    }
  }
  return { library, postings };
}

/** `posted` is the production that the library was given. A cut made or undone since then stays noted. */
export function withPosted(production: Production, posted: Production): Production {
  const isCut = ({ cuts }: Production, id: string): boolean => cuts.some((cut) => cut.id === id);
  const done = (id: string): boolean => posted.unposted.includes(id) && isCut(posted, id) === isCut(production, id);
  return { ...production, unposted: production.unposted.filter((id) => !done(id)) };
}

/** Cuts of this job that the library has and the job has not, as when the job was closed without saving. */
export function cutsLostFromJob({ ledger }: Library, { id, cuts, unposted }: Production): LedgerEntry[] {
  const known = new Set([...cuts.map((cut) => cut.id), ...unposted]);
  return ledger.filter((entry) => entry.production === id && !known.has(entry.cut));
}

/** Marks the lost cuts whose sheets this copy of the job has, just as they were cut. */
export function withLostCuts(state: JobState, library: Library): JobState {
  return cutsLostFromJob(library, state.production).reduce((before, { cut, sheet, at }) => {
    if (copiesToCut(before, sheet) < 1) return before;
    const after = markCut(before, sheet, 1, at);
    const production = { ...after.production, unposted: before.production.unposted };
    return production.cuts.at(-1)?.id === cut ? { ...after, production } : before;
  }, state);
}

/** A job has paid for the whole of each sheet that it cut, so its own offcut costs it nothing, even by weight. */
export function pricedForJob({ ledger }: Library, { id }: Production, stock: Stock): Stock {
  const isOwn = ledger.some(({ production, offcut }) => production === id && offcut && sameGoods(offcut.stock, stock));
  return isOwn ? { ...stock, cost: 0 } : stock;
}

function holds({ stock }: Library, goods: Stock): boolean {
  return stock.some((item) => sameGoods(item, goods) && item.count !== 0);
}

function withCut(library: Library, production: Production, cut: Cut): Library {
  const record = recordOf(production, cut.sheet);
  const [used] = record.job.stock;
  const item = used.form.kind === 'roll' ? undefined : library.stock.find((one) => sameGoods(one, used) && one.count);
  const id = `OC-${library.offcutsMade + 1}`;
  const stock = offcutStock(record, id);
  const rest = withStock(library, item ? withOneFewer(library.stock, item) : library.stock);
  const entry = { cut: cut.id, production: production.id, sheet: cut.sheet, at: cut.at, taken: item ?? null };
  return {
    ...(stock ? withStock(rest, withNewItem(rest.stock, stock)) : rest),
    ledger: [...library.ledger, { ...entry, offcut: stock && { id, stock } }],
    offcutsMade: library.offcutsMade + (stock ? 1 : 0),
  };
}

function withoutCut(library: Library, entry: LedgerEntry): Library {
  const { taken, offcut } = entry;
  const others = library.stock.filter((item) => !offcut || !sameGoods(item, offcut.stock));
  const rest = withStock(library, others);
  const ledger = library.ledger.filter((one) => one !== entry);
  return { ...(taken ? withStock(rest, withOneMore(rest.stock, taken)) : rest), ledger };
}

/** A remnant that is used up leaves the library. A sheet size stays, to be restocked. */
function withOneFewer(stock: Stock[], item: Stock): Stock[] {
  const count = (item.count ?? 0) - 1;
  const after = count === 0 && item.form.kind === 'remnant' ? [] : [{ ...item, count }];
  return stock.flatMap((one) => (one === item ? after : one));
}

function withOneMore(stock: Stock[], goods: Stock): Stock[] {
  const item = stock.find((one) => sameGoods(one, goods));
  if (!item) return withNewItem(stock, { ...goods, count: 1 });
  return stock.map((one) => (one === item && one.count !== null ? { ...one, count: one.count + 1 } : one));
}

function offcutStock({ job, sheet }: SheetRecord, id: string): Stock | null {
  const offcut = cleanOffcut(job, sheet);
  if (!offcut) return null;
  const [from] = job.stock;
  // The job bears the price of the whole sheet. With no price at all, the next job could show no material cost.
  const cost = from.cost === null ? null : 0;
  const name = job.name ? `Offcut ${id} of ${job.name}` : `Offcut ${id}`;
  const shape = offcutRemnant(offcut);
  return createStock(0, { kind: 'remnant', shape }, { name, cost, ...sheetMaterial(from, job.parts[0]) });
}
