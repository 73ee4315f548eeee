<script lang="ts">
  import { counted } from '../../src-core/counted';
  import { factsText } from '../../src-core/intake/names';
  import { messageText } from '../../src-core/message';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import { settings } from '../state/settings';
  import { nameOffers } from './name-offers.svelte';

  const lines = $derived(
    [...nameOffers.open].map(
      ({ path, facts }) =>
        `${path}: ${messageText(factsText(facts), settings.value.unit)}${facts.doubt ? `; ${facts.doubt}` : ''}`,
    ),
  );
</script>

{#if lines.length > 0}
  <Banner kind="info">
    File names give a quantity, material or thickness for {counted(lines.length, 'drawing')}.
    <Details {lines} />
    {#snippet actions()}
      <Button onclick={() => nameOffers.take()}>Use the names</Button>
      <Button kind="quiet" onclick={() => nameOffers.decline()}>Ignore</Button>
    {/snippet}
  </Banner>
{/if}
