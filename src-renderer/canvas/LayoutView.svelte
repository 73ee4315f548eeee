<!-- The centre of the window: one sheet to look at and edit, and thumbnails of them all. It fills its parent. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import CopiesBar from './CopiesBar.svelte';
  import PlayerBar from './cuts/PlayerBar.svelte';
  import DestinationDialog from './DestinationDialog.svelte';
  import EditTools from './EditTools.svelte';
  import KeysDialog from './KeysDialog.svelte';
  import { LayoutState } from './layout-state.svelte';
  import OrdersBar from './OrdersBar.svelte';
  import { readInks, watchTheme } from './palette';
  import PositionBar from './PositionBar.svelte';
  import type { LayoutViewProps } from './props';
  import RepeatBar from './RepeatBar.svelte';
  import SheetHeader from './SheetHeader.svelte';
  import SheetStage from './SheetStage.svelte';
  import SheetStrip from './SheetStrip.svelte';
  import StatusLine from './StatusLine.svelte';

  /** Pixels. In less height than this, thumbnails shrink to a line, and give way to a tool's bar. */
  const HEIGHT_FOR_PICTURES = 520;

  const given: LayoutViewProps = $props();
  const statusId = $props.id();
  let stage: SheetStage;
  const shared = new LayoutState(
    () => given,
    () => void tick().then(() => stage.focus()),
  );
  const { view } = shared;

  let height = $state(0);
  const roomy = $derived(height >= HEIGHT_FOR_PICTURES);
  const barIsOpen = $derived(view.tool !== null && view.tool !== 'measure');
  let inks = $state.raw(readInks());
  onMount(() => watchTheme(() => (inks = readInks())));

  // Another job opens at its first sheet.
  const jobId = $derived(given.jobId);
  $effect.pre(() => {
    void jobId;
    untrack(() => view.reset());
  });
  // A search reorders the placements, so the selection would pass to another piece.
  $effect.pre(() => {
    if (view.busy) untrack(() => view.select([]));
  });
  $effect.pre(() => {
    const needsSelection = view.tool === 'position' || view.tool === 'repeat';
    if (view.busy || !view.sheet || (needsSelection && !view.spot)) view.tool = null;
  });
</script>

<div class="layout-view" bind:clientHeight={height}>
  <SheetHeader {shared} />
  <EditTools {shared} />
  <div class="stage">
    <SheetStage bind:this={stage} {shared} {inks} describedBy={statusId} />
  </div>
  {#if view.tool === 'position'}
    <PositionBar {shared} />
  {:else if view.tool === 'repeat'}
    <RepeatBar {shared} />
  {:else if view.tool === 'orders'}
    <OrdersBar {shared} />
  {:else if view.tool === 'player'}
    <PlayerBar {shared} />
  {:else if view.shown && view.shown.sheet.count > 1}
    <CopiesBar {shared} shown={view.shown} />
  {/if}
  <StatusLine {shared} id={statusId} />
  {#if view.sheet && (roomy || !barIsOpen)}<SheetStrip {shared} {inks} pictures={roomy} />{/if}
</div>

{#if shared.dialog === 'keys'}
  <KeysDialog onclose={() => (shared.dialog = null)} />
{:else if shared.dialog && !view.busy}
  <DestinationDialog {shared} moving={shared.dialog === 'move'} />
{/if}

<style>
  .layout-view {
    --control: 30px;
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
    container: layout-view / size;
    background: var(--surface);
  }
  .stage {
    position: relative;
    flex: 1;
    min-height: 80px;
  }
</style>
