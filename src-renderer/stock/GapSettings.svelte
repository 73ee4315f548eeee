<script lang="ts">
  import { Layers } from 'lucide';
  import { materialText } from '../../src-core/formats/report/wording';
  import { gapsFor } from '../../src-core/job/job';
  import { formatLength } from '../../src-core/units';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import LengthField from '../controls/LengthField.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { materialsOfJob } from './materials';
  import MaterialsDialog from './MaterialsDialog.svelte';

  const { job } = $derived(work);
  const { unit } = $derived(settings.value);
  // The two fields would mislead for a material that does not take their values.
  const exceptions = $derived(
    (job.materials?.length ? materialsOfJob(job) : []).flatMap((material) => {
      const gaps = gapsFor(job, material);
      const own = (['spacing', 'margin'] as const)
        .filter((gap) => gaps[gap] !== job[gap])
        .map((gap) => `${gap} ${formatLength(gaps[gap], unit)}`);
      return own.length > 0 ? `${materialText(material, unit)}: ${own.join(', ')}` : [];
    }),
  );
</script>

<div class="columns">
  <LengthField
    allowZero
    label="Part spacing"
    title="The least gap between two parts, kerf included."
    value={job.spacing}
    {unit}
    oncommit={(spacing) => work.edit({ spacing })}
  />
  <LengthField
    allowZero
    label="Edge margin"
    title="The least gap from a part to the edge of the sheet."
    value={job.margin}
    {unit}
    oncommit={(margin) => work.edit({ margin })}
  />
</div>
{#if exceptions.length > 0}
  <ul class="small" aria-label="Materials with gaps of their own">
    {#each exceptions as line (line)}<li>{line}</li>{/each}
  </ul>
{/if}
<Checkbox
  label="Nest small parts inside holes"
  checked={job.partsInHoles}
  onchange={(partsInHoles) => work.edit({ partsInHoles })}
/>
<Button kind="link" icon={Layers} onclick={() => view.showDialog(MaterialsDialog)}>Settings by material</Button>

<style>
  ul {
    color: var(--accent);
    overflow-wrap: anywhere;
  }
</style>
