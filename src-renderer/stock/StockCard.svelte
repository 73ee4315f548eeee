<script lang="ts">
  import { BookmarkPlus, ChevronDown, ChevronRight, Trash2 } from 'lucide';
  import type { Stock } from '../../src-core/job/stock';
  import Button from '../controls/Button.svelte';
  import Fold from '../controls/Fold.svelte';
  import Icon from '../controls/Icon.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { KIND_NAMES, stockFacts, stockSize, stockTitle } from './describe';
  import { saveToLibrary } from './library';
  import StockDetails from './StockDetails.svelte';
  import StockSize from './StockSize.svelte';

  interface Props {
    stock: Stock;
    open: boolean;
    /** Left out for a card that stays open. */
    ontoggle?: () => void;
  }

  const { stock, open, ontoggle }: Props = $props();
  const { unit } = $derived(settings.value);
  const title = $derived(stockTitle(stock, unit));
  const facts = $derived(stockFacts(stock, unit));

  const onchange = (change: Partial<Stock>): void => work.changeStock(stock.id, change);
  const remove = (): void => work.edit({ stock: work.job.stock.filter(({ id }) => id !== stock.id) });

  function keep(): void {
    void saveToLibrary(stock, `${title} is in your library.`);
  }
</script>

<li aria-label={title}>
  <div class="row">
    <h3 class="grow">
      {#if ontoggle}
        <button class="row" aria-expanded={open} {title} onclick={ontoggle}>
          <Icon icon={open ? ChevronDown : ChevronRight} size={15} />
          <span class="clip">{stock.form.kind === 'sheet' && !stock.name ? stockSize(stock.form, unit) : title}</span>
        </button>
      {:else}
        <p class="clip" title={stock.name}>{stock.name || KIND_NAMES[stock.form.kind]}</p>
      {/if}
    </h3>
    <Button kind="quiet" icon={BookmarkPlus} label="Save to the library" onclick={keep} />
    <Button kind="quiet" icon={Trash2} label="Remove this stock" onclick={remove} />
  </div>
  {#if facts}<p class="facts small">{facts}</p>{/if}
  {#if open}
    <StockSize {stock} {onchange} />
    <Fold title="Material, count and price"><StockDetails {stock} {onchange} /></Fold>
  {/if}
</li>

<style>
  li {
    padding: 0 10px 2px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--raised);
  }
  div.row {
    --control: 28px;
    gap: 0;
    margin-right: -9px;
  }
  button {
    gap: 4px;
    width: 100%;
    height: var(--control);
    padding: 0;
    border: 0;
    background: none;
    cursor: pointer;
  }
  .facts {
    margin: -3px 0 3px;
    overflow-wrap: anywhere;
  }
</style>
