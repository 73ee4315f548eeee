<!-- The tools for the selection take the place of those for the whole sheet, so that one row holds either. -->
<script lang="ts">
  import { Maximize, PackagePlus, Route, Ruler, Tags, ZoomIn, ZoomOut } from 'lucide';
  import { UNPLACED_REASONS } from '../../src-core/job/layout';
  import { ZOOM_STEP } from './keys';
  import type { LayoutState } from './layout-state.svelte';
  import SelectionTools from './SelectionTools.svelte';
  import ToolButton from './ToolButton.svelte';

  const { shared }: { shared: LayoutState } = $props();
  const { view } = $derived(shared);
  const { viewport, tool, sheet, busy } = $derived(view);

  const selecting = $derived(view.selection.length > 0);
  const hasOrders = $derived(view.props().orders.some(({ order, customer }) => order || customer));
  /** Before the first search nothing counts as left over. */
  const leftOver = $derived(view.layout.unplaced.some(({ reason }) => sheet || reason !== UNPLACED_REASONS.notNested));
</script>

<div class="row tools">
  <div class="row" role="group" aria-label="Edit by hand">
    {#if selecting}<SelectionTools {shared} />{/if}
    <ToolButton
      {shared}
      icon={Ruler}
      name="Measure"
      text={selecting ? undefined : 'Measure'}
      tip="Measure a gap (D)"
      pressed={tool === 'measure'}
      disabled={busy || !sheet}
      run={() => view.toggleTool('measure')}
    />
    {#if !selecting}
      {#if sheet}
        <ToolButton
          {shared}
          icon={Route}
          name="Cutting order"
          text="Cutting order"
          tip="Play the cutting order (C)"
          pressed={tool === 'player'}
          disabled={busy}
          opens
          run={() => view.toggleTool('player')}
        />
      {/if}
      {#if hasOrders}
        <ToolButton
          {shared}
          icon={Tags}
          name="By order"
          text="By order"
          tip="Colour the parts by order"
          pressed={tool === 'orders'}
          disabled={busy || !sheet}
          opens
          run={() => view.toggleTool('orders')}
        />
      {/if}
      {#if leftOver}
        <ToolButton
          {shared}
          icon={PackagePlus}
          name="Place left-over"
          text="Place"
          tip="Place a left-over part (P), or drag it here from the list"
          disabled={busy}
          opens
          run={() => shared.askWhatToPlace()}
        />
      {/if}
    {/if}
  </div>
  <div class="row" role="group" aria-label="Zoom">
    <ToolButton {shared} icon={ZoomOut} name="Zoom out" run={() => viewport.zoomBy(1 / ZOOM_STEP)} />
    <ToolButton {shared} icon={ZoomIn} name="Zoom in" run={() => viewport.zoomBy(ZOOM_STEP)} />
    <ToolButton {shared} icon={Maximize} name="Fit sheet" run={() => viewport.fit()} />
  </div>
</div>

<style>
  .tools {
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    padding: 3px 6px;
    border-bottom: 1px solid var(--border);
  }
  .row {
    gap: 1px;
  }
  @container layout-view (height < 420px) {
    .tools {
      --control: 26px;
      padding-block: 2px;
    }
  }
</style>
