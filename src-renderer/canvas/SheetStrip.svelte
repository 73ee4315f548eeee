<!-- The row of thumbnails. Only those in sight exist, so hundreds of sheets cost no more than five. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { sheetMeasurer } from '../../src-core/job/metrics';
  import { Painter } from './painter';
  import type { Inks } from './palette';
  import type { SheetView } from './sheet-view.svelte';
  import SheetThumbnail from './SheetThumbnail.svelte';

  interface Props {
    view: SheetView;
    inks: Inks;
    listed: number | null;
    /** The sheet that a carried part would move to. */
    target: number | null;
  }

  const { view, inks, listed, target }: Props = $props();
  const id = $props.id();
  /** Pixels from one thumbnail to the next. */
  const PITCH = 178;

  const painter = new Painter(3);
  onDestroy(() => painter.dispose());

  let strip: HTMLElement;
  let width = $state(0);
  let first = $state(0);
  const sheets = $derived(view.layout.sheets);
  const measure = $derived(sheetMeasurer(view.job));
  const shown = $derived(
    [...sheets.keys()].filter((i) => i === view.index || (i >= first && i <= first + Math.ceil(width / PITCH))),
  );

  $effect(() => {
    const left = view.index * PITCH;
    strip.scrollLeft = Math.min(left, Math.max(strip.scrollLeft, left + PITCH + 8 - strip.clientWidth));
  });

  function onkeydown(event: KeyboardEvent): void {
    const steps = { ArrowLeft: -1, ArrowRight: 1, PageUp: -10, PageDown: 10, Home: -Infinity, End: Infinity };
    if (!(event.key in steps)) return;
    event.preventDefault();
    view.step(steps[event.key as keyof typeof steps]);
  }
</script>

<div
  bind:this={strip}
  bind:clientWidth={width}
  class="strip"
  role="listbox"
  aria-label="Sheets"
  aria-orientation="horizontal"
  aria-activedescendant="{id}-{view.index}"
  tabindex="0"
  onscroll={() => (first = Math.floor(strip.scrollLeft / PITCH))}
  onwheel={(event) => (strip.scrollLeft += event.deltaY)}
  {onkeydown}
>
  <div class="track" style:width="{sheets.length * PITCH + 8}px" role="presentation">
    {#each shown as index (index)}
      <!-- The list takes the keys for its options. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{index}"
        role="option"
        aria-selected={index === view.index}
        aria-posinset={index + 1}
        aria-setsize={sheets.length}
        data-sheet={index}
        class:target={index === target}
        style:left="{index * PITCH + 8}px"
        onclick={() => view.show(index)}
      >
        <SheetThumbnail
          job={view.job}
          unit={view.unit}
          sheet={sheets[index]}
          number={index + 1}
          {listed}
          {inks}
          {painter}
          {measure}
        />
      </div>
    {/each}
  </div>
</div>

<style>
  .strip {
    flex: none;
    height: 118px;
    overflow: auto hidden;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--raised);
    scrollbar-width: thin;
  }
  .track {
    position: relative;
    height: 100%;
  }
  [role='option'] {
    position: absolute;
    top: 7px;
    width: 170px;
    padding: 3px 6px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--surface);
    cursor: pointer;
  }
  [role='option']:hover {
    border-color: var(--border-strong);
  }
  [role='option'][aria-selected='true'] {
    border-color: var(--accent);
    box-shadow: 0 0 0 1.5px var(--accent);
  }
  .target {
    outline: 3px dashed var(--accent);
  }
</style>
