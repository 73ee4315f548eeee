<!-- What stands between the layout and the machine. -->
<script lang="ts">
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
</script>

{#if !search.active}
  {#if search.replaced}<AfreshComparison before={search.replaced} />{/if}
  {#if work.withdrawn.length > 0}<WithdrawnFiles files={work.withdrawn} />{/if}
  <OutOfDate /><OtherMaterial />
  {#if work.nested}<LeftOvers nested={work.nested} outOfDate={Boolean(verdict.found?.length)} />{/if}
  <RepeatOffer /><StockBanners />
{/if}
