import { background } from '../background/background';
import { catchUp } from '../production/catch-up';
import { host } from '../state/host';
import { notices } from '../state/notices.svelte';
import { dateText } from '../state/words';
import { work } from '../state/work.svelte';
import { adoptAutosave, handleBeforeReload } from './autosave.svelte';
import { showSavedJob } from './job-document';

/** Brings back unsaved work, or the saved job that was open before the page was reloaded. */
export async function recoverWork(): Promise<void> {
  const autosave = await host.recoverAutosave();
  const handle = handleBeforeReload();
  const document = autosave ?? (handle ? await host.openRecent(handle).catch(() => null) : null);
  if (!document) return;
  showSavedJob(await background.run('readJobFile', document.name, document.text), document);
  if (autosave) adoptAutosave();
  await catchUp();
  if (!autosave?.fromEarlierRun) return;
  const when = dateText(autosave.savedAt);
  const text = `Your unsaved job was recovered, as it was on ${when}.`;
  notices.show({ kind: 'warning', text, topic: 'file', holds: () => work.dirty });
}
