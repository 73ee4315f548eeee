<script lang="ts">
  import { Keyboard, TriangleAlert } from 'lucide';
  import { messageText } from '../../src-core/message';
  import Button from '../controls/Button.svelte';
  import Icon from '../controls/Icon.svelte';
  import type { LayoutState } from './layout-state.svelte';
  import { statusOf } from './status';

  const { shared, id }: { shared: LayoutState; id: string } = $props();
  const { words, refusal, warning, offers = [] } = $derived(statusOf(shared));
  const text = $derived(messageText(words, shared.view.unit));
</script>

<div class="row" class:refusal class:warning>
  {#if refusal || warning}<Icon icon={TriangleAlert} size={15} />{/if}
  <p {id} class="grow" role="status" aria-label="Sheet status" title={text}>{text}</p>
  {#each offers as { label, run } (label)}
    <Button onclick={() => (run(), shared.focusSheet())}>{label}</Button>
  {:else}
    <Button kind="quiet" icon={Keyboard} label="Keys for the sheet" onclick={() => (shared.dialog = 'keys')} />
  {/each}
</div>

<style>
  div {
    --control: 26px;
    flex: none;
    gap: 6px;
    height: 32px;
    padding: 0 6px 0 14px;
    border-top: 1px solid var(--border);
    color: var(--muted);
    font-size: 12.5px;
  }
  p {
    max-height: 30px;
    overflow: hidden;
    line-height: 15px;
    overflow-wrap: anywhere;
  }
  .refusal {
    background: var(--danger-soft);
    color: var(--danger);
  }
  .warning {
    background: var(--warn-soft);
    color: var(--warn);
  }
  .refusal :global(button) {
    color: var(--text);
  }
</style>
