<!-- A part's material was changed after some of it had been cut. -->
<script lang="ts">
  import { sumOf } from '../../src-core/collections';
  import { counted } from '../../src-core/counted';
  import { cutFromOtherMaterial } from '../../src-core/production/cuts';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { work } from '../state/work.svelte';
  import { setSpoilt } from './cut-actions';

  const found = $derived(cutFromOtherMaterial(work.state));
  const count = $derived(sumOf(found, ({ placements }) => placements.length));
  const key = $derived(JSON.stringify(found));
  let accepted = $state('');

  function cutAgain(): void {
    for (const { cut, placements } of found) setSpoilt(cut.id, placements, true);
  }
</script>

{#if count > 0 && key !== accepted}
  <Banner kind="warning">
    {counted(count, 'part')} that {count > 1 ? 'count as made were' : 'counts as made was'} cut from another material or thickness.
    {#snippet actions()}
      <Button onclick={cutAgain}>Cut again</Button>
      <Button kind="quiet" onclick={() => (accepted = key)}>Use as cut</Button>
    {/snippet}
  </Banner>
{/if}
