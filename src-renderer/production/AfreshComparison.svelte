<!-- After nesting afresh: the new sheets against the ones they replaced, and the way back. -->
<script lang="ts">
  import { counted } from '../../src-core/counted';
  import type { Plan } from '../../src-core/production/plan';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { AREA_DECIMALS, compareScores, type Score, scoreOf } from '../nesting/score';
  import { search } from '../nesting/search.svelte';
  import { settings } from '../state/settings';
  import { areaText } from '../state/words';
  import { work } from '../state/work.svelte';

  const { before }: { before: Plan } = $props();

  const [now, then] = $derived([work.plan, before].map((plan) => scoreOf(plan)));
  const isBetter = $derived(compareScores(now, then) < 0 && figures(now).join() !== figures(then).join());
  const facts = $derived(
    figures(now).flatMap((figure, i) => (figure ? `${figure} (was ${figures(then)[i].match(/[\d.]+/)})` : [])),
  );

  function figures({ missing, consumed, metrics: { sheets, cost } }: Score): string[] {
    return [
      now.missing + then.missing > 0 ? `${missing} left over` : '',
      counted(sheets, 'sheet'),
      cost === null || then.metrics.cost === null ? '' : `cost ${cost.toFixed(2)}`,
      `${areaText(consumed, settings.value.unit, AREA_DECIMALS)} used up`,
    ];
  }
</script>

<Banner kind="info">
  <strong>{isBetter ? 'Nested afresh' : 'No better afresh'}:</strong>
  {facts.join(', ')}.
  {#snippet actions()}
    <Button onclick={() => search.goBack()}>Go back</Button>
    <Button kind="quiet" onclick={() => search.keepAfresh()}>Keep this</Button>
  {/snippet}
</Banner>
