<!-- After nesting afresh: the new sheets against the ones they replaced, and the way back. -->
<script lang="ts">
  import { counted } from '../../src-core/counted';
  import { percentText } from '../../src-core/formats/report/wording';
  import { layoutMetrics } from '../../src-core/job/metrics';
  import type { Plan } from '../../src-core/production/plan';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { search } from '../nesting/search.svelte';
  import { work } from '../state/work.svelte';

  const { before }: { before: Plan } = $props();

  function summary({ job, layout }: Plan): string {
    const { sheets, parts, utilisation, cost } = layoutMetrics(job, layout);
    const price = cost === null ? '' : `, cost ${cost.toFixed(2)}`;
    return `${counted(parts, 'part')} on ${counted(sheets, 'sheet')}, ${percentText(utilisation)} used${price}`;
  }
</script>

<Banner kind="info">
  <p><strong>Nested afresh:</strong> {summary(work.plan)}.</p>
  <p><strong>Before:</strong> {summary(before)}.</p>
  {#snippet actions()}
    <Button onclick={() => search.goBack()}>Go back</Button>
    <Button kind="quiet" onclick={() => search.keepAfresh()}>Keep this</Button>
  {/snippet}
</Banner>
