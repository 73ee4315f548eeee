<script lang="ts">
  import { UNPLACED_REASONS } from '../../src-core/job/layout';
  import Banner from '../controls/Banner.svelte';
  import Details from '../controls/Details.svelte';
  import type { Nested } from '../state/draft';
  import { plural } from '../state/words';
  import { missingParts } from './score';

  const ADVICE: Record<string, string> = {
    [UNPLACED_REASONS.tooLarge]: 'Check its size and rotation, or add larger stock.',
    [UNPLACED_REASONS.noMaterial]: 'Add stock for it.',
    [UNPLACED_REASONS.outOfStock]: 'Add stock, or raise the number in stock.',
  };

  const { nested }: { nested: Nested } = $props();
  const missing = $derived(missingParts(nested));
  const lines = $derived.by(() => {
    const parts = new Map(nested.job.parts.map((part) => [part.id, part]));
    return nested.layout.unplaced
      .filter(({ part }) => !parts.get(part)?.filler)
      .map(({ part, count, reason }) => `${count} × ${parts.get(part)?.name}: ${reason}. ${ADVICE[reason] ?? ''}`);
  });
</script>

{#if missing > 0}
  <Banner kind="warning">
    <strong>{plural(missing, 'part')} left over</strong>
    <Details {lines} />
  </Banner>
{/if}
