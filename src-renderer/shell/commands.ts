// What the buttons, the keys and the desktop's menu bar can ask for.
import type { MenuCommand } from '../../src-core/bridge';
import { fieldsAreValid } from '../controls/field';
import { browseForJob, newJob, repeatJob, saveJob } from '../files/job-files';
import { imports } from '../importing/imports.svelte';
import { search } from '../nesting/search.svelte';
import { nest } from '../production/start-search';
import { COPY_DIAGNOSTICS, notices, showError, showFileError } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { work } from '../state/work.svelte';
import { type LayoutTask, obstacleTo } from './layout-task';
import LayoutDialog from './LayoutDialog.svelte';

interface Command {
  label: string;
  keys?: string;
  run: () => unknown;
}

function showForLayout(task: LayoutTask): void {
  if (!fieldsAreValid()) return;
  const obstacle = obstacleTo(task);
  if (obstacle)
    notices.show({ kind: 'warning', text: obstacle, topic: 'export', holds: () => obstacleTo(task) === obstacle });
  else view.showDialog(LayoutDialog, { task });
}

function stepHistory(way: 'undo' | 'redo'): void {
  search.abandon();
  work.history[way]();
}

export const COMMANDS: Record<MenuCommand, Command> = {
  'new-job': { label: 'New job', run: newJob },
  'open-job': { label: 'Open…', keys: 'Ctrl+O', run: browseForJob },
  'save-job': { label: 'Save', keys: 'Ctrl+S', run: () => fieldsAreValid() && saveJob() },
  'save-job-as': { label: 'Save as…', keys: 'Ctrl+Shift+S', run: () => fieldsAreValid() && saveJob({ asCopy: true }) },
  'repeat-job': { label: 'Repeat this job', run: () => fieldsAreValid() && repeatJob() },
  'add-files': { label: 'Add files…', keys: 'Ctrl+I', run: () => imports.pick('parts') },
  'add-folder': { label: 'Add a folder…', run: () => imports.pick('folder') },
  'nest-or-stop': {
    label: 'Nest or stop',
    keys: 'Ctrl+Enter',
    run: () => (search.active && !search.stopping ? search.stop() : fieldsAreValid() && nest()),
  },
  export: { label: 'Export…', keys: 'Ctrl+E', run: () => showForLayout('export') },
  report: { label: 'Report…', keys: 'Ctrl+P', run: () => showForLayout('report') },
  undo: { label: 'Undo', keys: 'Ctrl+Z', run: () => stepHistory('undo') },
  redo: { label: 'Redo', keys: 'Ctrl+Y', run: () => stepHistory('redo') },
  'copy-diagnostics': COPY_DIAGNOSTICS,
};

const FILE_COMMANDS: MenuCommand[] = ['new-job', 'open-job', 'save-job', 'save-job-as', 'repeat-job'];

/** An open dialog keeps the job from changing under it. Saving is always safe, and closing the window may need it. */
export async function runCommand(name: MenuCommand): Promise<void> {
  if (document.querySelector('dialog[open]') && name !== 'save-job') return;
  await (async () => COMMANDS[name].run())().catch(FILE_COMMANDS.includes(name) ? showFileError : showError);
}
