import type { HostEvent, MenuCommand } from '../../src-core/bridge';
import { background, reader } from '../background/background';
import { openEmptyJob } from '../files/new-job';
import { receiveFiles } from '../files/receive';
import { recoverWork } from '../files/recover-work';
import { layerRoles } from '../importing/layer-roles';
import { machineStore } from '../machine/machine-store';
import { deliver, failRuns } from '../nesting/runs';
import { search } from '../nesting/search.svelte';
import { connectHost, host } from '../state/host';
import { notices, showError } from '../state/notices.svelte';
import { settings } from '../state/settings';
import { view } from '../state/view.svelte';
import { library } from '../stock/library';
import { materialStore } from '../stock/material-store';
import { runCommand } from './commands';

async function obey(command: MenuCommand): Promise<void> {
  await runCommand(command);
  if (command === 'save-job') await host.saveCommandEnded();
}

function hear(event: HostEvent): void {
  if (event.type === 'nest') deliver(event.run, event.event);
  else if (event.type === 'command') void obey(event.command);
  else if (event.type === 'files') void receiveFiles(event);
  else if (event.type === 'notice') notices.show({ kind: 'warning', text: event.message });
  else {
    view.disconnected = event.message;
    failRuns(event.message);
  }
}

/** A canvas does not paint its text again when a font arrives. Without it, the window still works in another. */
async function loadFont(): Promise<void> {
  await document.fonts.load(`1em ${getComputedStyle(document.body).fontFamily}`).catch(() => undefined);
}

/** Brings back everything that the host remembers, before the window is shown. */
export async function start(): Promise<void> {
  // Loaded now, the workers can still save and export if the host goes away.
  for (const worker of [background, reader]) worker.start();
  await Promise.all([connectHost(), loadFont()]);
  addEventListener('unhandledrejection', ({ reason }) => showError(reason));
  addEventListener('error', ({ error }) => error && showError(error));
  await Promise.all([settings, library, layerRoles, materialStore, machineStore].map((store) => store.load()));
  openEmptyJob();
  await recoverWork().catch(showError);
  const running = await host.currentNest();
  if (running) search.resume(running);
  host.onEvent(hear);
}
