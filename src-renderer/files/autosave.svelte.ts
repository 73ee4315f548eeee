import { messageOf } from '../../src-core/input-error';
import { Queue } from '../../src-core/queue';
import { background } from '../background/background';
import { catchUp } from '../production/catch-up';
import { host } from '../state/host';
import { notices } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { dateText } from '../state/words';
import { work } from '../state/work.svelte';
import { currentDocument, showSavedJob } from './job-document';

const OPEN_FILE = 'open-file';
const LEAST_PAUSE_MS = 300;

/** Brings back unsaved work, or the saved job that was open before the page was reloaded. */
export async function recoverWork(): Promise<void> {
  const autosave = await host.recoverAutosave();
  const handle = sessionStorage.getItem(OPEN_FILE);
  const document = autosave ?? (handle ? await host.openRecent(handle).catch(() => null) : null);
  if (!document) return;
  showSavedJob(await background.run('readJobFile', document.name, document.text), document);
  if (autosave) [work.saved, written] = [null, true];
  await catchUp();
  if (!autosave?.fromEarlierRun) return;
  const when = dateText(autosave.savedAt);
  const text = `Your unsaved job was recovered, as it was on ${when}.`;
  notices.show({ kind: 'warning', text, topic: 'file', holds: () => work.dirty });
}

const queue = new Queue();
let writing = false;
let owed = false;
/** An autosave that this page could not read is not its to clear. */
let written = false;

async function write(): Promise<void> {
  const document = work.dirty ? await currentDocument() : null;
  // The job may have been saved meanwhile.
  if (!document || !work.dirty) return;
  written = true;
  await host.writeAutosave(document);
  notices.clear('autosave');
}

function complain(error: unknown): void {
  const text = `Autosave is not working, so save the job yourself. ${messageOf(error)}`;
  if (!view.disconnected) notices.show({ kind: 'error', text, topic: 'autosave' });
}

/** Wait for it before calling work saved or dropped: an autosave left behind would come back in its place. */
export function discardAutosave(): Promise<void> {
  return queue.run(() => (written ? host.clearAutosave() : undefined)).catch(complain);
}

export function autosaveNow(): Promise<void> {
  return queue.run(write).catch(complain);
}

/** Writes at once, then rests for longer the larger the job, so that autosaving never takes much of the machine. */
async function writeSoon(): Promise<void> {
  owed = true;
  if (writing) return;
  writing = true;
  while (owed) {
    owed = false;
    const start = performance.now();
    await autosaveNow();
    const pause = Math.min(10_000, Math.max(LEAST_PAUSE_MS, 4 * (performance.now() - start)));
    await new Promise((resolve) => setTimeout(resolve, pause));
  }
  writing = false;
}

export function keepAutosaving(): void {
  $effect(() => {
    void [work.state, work.saved];
    void (work.dirty ? writeSoon() : discardAutosave());
  });
  $effect(() => sessionStorage.setItem(OPEN_FILE, work.file?.handle ?? ''));
}
