<!-- The job's orders with their progress. Choosing one shows only its parts in the list, and picks them out on the sheets. -->
<script lang="ts">
  import { type OrderProgress, orderKey } from '../../src-core/production/progress';
  import Fold from '../controls/Fold.svelte';
  import { view } from '../state/view.svelte';
  import { dayText } from '../state/words';
  import { orderTitle, progressText } from './order-text';

  const { orders }: { orders: OrderProgress[] } = $props();
  const chosen = $derived(orders.find((order) => orderKey(order) === view.order));
</script>

<div class="orders" class:chosen>
  <Fold title="Orders" hint={chosen ? `Only ${orderTitle(chosen)}` : `All ${orders.length}`}>
    <ul aria-label="Orders">
      {#each orders as order (orderKey(order))}
        <li>
          <button
            aria-pressed={order === chosen}
            title={order === chosen ? 'Show all orders' : 'Show only this order'}
            onclick={() => (view.order = order === chosen ? null : orderKey(order))}
          >
            <strong class="clip">{orderTitle(order)}</strong>
            <span class="row small">
              <span class="grow">{progressText(order)}</span>
              {#if order.due}<span class="muted">due {dayText(order.due)}</span>{/if}
            </span>
          </button>
        </li>
      {/each}
    </ul>
  </Fold>
</div>

<style>
  .orders {
    padding: 0 14px;
  }
  .chosen :global(.hint) {
    color: var(--accent);
    font-weight: 600;
  }
  ul {
    max-height: 24vh;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    overflow: hidden auto;
  }
  li + li {
    border-top: 1px solid var(--border);
  }
  button {
    display: grid;
    width: 100%;
    padding: 3px 8px;
    border: 0;
    outline-offset: -2px;
    background: none;
    text-align: left;
    cursor: pointer;
  }
  button:hover {
    background: var(--raised);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
  }
  strong {
    font-weight: 500;
  }
</style>
