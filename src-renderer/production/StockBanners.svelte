<script lang="ts">
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { stockTitle } from '../stock/describe';
  import { differenceText, stockCheck } from './stock-check.svelte';

  const differences = $derived(stockCheck.differences.map(differenceText));
  const remnants = $derived(stockCheck.remnants.map((remnant) => stockTitle(remnant, settings.value.unit)));
</script>

{#if differences.length > 0}
  <Banner kind={stockCheck.shortages.length > 0 ? 'warning' : 'info'}>
    {#if differences.length === 1}{differences[0]}{:else}
      The library’s counts differ from this job’s. <Details lines={differences} />
    {/if}
    {#snippet actions()}
      <Button onclick={stockCheck.takeLibraryCounts}>Use the library’s</Button>
      <Button kind="quiet" onclick={stockCheck.keepJobCounts}>Keep the job’s</Button>
    {/snippet}
  </Banner>
{/if}
{#if remnants.length > 0}
  <Banner kind="info">
    {#if remnants.length === 1}In the library, {remnants[0]} would take some of these parts.{:else}
      Remnants in the library would take some of these parts. <Details lines={remnants} />
    {/if}
    {#snippet actions()}
      <Button onclick={() => work.addStock(stockCheck.remnants)}>Add to the job</Button>
      <Button kind="quiet" onclick={stockCheck.declineRemnants}>Not now</Button>
    {/snippet}
  </Banner>
{/if}
