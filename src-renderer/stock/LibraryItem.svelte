<script lang="ts">
  import { Pencil, Trash2 } from 'lucide';
  import { type Stock, stockShape } from '../../src-core/job/stock';
  import Button from '../controls/Button.svelte';
  import Thumbnail from '../controls/Thumbnail.svelte';
  import { withChanged } from '../state/draft';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { stockFacts, stockTitle } from './describe';
  import { library, sameGoods } from './library';
  import StockDetails from './StockDetails.svelte';
  import StockSize from './StockSize.svelte';

  const { stock, onuse, ondelete }: { stock: Stock; onuse: () => void; ondelete: () => void } = $props();
  const { unit } = $derived(settings.value);
  const title = $derived(stockTitle(stock, unit));
  const inJob = $derived(work.job.stock.some((each) => sameGoods(each, stock)));
  const shape = $derived(stockShape(stock.form, stock.form.kind === 'roll' ? 4 * stock.form.width : 0));
  let editing = $state(false);

  function onchange(change: Partial<Stock>): void {
    const { id } = stock;
    void library.change((old) => withChanged(old, [id], change));
  }
</script>

<li class="stack" aria-label={title}>
  <div class="row">
    <Thumbnail {shape} size={40} fill="var(--hover)" />
    <div class="grow">
      <p class="title">{title}</p>
      <p class="muted small">{stockFacts(stock, unit) || 'Any material'}</p>
    </div>
    <Button kind="quiet" icon={Pencil} label="Edit" aria-pressed={editing} onclick={() => (editing = !editing)} />
    <Button kind="quiet" icon={Trash2} label="Delete from the library" onclick={ondelete} />
    <Button disabled={inJob || stock.count === 0} onclick={onuse}>{inJob ? 'In job' : 'Use'}</Button>
  </div>
  {#if editing}
    {#if stock.form.kind !== 'remnant'}<StockSize {stock} {onchange} />{/if}
    <StockDetails {stock} {onchange} />
  {/if}
</li>

<style>
  li {
    padding: 8px 2px;
    border-bottom: 1px solid var(--border);
  }
  .row {
    gap: 4px;
  }
  .grow {
    margin-left: 8px;
  }
  .title {
    font-weight: 500;
  }
</style>
