import { messageOf } from '../../src-core/input-error';
import { Queue } from '../../src-core/queue';
import { host } from '../state/host';
import { notices } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { work } from '../state/work.svelte';
import { currentDocument } from './job-document';

const OPEN_FILE = 'open-file';
const LEAST_PAUSE_MS = 300;
const LONGEST_PAUSE_MS = 10_000;
/** Between those, the pause is this many times as long as the autosave took. */
const PAUSE_FACTOR = 4;

const queue = new Queue();
let writing = false;
let owed = false;
/** An autosave that this page could not read is not its to clear. */
let written = false;

/** The open job came from an autosave, so it is unsaved, and the autosave is now this page's to clear. */
export function adoptAutosave(): void {
  [work.saved, written] = [null, true];
}

/** Of the job's file. Empty or null if there was none. */
export function handleBeforeReload(): string | null {
  return sessionStorage.getItem(OPEN_FILE);
}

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
    const pause = Math.min(LONGEST_PAUSE_MS, Math.max(LEAST_PAUSE_MS, PAUSE_FACTOR * (performance.now() - start)));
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
