<script lang="ts">
  import { BookmarkPlus, Trash2 } from 'lucide';
  import type { Stock } from '../../src-core/job/stock';
  import Button from '../controls/Button.svelte';
  import Fold from '../controls/Fold.svelte';
  import { withChanged } from '../state/draft';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { KIND_NAMES, stockFacts, stockTitle } from './describe';
  import { saveToLibrary } from './library';
  import StockDetails from './StockDetails.svelte';
  import StockSize from './StockSize.svelte';

  const { stock }: { stock: Stock } = $props();
  const { unit } = $derived(settings.value);
  const facts = $derived(stockFacts(stock, unit));

  const onchange = (change: Partial<Stock>): void =>
    work.edit({ stock: withChanged(work.job.stock, [stock.id], change) });
  const remove = (): void => work.edit({ stock: work.job.stock.filter(({ id }) => id !== stock.id) });

  function keep(): void {
    void saveToLibrary(stock, `${stockTitle(stock, unit)} is in your library.`);
  }
</script>

<li aria-label={stockTitle(stock, unit)}>
  <div class="row">
    <h3 class="grow clip" title={stock.name}>{stock.name || KIND_NAMES[stock.form.kind]}</h3>
    <Button kind="quiet" icon={BookmarkPlus} label="Save to the library" onclick={keep} />
    <Button kind="quiet" icon={Trash2} label="Remove this stock" onclick={remove} />
  </div>
  {#if facts}<p class="small">{facts}</p>{/if}
  <StockSize {stock} {onchange} />
  <Fold title="Material, count and price"><StockDetails {stock} {onchange} /></Fold>
</li>

<style>
  li {
    padding: 0 10px 2px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--raised);
  }
  .row {
    gap: 0;
    margin-right: -9px;
  }
  p {
    margin: -5px 0 5px;
    overflow-wrap: anywhere;
  }
</style>
