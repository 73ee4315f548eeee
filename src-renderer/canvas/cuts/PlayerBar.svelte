<script lang="ts">
  import { Pause, Play } from 'lucide';
  import Button from '../../controls/Button.svelte';
  import type { LayoutState } from '../layout-state.svelte';
  import ToolBar from '../ToolBar.svelte';

  const { shared }: { shared: LayoutState } = $props();
  const { player } = $derived(shared);
  const { playing, step, total } = $derived(player);
</script>

<ToolBar name="Cutting order" onclose={() => shared.closeTool()}>
  <Button icon={playing ? Pause : Play} label={playing ? 'Pause' : 'Play'} onclick={() => player.toggle()} />
  <input
    class="grow"
    type="range"
    aria-label="Cuts made"
    min="0"
    max={total}
    value={step}
    disabled={total === 0}
    oninput={({ currentTarget }) => player.seek(currentTarget.valueAsNumber)}
  />
  <span class="numeric small" style:min-width="{2 * String(total).length + 3}ch">{step} of {total}</span>
</ToolBar>

<style>
  input {
    height: 24px;
    margin: 0;
    accent-color: var(--accent);
  }
  span {
    text-align: right;
  }
</style>
