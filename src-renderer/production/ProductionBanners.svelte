<!-- What stands between the layout and the machine. -->
<script lang="ts">
  import { sumOf } from '../../src-core/collections';
  import { counted } from '../../src-core/counted';
  import { UNPLACED_REASONS } from '../../src-core/job/layout';
  import { withdrawnFiles } from '../../src-core/production/exports';
  import Banner from '../controls/Banner.svelte';
  import LeftOvers from '../nesting/LeftOvers.svelte';
  import { search } from '../nesting/search.svelte';
  import { verdict } from '../nesting/verdict.svelte';
  import { work } from '../state/work.svelte';
  import AfreshComparison from './AfreshComparison.svelte';
  import OtherMaterial from './OtherMaterial.svelte';
  import OutOfDate from './OutOfDate.svelte';
  import RepeatOffer from './RepeatOffer.svelte';
  import StockBanners from './StockBanners.svelte';
  import WithdrawnFiles from './WithdrawnFiles.svelte';

  const { unplaced } = $derived(work.plan.layout);
  const waiting = $derived(sumOf(unplaced, ({ reason, count }) => (reason === UNPLACED_REASONS.notNested ? count : 0)));
  const withdrawn = $derived(withdrawnFiles(work.state, work.sheets));
</script>

{#if !search.active}
  {#if search.replaced}<AfreshComparison before={search.replaced} />{/if}
  {#if withdrawn.length > 0}<WithdrawnFiles files={withdrawn} />{/if}
  <OutOfDate /><OtherMaterial />
  {#if work.stale && !verdict.found?.length}
    <Banner kind="info">{counted(waiting, 'part')} {waiting > 1 ? 'are' : 'is'} not on a sheet yet.</Banner>
  {/if}
  {#if work.nested}<LeftOvers nested={work.nested} />{/if}
  <RepeatOffer /><StockBanners />
{/if}
