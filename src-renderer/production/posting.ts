// Brings the library into line with the job's cuts, and says what that did.
import { groupBy } from '../../src-core/collections';
import type { Stock } from '../../src-core/job/stock';
import { postCuts, type Posting, withPosted } from '../../src-core/production/ledger';
import { sameGoods } from '../../src-core/production/library';
import { Queue } from '../../src-core/queue';
import { autosaveNow } from '../files/autosave.svelte';
import { notices } from '../state/notices.svelte';
import { settings } from '../state/settings';
import { dateText } from '../state/words';
import { work } from '../state/work.svelte';
import { stockSize, stockTitle } from '../stock/describe';
import { library, libraryStore } from '../stock/library';

const queue = new Queue();

export function postToLibrary(): Promise<void> {
  const { production: posted } = work;
  return queue.run(async () => {
    const sameJob = (): boolean => work.production.sheets.some((record) => posted.sheets.includes(record));
    // An earlier turn of the queue may have posted some of these already.
    const owed = (id: string): boolean => !sameJob() || work.production.unposted.includes(id);
    const production = { ...posted, unposted: posted.unposted.filter(owed) };
    if (production.unposted.length === 0) return;
    await autosaveNow();
    let postings: Posting[] = [];
    const written = await libraryStore.change((old) => {
      const after = postCuts(old, production);
      ({ postings } = after);
      return after.library;
    });
    if (!written) return;
    if (sameJob()) work.setProduction(withPosted(work.production, production));
    announce(postings);
  });
}

function announce(postings: Posting[]): void {
  const groups = [...groupBy(postings, ({ kind, entry }) => `${kind} ${entry.sheet}`).values()];
  if (groups.length === 0) return;
  const lines = groups.map((group) => WORDS[group[0].kind](group));
  const offcuts = postings.flatMap(({ kind, entry }) => (kind === 'cut' && entry.offcut ? entry.offcut.stock : []));
  const scrap = {
    label: offcuts.length > 1 ? 'Scrap the offcuts' : 'Scrap the offcut',
    run: () => library.change((old) => old.filter((item) => !offcuts.some((offcut) => sameGoods(offcut, item)))),
  };
  notices.show({
    kind: postings.some(({ offcutGone }) => offcutGone) ? 'warning' : 'done',
    text: lines.length > 1 ? 'The library now follows this job’s cuts.' : lines[0],
    details: lines.length > 1 ? lines : undefined,
    action: offcuts.length > 0 ? scrap : undefined,
    topic: 'cut',
  });
}

const WORDS: Record<Posting['kind'], (group: Posting[]) => string> = {
  cut: (group) =>
    [`${subject(group)} cut.`, offcutWords(group), stockWords(group, 'Deducted')].filter(Boolean).join(' '),
  known: (group) => `${subject(group)} cut. The library counted that on ${dateText(group[0].entry.at)}, and not again.`,
  undone: (group) =>
    [
      `${subject(group)} to cut again.`,
      stockWords(group, 'Put back'),
      ...group.flatMap(({ entry: { offcut }, offcutGone }) =>
        offcut
          ? `Offcut ${offcut.id} ${offcutGone ? 'had been used or scrapped already' : 'has left the library'}.`
          : [],
      ),
    ].join(' '),
};

function subject(group: Posting[]): string {
  const { sheet } = group[0].entry;
  if (group.length > 1) return `${group.length} copies of sheet ${sheet} are`;
  const repeated = work.sheets.some((one) => one.number === sheet && one.sheet.count > 1);
  return repeated ? `A copy of sheet ${sheet} is` : `Sheet ${sheet} is`;
}

function stockWords(group: Posting[], verb: string): string {
  const taken: Stock[] = group.flatMap(({ entry }) => entry.taken ?? []);
  if (taken.length === 0) return 'The library’s count of its stock has not changed.';
  const left = library.value.find((item) => sameGoods(item, taken[0]))?.count ?? 0;
  return `${verb} ${taken.length} × ${stockTitle(taken[0], settings.value.unit)}: the library has ${left}.`;
}

function offcutWords(group: Posting[]): string {
  const offcuts = group.flatMap(({ entry }) => entry.offcut ?? []);
  if (offcuts.length === 0) return '';
  const size = stockSize(offcuts[0].stock.form, settings.value.unit);
  const ids = offcuts.map(({ id }) => id).join(', ');
  return `Write ${ids} on the ${offcuts.length > 1 ? 'offcuts' : 'offcut'} of ${size}, now in the library.`;
}
