<script lang="ts">
  import { Copy } from 'lucide';
  import { KEY_HELP } from '../canvas/keys';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Fold from '../controls/Fold.svelte';
  import { host } from '../state/host';
  import { COPY_DIAGNOSTICS } from '../state/notices.svelte';
  import { view } from '../state/view.svelte';
  import { COMMANDS } from './commands';

  const keysText = (keys: string): string => (host.info.platform === 'darwin' ? keys.replace('Ctrl+', '⌘') : keys);
  const STEPS = [
    [
      'Add parts.',
      'Drop DXF, SVG or DWG drawings or a part list, and type the quantities. Click a part for its material, rotation and order.',
    ],
    ['Set the stock.', 'Type the sheet size, or pick from your library. Spacing should cover the kerf.'],
    ['Nest.', 'The layout improves as you watch. Stop at any time, and the best one stays.'],
    ['Adjust, if you like.', 'Drag parts on the sheet. Locked parts stay put when you nest again.'],
    ['Export.', 'One DXF for each different sheet, checked for overlap, spacing and quantity.'],
    ['Mark what is cut.', 'A cut sheet never changes. After a change, the main button places only what is missing.'],
  ];
  const KEYS = [
    ...Object.values(COMMANDS).flatMap(({ label, keys }) => (keys ? [[label.replace('…', ''), keysText(keys)]] : [])),
    ['Next panel', 'F6'],
    ['Select several parts', keysText('Shift, Ctrl+A')],
  ];

  function copyDiagnostics(): Promise<void> {
    view.closeDialog();
    return COPY_DIAGNOSTICS.run();
  }
</script>

{#snippet keyList(rows: string[][])}
  <dl>
    {#each rows as [action, keys] (action)}
      <div class="row">
        <dt class="grow">{action}</dt>
        <dd><kbd class="small">{keys}</kbd></dd>
      </div>
    {/each}
  </dl>
{/snippet}

<Dialog title="Help" width={760} onclose={view.closeDialog}>
  <div class="halves">
    <ol class="stack">
      {#each STEPS as [title, text] (title)}<li><strong>{title}</strong><br />{text}</li>{/each}
    </ol>
    {@render keyList(KEYS)}
  </div>
  <Fold title="Keys for the sheet">{@render keyList(KEY_HELP.map(([keys, action]) => [action, keysText(keys)]))}</Fold>
  {#snippet footer()}
    <span class="grow muted">Nestwright {host.info.version}</span>
    <Button icon={Copy} onclick={copyDiagnostics}>{COPY_DIAGNOSTICS.label}</Button>
  {/snippet}
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template-columns: 1fr 270px;
    gap: 36px;
  }
  ol {
    padding-left: 20px;
    list-style: decimal;
  }
  .row {
    min-height: 29px;
  }
  kbd {
    padding: 2px 7px;
    border: 1px solid var(--border);
    border-radius: 4px;
    background: var(--raised);
    font-family: inherit;
  }
</style>
