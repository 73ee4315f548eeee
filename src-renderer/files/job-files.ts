import type { JobDocument } from '../../src-core/bridge';
import { background } from '../background/background';
import { imports } from '../importing/imports.svelte';
import { search } from '../nesting/search.svelte';
import { catchUpWithLibrary } from '../production/posting';
import { stockCheck } from '../production/stock-check.svelte';
import { host } from '../state/host';
import { notices } from '../state/notices.svelte';
import { type SaveAnswer, view } from '../state/view.svelte';
import { work } from '../state/work.svelte';
import { discardAutosave } from './autosave.svelte';
import { currentDocument, showSavedJob } from './job-document';
import { openEmptyJob } from './new-job';

/** False if the operator cancelled. */
export async function saveJob({ asCopy = false } = {}): Promise<boolean> {
  const { state } = work;
  const document = await currentDocument();
  const file = await host.saveJob(asCopy ? { ...document, handle: null } : document);
  if (!file) return false;
  await discardAutosave();
  work.file = file;
  work.saved = state;
  const where = host.info.can.saveInPlace ? '' : ' to your downloads and recent jobs';
  notices.show({ kind: 'done', text: `Saved ${file.name}${where}.`, topic: 'file' });
  return true;
}

/** Asks about unsaved work and ends what is under way. False if the operator would rather stay. */
export async function leaveJob(): Promise<boolean> {
  if (work.dirty) {
    view.answerSave?.('cancel');
    const answer = await new Promise<SaveAnswer>((resolve) => (view.answerSave = resolve));
    if (answer === 'cancel' || (answer === 'save' && !(await saveJob()))) return false;
    await discardAutosave();
    work.saved = work.state;
  }
  search.abandon();
  imports.forget();
  stockCheck.forget();
  notices.clear('nest', 'file', 'export', 'cut');
  view.closeDialog();
  return true;
}

export async function newJob(): Promise<void> {
  if (await leaveJob()) openEmptyJob();
}

/** The file is read first, so that a damaged one costs the operator nothing. */
export async function openDocument(document: JobDocument | null): Promise<void> {
  if (!document) return;
  const saved = await background.run('readJobFile', document.name, document.text);
  if (!(await leaveJob())) return;
  showSavedJob(saved, await host.rememberJob(document).catch(() => document));
  await catchUpWithLibrary();
}

export async function browseForJob(): Promise<void> {
  await openDocument(await host.openJob());
}
