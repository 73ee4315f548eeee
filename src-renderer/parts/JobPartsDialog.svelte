<!-- The parts of a job file that was dropped on the open job. -->
<script lang="ts">
  import type { JobDocument } from '../../src-core/bridge';
  import { type Job, orderedQuantity } from '../../src-core/job/job';
  import Button from '../controls/Button.svelte';
  import { openDocument } from '../files/job-files';
  import { addParts } from './add-parts';
  import { offerPart } from './offered-part';
  import PartPicker from './PartPicker.svelte';

  const { file, job }: { file: JobDocument; job: Job } = $props();
  const offered = $derived(job.parts.map((part) => offerPart(part, orderedQuantity(job, part))));
</script>

<PartPicker
  title="Parts of {file.name}"
  {offered}
  emptyText="That job has no parts."
  onadd={(parts) => addParts(parts, { drawings: job.drawings })}
>
  {#snippet otherActions()}<Button onclick={() => openDocument(file)}>Open that job instead</Button>{/snippet}
</PartPicker>
