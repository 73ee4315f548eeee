<!-- The row of thumbnails. Only those in sight exist, so hundreds of sheets cost no more than five. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import type { LayoutState } from './layout-state.svelte';
  import { acceptPart, dropPart } from './list-drop';
  import { Painter } from './painter';
  import type { Inks } from './palette';
  import SheetThumbnail from './SheetThumbnail.svelte';

  const { shared, inks, pictures }: { shared: LayoutState; inks: Inks; pictures: boolean } = $props();
  const { view, pointer } = $derived(shared);
  const id = $props.id();
  /** Pixels from one thumbnail to the next. */
  const pitch = $derived(pictures ? 196 : 252);

  const painter = new Painter(3);
  onDestroy(() => painter.dispose());

  let strip: HTMLElement;
  let width = $state(0);
  let first = $state(0);
  const sheets = $derived(view.sheets);
  const shown = $derived(
    [...sheets.keys()].filter((i) => i === view.position || (i >= first && i <= first + Math.ceil(width / pitch))),
  );

  $effect(() => {
    const left = view.position * pitch;
    strip.scrollLeft = Math.min(left, Math.max(strip.scrollLeft, left + pitch + 8 - strip.clientWidth));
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
  class:pictures
  role="listbox"
  aria-label="Sheets"
  aria-orientation="horizontal"
  aria-activedescendant="{id}-{view.position}"
  tabindex="0"
  onscroll={() => (first = Math.floor(strip.scrollLeft / pitch))}
  onwheel={(event) => (strip.scrollLeft += event.deltaY)}
  {onkeydown}
>
  <div class="track" style:width="{sheets.length * pitch + 8}px" role="presentation">
    {#each shown as position (position)}
      <!-- The list takes the keys for its options. -->
      <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
      <div
        id="{id}-{position}"
        role="option"
        aria-selected={position === view.position}
        aria-posinset={position + 1}
        aria-setsize={sheets.length}
        data-position={position}
        class:target={position === pointer.overSheet}
        style:left="{position * pitch + 8}px"
        style:width="{pitch - 8}px"
        onclick={() => view.show(position)}
        ondragover={(event) => acceptPart(event, shared)}
        ondrop={(event) => dropPart(event, shared, sheets[position])}
      >
        <SheetThumbnail {shared} of={sheets[position]} {inks} painter={pictures ? painter : null} />
      </div>
    {/each}
  </div>
</div>

<style>
  .strip {
    flex: none;
    overflow: auto hidden;
    border-top: 1px solid var(--border);
    outline-offset: -2px;
    background: var(--raised);
    scrollbar-width: thin;
  }
  .pictures {
    height: 118px;
  }
  .track {
    position: relative;
    height: 29px;
  }
  .pictures .track {
    height: 100%;
  }
  [role='option'] {
    position: absolute;
    top: 3px;
    padding: 2px 6px;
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
