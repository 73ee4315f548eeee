<!-- An old job that is being turned into a new order must not count its old cuts as made. -->
<script lang="ts">
  import { counted } from '../../src-core/counted';
  import { isOrderCut } from '../../src-core/production/remaining';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { repeatJob } from '../files/job-files';
  import { work } from '../state/work.svelte';

  const cut = $derived(work.production.cuts.length);
  const finished = $derived(work.plan.layout.sheets.length === 0 && isOrderCut(work.remaining));
</script>

{#snippet repeat()}<Button onclick={repeatJob}>Repeat this job</Button>{/snippet}

{#if cut > 0 && work.renamed}
  <Banner kind="warning" actions={repeat}>
    The parts of {counted(cut, 'cut sheet')} still count as made. If this is a new order, repeat the job.
  </Banner>
{:else if cut > 0 && finished}
  <Banner kind="done" actions={repeat}>Every part has been cut.</Banner>
{/if}
