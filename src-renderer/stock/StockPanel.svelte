<script lang="ts">
  import { Plus } from 'lucide';
  import { materialText } from '../../src-core/formats/report/wording';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import { fieldsAreValid } from '../controls/field';
  import StepTitle from '../controls/StepTitle.svelte';
  import { usualSheet } from '../files/new-job';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import GapSettings from './GapSettings.svelte';
  import { library } from './library';
  import { materialsWithoutStock, stockFor, stockStillNeeded } from './materials';
  import StockCard from './StockCard.svelte';
  import StockDialog from './StockDialog.svelte';

  const { job } = $derived(work);
  const { unit } = $derived(settings.value);
  const lacking = $derived(materialsWithoutStock(job));
  const several = $derived(job.stock.length > 1);
  /** Of several kinds of stock, only one shows its fields. */
  let opened = $state<number | null>(null);

  function supply(): void {
    const form = job.stock.find((stock) => stock.form.kind !== 'remnant')?.form ?? usualSheet();
    work.addStock(stockFor(lacking, library.value, form), stockStillNeeded(job));
  }
</script>

<section aria-label="Stock" class="stack">
  <StepTitle step={2} title="Stock">
    <Button icon={Plus} title="From your library, or a new size" onclick={() => view.showDialog(StockDialog)}>
      Add stock
    </Button>
  </StepTitle>
  {#if lacking.length > 0}
    <Banner kind="info">
      No stock is set for:
      <Details lines={lacking.map((material) => materialText(material, unit))} />
      <p class="supply"><Button onclick={supply}>Add stock for {lacking.length > 1 ? 'each' : 'it'}</Button></p>
    </Banner>
  {:else if job.stock.length === 0}
    <Banner kind="warning">Add a sheet, a roll or a remnant to nest on.</Banner>
  {/if}
  <ul class={['stack', { several }]} aria-label="Stock of this job">
    {#each work.remaining.stock as stock (stock.id)}
      <StockCard
        {stock}
        open={!several || opened === stock.id}
        ontoggle={several ? () => fieldsAreValid() && (opened = opened === stock.id ? null : stock.id) : undefined}
      />
    {/each}
  </ul>
  <GapSettings />
</section>

<style>
  .stack {
    gap: 6px;
  }
  .supply {
    margin-top: 6px;
  }
  /* However many there are, the spacing below stays in view. */
  .several {
    max-height: max(170px, 100vh - 440px);
    overflow: hidden auto;
  }
</style>
