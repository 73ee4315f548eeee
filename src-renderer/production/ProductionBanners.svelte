<!-- What stands between the layout and the machine. -->
<script lang="ts">
  import { sumOf } from '../../src-core/collections';
  import { counted } from '../../src-core/counted';
  import { UNPLACED_REASONS } from '../../src-core/job/layout';
  import { messageText } from '../../src-core/message';
  import { withdrawnFiles } from '../../src-core/production/exports';
  import Banner from '../controls/Banner.svelte';
  import Details from '../controls/Details.svelte';
  import LeftOvers from '../nesting/LeftOvers.svelte';
  import { search } from '../nesting/search.svelte';
  import { verdict } from '../nesting/verdict.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import AfreshComparison from './AfreshComparison.svelte';
  import RepeatOffer from './RepeatOffer.svelte';
  import StockBanners from './StockBanners.svelte';
  import WithdrawnFiles from './WithdrawnFiles.svelte';

  const { sheets, unplaced } = $derived(work.plan.layout);
  const outOfDate = $derived([...verdict.outOfDate].map((index) => sheets[index].number));
  const faults = $derived(verdict.found?.map(({ words }) => messageText(words, settings.value.unit)) ?? []);
  const waiting = $derived(sumOf(unplaced, ({ reason, count }) => (reason === UNPLACED_REASONS.notNested ? count : 0)));
  const withdrawn = $derived(withdrawnFiles(work.state, work.sheets));
</script>

{#if !search.active}
  {#if search.replaced}<AfreshComparison before={search.replaced} />{/if}
  {#if withdrawn.length > 0}<WithdrawnFiles files={withdrawn} />{/if}
  {#if faults.length > 0}
    <Banner kind="warning">
      {outOfDate.length > 1 ? `Sheets ${outOfDate.join(', ')} are` : `Sheet ${outOfDate[0]} is`} out of date, and cannot be
      exported until the layout is updated.
      <Details lines={faults} />
    </Banner>
  {:else if work.stale}
    <Banner kind="info">{counted(waiting, 'part')} {waiting > 1 ? 'are' : 'is'} not on a sheet yet.</Banner>
  {/if}
  {#if work.nested}<LeftOvers nested={work.nested} />{/if}
  <RepeatOffer /><StockBanners />
{/if}
