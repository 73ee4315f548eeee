import type { JobDocument } from '../../src-core/bridge';
import { repeatedJob } from '../../src-core/production/edits';
import { hasExportsOrCuts, type JobState } from '../../src-core/production/production';
import { Queue } from '../../src-core/queue';
import { background } from '../background/background';
import { imports } from '../importing/imports.svelte';
import { search } from '../nesting/search.svelte';
import { catchUp } from '../production/catch-up';
import { stockCheck } from '../production/stock-check.svelte';
import { host } from '../state/host';
import { notices } from '../state/notices.svelte';
import { type SaveAnswer, view } from '../state/view.svelte';
import { work } from '../state/work.svelte';
import { library } from '../stock/library';
import { discardAutosave } from './autosave.svelte';
import { currentDocument, showSavedJob } from './job-document';
import { openEmptyJob } from './new-job';
import NewOrderQuestion from './NewOrderQuestion.svelte';

const saves = new Queue();

/** False if the operator cancelled. */
export function saveJob({ asCopy = false } = {}): Promise<boolean> {
  return saves.run(() => save(asCopy));
}

async function save(asCopy: boolean): Promise<boolean> {
  const { file: old } = work;
  const forks = old !== null && (asCopy || work.renamed);
  if (forks && hasExportsOrCuts(work.production) && !(await askIfNewOrder())) return false;
  const { state } = work;
  // The library counts the cuts of each id. Two files of one order share theirs, so that no sheet is counted twice.
  const isNewJob = forks && !hasExportsOrCuts(state.production);
  const production = isNewJob ? { ...state.production, id: crypto.randomUUID() } : state.production;
  const document = await currentDocument(production);
  const file = await host.saveJob(asCopy ? { ...document, handle: null } : document);
  if (!file) return false;
  await discardAutosave();
  if (work.production === state.production) work.setProduction(production);
  work.file = { ...file, jobName: state.job.name };
  work.saved = { ...state, production };
  const where = host.info.can.saveInPlace ? '' : ' to your downloads and recent jobs';
  const kept = forks && old.handle !== file.handle && old.name !== file.name ? ` ${old.name} is as it was.` : '';
  notices.show({ kind: 'done', text: `Saved ${file.name}${where}.${kept}`, topic: 'file' });
  return true;
}

/** False if the operator cancelled. */
async function askIfNewOrder(): Promise<boolean> {
  const answer = await new Promise((onanswer) => view.showDialog(NewOrderQuestion, { onanswer }));
  if (answer === 'new') {
    endActivity();
    openUnsaved(repeatOfJob());
  }
  return answer !== 'cancel';
}

function openUnsaved(state: JobState): void {
  work.open(state, null);
  work.saved = null;
}

/** Asks about unsaved work and ends what is under way. False if the operator would rather stay. */
export async function leaveJob(): Promise<boolean> {
  // A save that ended later would give its file to the next job.
  await saves.run(() => undefined);
  if (work.dirty) {
    view.answerSave?.('cancel');
    const answer = await new Promise<SaveAnswer>((resolve) => (view.answerSave = resolve));
    if (answer === 'cancel' || (answer === 'save' && !(await saveJob()))) return false;
    await discardAutosave();
    work.saved = work.state;
  }
  endActivity();
  return true;
}

function endActivity(): void {
  search.abandon();
  imports.forget();
  stockCheck.forget();
  notices.clear('nest', 'file', 'export', 'cut');
  view.closeDialog();
}

export async function newJob(): Promise<void> {
  if (await leaveJob()) openEmptyJob();
}

/** Opens a new job with the same parts, stock and settings. */
export async function repeatJob(): Promise<void> {
  const repeated = repeatOfJob();
  // The edits of a renamed job were meant for the new one, so only exports and cuts could be lost.
  if (work.renamed && work.production === work.saved?.production) work.saved = work.state;
  if (!(await leaveJob())) return;
  openUnsaved(repeated);
  await library.load();
  notices.show({ kind: 'done', text: `“${work.title}” is a new job, with nothing nested or cut.`, topic: 'file' });
}

/** The name stays only if it is a new one already. */
function repeatOfJob(): JobState {
  return repeatedJob(work.state, work.renamed ? work.job.name : nextName(work.title), crypto.randomUUID());
}

function nextName(name: string): string {
  const [, stem = name, count = '1'] = /^(.*) \((\d+)\)$/.exec(name) ?? [];
  return `${stem} (${Number(count) + 1})`;
}

/** The file is read first, so that a damaged one costs the operator nothing. */
export async function openDocument(document: JobDocument | null): Promise<void> {
  if (!document) return;
  const saved = await background.run('readJobFile', document.name, document.text);
  if (!(await leaveJob())) return;
  showSavedJob(saved, await host.rememberJob(document).catch(() => document));
  await catchUp();
}

export async function browseForJob(): Promise<void> {
  await openDocument(await host.openJob());
}
