<!-- Only the rows in view are in the page, so thousands scroll as smoothly as ten. -->
<script lang="ts">
  import { flushSync, untrack } from 'svelte';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import PartRow from './PartRow.svelte';
  import { selection } from './selection.svelte';

  const ROW_PX = 58;
  const PROGRESS_LINE_PX = 14;
  const SPARE_ROWS = 3;
  /** A pointer that is only passing over a part must not move the list. */
  const DWELL_MS = 250;

  /** Each row has a line for its order and for how many are cut. */
  const { showsProgress }: { showsProgress: boolean } = $props();

  let scroller: HTMLElement;
  let height = $state(0);
  let scrolled = $state(0);
  let focused = $state(0);

  const parts = $derived(selection.listed);
  const current = $derived(Math.min(focused, parts.length - 1));
  const rowPx = $derived(showsProgress ? ROW_PX + PROGRESS_LINE_PX : ROW_PX);
  // The row with the focus stays, wherever the list is scrolled to.
  const rows = $derived.by(() => {
    const first = Math.max(0, Math.floor(scrolled / rowPx) - SPARE_ROWS);
    const inView = Array.from({ length: Math.ceil(height / rowPx) + 2 * SPARE_ROWS }, (_, i) => first + i);
    const indices = inView.includes(current) ? inView : [...inView, current].sort((a, b) => a - b);
    return indices.filter((index) => parts[index]).map((index) => ({ index, part: parts[index] }));
  });

  function reveal(index: number): void {
    if (index >= 0)
      scroller.scrollTop = Math.min(index * rowPx, Math.max(scroller.scrollTop, (index + 1) * rowPx - height));
  }

  $effect(() => {
    const pointed = view.pointedOnSheet;
    const timer = setTimeout(() => reveal(parts.findIndex(({ id }) => id === pointed)), DWELL_MS);
    return () => clearTimeout(timer);
  });

  // The settings of a selected part take room from the list.
  $effect(() => {
    void height;
    untrack(() => selection.ids.has(parts[current]?.id) && reveal(current));
  });

  function enter(index: number, control: EventTarget | null): void {
    focused = index;
    view.pointedInList = control instanceof HTMLButtonElement ? parts[index].id : null;
  }

  function stopPointing(): void {
    if (!scroller?.contains(document.activeElement)) view.pointedInList = null;
  }

  function moveTo(index: number, control: string): void {
    focused = Math.max(0, Math.min(parts.length - 1, index));
    flushSync();
    scroller.querySelector<HTMLElement>(`[aria-posinset="${focused + 1}"] ${control}`)?.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    const { key, shiftKey, target } = event;
    const command = event.ctrlKey || event.metaKey;
    if (target instanceof HTMLInputElement && target.type === 'text') {
      flushSync();
      if (key === 'Enter' && !command && target.ariaInvalid !== 'true') moveTo(current + 1, '[type="text"]');
      return;
    }
    const page = Math.floor(height / rowPx);
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity }[key];
    if (step !== undefined) {
      moveTo(current + step, 'button');
      if (!command) selection.choose(parts[current], shiftKey ? 'range' : 'only');
    } else if (key === ' ') selection.choose(parts[current], 'toggle');
    else if (key === 'a' && command) selection.set(parts);
    else if (key === 'Delete' && selection.ids.size > 0) {
      work.removeParts(selection.ids);
      if (parts.length > 0) moveTo(current, 'button');
    } else if (key === 'Escape') selection.set([]);
    else return;
    event.preventDefault();
  }
</script>

<div bind:this={scroller} bind:clientHeight={height} onscroll={() => (scrolled = scroller.scrollTop)}>
  <!-- The keys are handled once for all rows. -->
  <!-- svelte-ignore a11y_no_noninteractive_element_interactions -->
  <ul
    aria-label="Parts"
    style:height="{parts.length * rowPx}px"
    {onkeydown}
    onpointerleave={() => (view.pointedInList = null)}
    onfocusout={() => queueMicrotask(stopPointing)}
  >
    {#each rows as { index, part } (part.id)}
      <li
        class:selected={selection.ids.has(part.id)}
        class:pointed={view.pointedOnSheet === part.id}
        style:top="{index * rowPx}px"
        style:height="{rowPx}px"
        aria-setsize={parts.length}
        aria-posinset={index + 1}
        data-part={part.id}
        onfocusin={({ target }) => enter(index, target)}
        onpointermove={() => (view.pointedInList = part.id)}
      >
        <PartRow {part} {showsProgress} current={index === current} />
      </li>
    {/each}
  </ul>
  {#if parts.length === 0}<p class="muted">No part matches “{selection.query}”.</p>{/if}
</div>

<style>
  div {
    flex: 1;
    min-height: 60px;
    overflow: hidden auto;
  }
  ul {
    position: relative;
  }
  li {
    position: absolute;
    display: flex;
    align-items: center;
    width: 100%;
    border-bottom: 1px solid var(--border);
    user-select: none;
  }
  li:hover {
    background: var(--raised);
  }
  li.selected {
    background: var(--accent-soft);
  }
  .pointed {
    background: var(--hover);
    box-shadow: inset 4px 0 var(--accent);
  }
  p {
    padding: 20px;
    text-align: center;
    overflow-wrap: anywhere;
  }
</style>
