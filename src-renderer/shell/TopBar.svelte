<script lang="ts">
  import {
    CircleHelp,
    CopyPlus,
    Download,
    File,
    FolderOpen,
    Moon,
    Printer,
    Redo2,
    Save,
    SaveAll,
    Sun,
    Undo2,
  } from 'lucide';
  import Button from '../controls/Button.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import TextField from '../controls/TextField.svelte';
  import { changeUnit } from '../files/new-job';
  import OpenDialog from '../files/OpenDialog.svelte';
  import { verdict } from '../nesting/verdict.svelte';
  import { changeSettings, settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import logo from '../theme/logo.svg';
  import { runCommand } from './commands';
  import HelpDialog from './HelpDialog.svelte';
  import { currentTheme } from './theme';

  const UNITS = [
    ['mm', 'mm'],
    ['in', 'inch'],
  ] as const;
  const otherTheme = $derived(currentTheme() === 'dark' ? 'light' : 'dark');
</script>

<header class="row" tabindex="-1" data-panel>
  <img src={logo} alt="" width="26" height="26" />
  <h1>Nestwright</h1>
  <Button kind="quiet" icon={File} title="New job" onclick={() => runCommand('new-job')}>
    <span class="word">New</span>
  </Button>
  <Button kind="quiet" icon={FolderOpen} title="Open a job" onclick={() => view.showDialog(OpenDialog)}>
    <span class="word">Open</span>
  </Button>
  <Button kind="quiet" icon={Save} title="Save" onclick={() => runCommand('save-job')}>
    <span class="word">Save</span>
  </Button>
  <Button kind="quiet" icon={SaveAll} title="Save as another file" onclick={() => runCommand('save-job-as')}>
    <span class="word">Save as</span>
  </Button>
  <Button
    kind="quiet"
    icon={CopyPlus}
    label="Repeat this job"
    disabled={work.job.parts.length === 0}
    onclick={() => runCommand('repeat-job')}
  >
    <span class="word">Repeat</span>
  </Button>
  <hr />
  <Button kind="quiet" icon={Undo2} label="Undo" disabled={!work.history.canUndo} onclick={() => runCommand('undo')} />
  <Button kind="quiet" icon={Redo2} label="Redo" disabled={!work.history.canRedo} onclick={() => runCommand('redo')} />
  <hr />
  <div class="name" onfocusin={() => (view.naming = true)} onfocusout={() => (view.naming = false)}>
    <TextField
      bare
      label="Job name"
      title="Job name"
      placeholder={work.title}
      value={work.job.name}
      oncommit={(name) => work.edit({ name: name.trim() })}
    />
  </div>
  <span class="state grow muted small clip">{work.dirty ? 'Not saved' : work.file ? 'Saved' : ''}</span>
  <Segmented label="Unit" value={settings.value.unit} options={UNITS} onchange={changeUnit} />
  <Button
    kind="quiet"
    icon={otherTheme === 'dark' ? Moon : Sun}
    label="Switch to the {otherTheme} theme"
    onclick={() => changeSettings({ theme: otherTheme })}
  />
  <Button kind="quiet" icon={CircleHelp} label="Help" onclick={() => view.showDialog(HelpDialog)} />
  <hr />
  <div title={verdict.obstacle}>
    <Button icon={Printer} disabled={!!verdict.obstacle} onclick={() => runCommand('report')}>Report</Button>
  </div>
  <div class="export" title={verdict.exportObstacle}>
    <Button
      kind={verdict.exportObstacle ? 'plain' : 'primary'}
      icon={Download}
      disabled={!!verdict.exportObstacle}
      onclick={() => runCommand('export')}
    >
      Export DXF
    </Button>
  </div>
</header>

<style>
  header {
    flex: none;
    gap: 2px;
    height: calc(var(--control) + 14px);
    padding: 0 14px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  header > :global(.quiet:not(.square)) {
    padding: 0 8px;
  }
  h1 {
    margin: 0 10px 0 6px;
    font-size: 16px;
    letter-spacing: -0.01em;
  }
  hr {
    height: 22px;
    margin: 0 6px;
    border: 0;
    border-left: 1px solid var(--border);
  }
  .name {
    flex: 0 1 240px;
    min-width: 90px;
    font-weight: 600;
  }
  .name :global(input:not(:hover, :focus)) {
    border-color: var(--border);
  }
  div:has(> :global(button)) {
    display: flex;
  }
  .export {
    margin-left: 4px;
  }
  .state {
    min-width: 60px;
    margin-left: 6px;
  }
  @media (max-width: 1340px) {
    h1 {
      width: 0;
      margin: 0 4px;
      overflow: hidden;
    }
  }
  @media (max-width: 1200px) {
    .word {
      position: absolute;
      clip-path: inset(50%);
    }
    header > :global(.quiet:not(.square)) {
      padding: 0 5px;
    }
    hr {
      margin: 0 2px;
    }
  }
</style>
