<!-- The bar of a tool, under the sheet so that it hides nothing. Escape closes it. -->
<script lang="ts">
  import { X } from 'lucide';
  import type { Snippet } from 'svelte';
  import Button from '../controls/Button.svelte';

  const { name, onclose, children }: { name: string; onclose: () => void; children: Snippet } = $props();

  function takeFocus(bar: HTMLElement): void {
    bar.querySelector<HTMLElement>('input, button')?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    // A field takes the first Escape, to drop what was typed in it.
    if (event.key === 'Escape' && !event.defaultPrevented) onclose();
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
<div class="bar row" role="group" aria-label={name} {onkeydown} {@attach takeFocus}>
  <div class="content row grow">{@render children()}</div>
  <Button kind="quiet" icon={X} label="Close {name.toLowerCase()}" onclick={onclose} />
</div>

<style>
  .bar {
    flex: none;
    padding: 4px 6px 4px 14px;
    border-top: 1px solid var(--border);
    background: var(--raised);
  }
  .content {
    flex-wrap: wrap;
    gap: 4px 10px;
  }
  /* Labels stand beside their fields, to keep the bar one line high. */
  .content :global(div:has(> label[for])) {
    display: flex;
    align-items: center;
    gap: 5px;
  }
  .content :global(label[for]) {
    flex: none;
    margin: 0;
  }
  .content :global(input[type='text']) {
    width: 52px;
  }
  .content :global(input[type='text'].suffixed) {
    width: 96px;
  }
  @container layout-view (width < 620px) {
    .bar {
      --control: 26px;
      gap: 0;
      padding: 3px 6px 3px 10px;
    }
    .content {
      gap: 3px 6px;
    }
    .content :global(input[type='text']) {
      width: 44px;
    }
    .content :global(input[type='text'].suffixed) {
      width: 90px;
    }
  }
</style>
