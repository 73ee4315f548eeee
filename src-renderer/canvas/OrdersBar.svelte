<!-- The key to the sheet's colours while it is seen by order. A click picks one order out. -->
<script lang="ts">
  import { orderKey } from '../../src-core/production/progress';
  import Button from '../controls/Button.svelte';
  import { orderTitle, progressText } from '../parts/order-text';
  import type { LayoutState } from './layout-state.svelte';
  import ToolBar from './ToolBar.svelte';

  const { shared }: { shared: LayoutState } = $props();
  const { orders, order: chosen, onorder } = $derived(shared.view.props());

  function close(): void {
    onorder(null);
    shared.closeTool();
  }
</script>

<ToolBar name="Orders" onclose={close}>
  <div class="row">
    {#each orders as order (orderKey(order))}
      {@const key = orderKey(order)}
      <Button kind="quiet" aria-pressed={key === chosen} onclick={() => onorder(key === chosen ? null : key)}>
        <span class="swatch" style:background={shared.colourOf(order.parts[0])}></span>
        <span class="name clip">{orderTitle(order)}</span>
        <span class="small standing">{progressText(order)}</span>
      </Button>
    {/each}
  </div>
</ToolBar>

<style>
  div {
    --control: 28px;
    flex-wrap: wrap;
    gap: 0;
    max-height: 60px;
    margin-left: -10px;
    overflow: hidden auto;
  }
  .swatch {
    width: 13px;
    height: 13px;
    border: 1px solid var(--part-edge);
    border-radius: 3px;
  }
  .name {
    max-width: 180px;
  }
  .standing {
    font-weight: 400;
  }
</style>
