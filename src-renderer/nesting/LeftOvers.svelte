<!-- The parts that are on no sheet. One line until the list is asked for, so that the sheet keeps its room. -->
<script lang="ts">
  import { sumOf } from '../../src-core/collections';
  import { counted } from '../../src-core/counted';
  import { UNPLACED_REASONS } from '../../src-core/job/layout';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import type { Nested } from '../state/draft';

  const ADVICE: Record<string, string> = {
    [UNPLACED_REASONS.tooLarge]: 'Check its size and rotation, or add larger stock.',
    [UNPLACED_REASONS.noMaterial]: 'Add stock for it.',
    [UNPLACED_REASONS.outOfStock]: 'Add stock, or raise the number in stock.',
    [UNPLACED_REASONS.outOfTime]: 'Nest for longer.',
  };

  const { nested, outOfDate }: { nested: Nested; outOfDate: boolean } = $props();
  const parts = $derived(new Map(nested.job.parts.map((part) => [part.id, part])));
  const left = $derived(
    nested.layout.unplaced.filter(
      ({ part, reason }) => !parts.get(part)?.filler && reason !== UNPLACED_REASONS.notNested,
    ),
  );
  const missing = $derived(sumOf(left, ({ count }) => count));
  const waiting = $derived(
    sumOf(nested.layout.unplaced, ({ reason, count }) => (reason === UNPLACED_REASONS.notNested ? count : 0)),
  );
  const reasons = $derived([...new Set(left.map(({ reason }) => reason))]);
  let open = $state(false);

  const advised = (reason: string): string => `${reason}. ${ADVICE[reason] ?? ''}`;
  const line = ({ part, count, reason }: (typeof left)[number]): string =>
    `${count} × ${parts.get(part)?.name}: ${advised(reason)}`;
</script>

{#if missing > 0}
  <Banner kind="warning">
    {#if left.length === 1}
      <strong>Left over:</strong>
      {line(left[0])}
    {:else}
      <strong>{counted(missing, 'part')} left over:</strong>
      {reasons.length === 1 ? advised(reasons[0]) : `${reasons.join('; ')}.`}
      {#if open}<Details lines={left.map(line)} />{/if}
    {/if}
    {#if waiting > 0}{waiting} more {waiting > 1 ? 'have' : 'has'} not been nested yet.{/if}
    {#snippet actions()}
      {#if left.length > 1}
        <Button aria-expanded={open} onclick={() => (open = !open)}>{open ? 'Hide list' : 'List them'}</Button>
      {/if}
    {/snippet}
  </Banner>
{:else if waiting > 0 && !outOfDate}
  <Banner kind="info">{counted(waiting, 'part')} {waiting > 1 ? 'are' : 'is'} not on a sheet yet.</Banner>
{/if}
