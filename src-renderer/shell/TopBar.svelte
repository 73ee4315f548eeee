<script lang="ts">
  import { CircleHelp, Download, File, FolderOpen, Moon, Printer, Redo2, Save, Sun, Undo2 } from 'lucide';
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
  <Button kind="quiet" icon={File} onclick={() => runCommand('new-job')}>New</Button>
  <Button kind="quiet" icon={FolderOpen} onclick={() => view.showDialog(OpenDialog)}>Open</Button>
  <Button kind="quiet" icon={Save} onclick={() => runCommand('save-job')}>Save</Button>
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
  <div class="row" title={verdict.obstacle}>
    <Button icon={Printer} disabled={!!verdict.obstacle} onclick={() => runCommand('report')}>Report</Button>
    <Button
      kind={verdict.obstacle ? 'plain' : 'primary'}
      icon={Download}
      disabled={!!verdict.obstacle}
      onclick={() => runCommand('export')}
    >
      Export DXF
    </Button>
  </div>
</header>

<style>
  header {
    grid-column: 1 / -1;
    gap: 3px;
    padding: 0 14px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  h1 {
    margin: 0 14px 0 6px;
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
  .state {
    margin-left: 6px;
  }
  @media (max-width: 1150px) {
    h1 {
      width: 0;
      margin: 0 4px;
      overflow: hidden;
    }
  }
</style>
