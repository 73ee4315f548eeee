// Brings the library into line with the job's cuts, and says what that did.
import { groupBy } from '../../src-core/collections';
import { counted } from '../../src-core/counted';
import type { Stock } from '../../src-core/job/stock';
import { cutsLostFromJob, postCuts, type Posting, withLostCuts, withPosted } from '../../src-core/production/ledger';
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

/** For a job that has just been opened or recovered. */
export async function catchUpWithLibrary(): Promise<void> {
  await library.load();
  await postToLibrary();
  restoreLostCuts();
  const lost = (): ReturnType<typeof cutsLostFromJob> => cutsLostFromJob(libraryStore.value, work.production);
  if (lost().length === 0) return;
  notices.show({
    kind: 'warning',
    text: 'Other sheets of this job were cut after this file was saved. Open its latest file, or their parts will be cut twice.',
    details: lost().map(({ sheet, at }) => `Sheet ${sheet}, on ${dateText(at)}`),
    topic: 'lost-cuts',
    holds: () => lost().length > 0,
  });
}

function restoreLostCuts(): void {
  const { production } = withLostCuts(work.state, libraryStore.value);
  const restored = production.cuts.slice(work.production.cuts.length);
  if (restored.length === 0) return;
  work.setProduction(production);
  notices.show({
    kind: 'warning',
    text: `${counted(restored.length, 'sheet')} marked cut after this file was saved now ${restored.length > 1 ? 'count' : 'counts'} as cut here too.`,
    details: restored.map(({ sheet, at }) => `Sheet ${sheet}, on ${dateText(at)}`),
    topic: 'restored-cuts',
    holds: () => work.dirty && work.production.id === production.id,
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
    text: lines.length > 1 ? 'The library now counts this job’s cut sheets.' : lines[0],
    details: lines.length > 1 ? lines : undefined,
    action: offcuts.length > 0 ? scrap : undefined,
    topic: 'cut',
  });
}

const WORDS: Record<Posting['kind'], (group: Posting[]) => string> = {
  cut: (group) => [`${subject(group)} cut.`, stockWords(group, 'Deducted'), offcutWords(group)].join(' ').trim(),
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
  return group.length === 1 ? `Sheet ${sheet} is` : `${group.length} copies of sheet ${sheet} are`;
}

function stockWords(group: Posting[], verb: string): string {
  const taken: Stock[] = group.flatMap(({ entry }) => entry.taken ?? []);
  if (taken.length === 0) return 'The library has no count of its stock to change.';
  const left = library.value.find((item) => sameGoods(item, taken[0]))?.count ?? 0;
  return `${verb} ${taken.length} × ${stockTitle(taken[0], settings.value.unit)}: the library has ${left}.`;
}

function offcutWords(group: Posting[]): string {
  const offcuts = group.flatMap(({ entry }) => entry.offcut ?? []);
  if (offcuts.length === 0) return '';
  const size = stockSize(offcuts[0].stock.form, settings.value.unit);
  const ids = offcuts.map(({ id }) => id).join(', ');
  return `Added ${counted(offcuts.length, 'offcut')} of ${size}: write ${ids} on ${offcuts.length > 1 ? 'them' : 'it'}.`;
}
