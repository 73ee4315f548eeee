<script lang="ts">
  import type { Stock } from '../../src-core/job/stock';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { stockIsPlaceholder } from '../files/new-job';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { stockTitle } from './describe';
  import { library, saveToLibrary } from './library';
  import LibraryItem from './LibraryItem.svelte';
  import NewStock from './NewStock.svelte';

  let replace = $state(stockIsPlaceholder());
  let deleted = $state.raw<Stock | null>(null);

  void library.load();

  function use(stock: Stock): void {
    work.addStock([stock], replace ? [] : work.job.stock);
    view.closeDialog();
  }

  function remove(stock: Stock): void {
    deleted = stock;
    void library.change((old) => old.filter(({ id }) => id !== stock.id));
  }

  function restore(): void {
    if (deleted) void saveToLibrary(deleted);
    deleted = null;
  }
</script>

<Dialog title="Add stock" width={900} onclose={view.closeDialog}>
  <div class="halves">
    <section class="stack library" aria-labelledby="library-title">
      <h3 id="library-title">Your library</h3>
      {#if deleted}
        <Banner kind="info">
          Deleted {stockTitle(deleted, settings.value.unit)}.
          {#snippet actions()}<Button onclick={restore}>Undo</Button>{/snippet}
        </Banner>
      {/if}
      {#if library.value.length === 0}
        <p class="none muted">Sheets, rolls and offcuts that you save are kept here for every job.</p>
      {:else}
        <ul>
          {#each library.value as stock (stock.id)}
            <LibraryItem {stock} onuse={() => use(stock)} ondelete={() => remove(stock)} />
          {/each}
        </ul>
      {/if}
    </section>
    <section class="stack" aria-labelledby="new-stock-title">
      <h3 id="new-stock-title">New stock</h3>
      <NewStock onuse={use} />
    </section>
  </div>
  {#snippet footer()}
    {#if work.job.stock.length > 0}
      <Checkbox label="Replace the stock that the job has now" checked={replace} onchange={(on) => (replace = on)} />
    {/if}
    <span class="grow"></span>
    <Button onclick={view.closeDialog}>Done</Button>
  {/snippet}
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 320px;
    gap: 20px;
  }
  .library {
    height: min(450px, 100vh - 140px);
    padding-right: 20px;
    border-right: 1px solid var(--border);
  }
  ul {
    overflow: auto;
  }
  .none {
    margin: auto 90px;
    text-align: center;
  }
</style>
