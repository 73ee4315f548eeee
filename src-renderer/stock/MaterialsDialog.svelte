<script lang="ts">
  import type { Material } from '../../src-core/job/part';
  import { materialKey } from '../../src-core/job/stock';
  import { ownValues, withRemembered } from '../../src-core/materials/material-settings';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { library } from './library';
  import { materialColumns } from './material-columns';
  import { materialStore } from './material-store';
  import MaterialRow from './MaterialRow.svelte';
  import { distinctMaterials, isStated, materialsOfJob } from './materials';

  const { onclose = view.closeDialog }: { onclose?: () => void } = $props();
  const { unit } = $derived(settings.value);
  const columns = $derived(materialColumns(unit));
  const inJob = materialsOfJob(work.job);
  const others = otherMaterials();
  const remembered = $derived(withRemembered(undefined, materialStore.value, inJob) ?? []);
  const differs = $derived(
    remembered.some((each) => !sameValues(ownValues(remembered, each), ownValues(work.job.materials, each))),
  );
  let table: HTMLElement;

  /** Fixed while the dialog is open, so that a row stays when its last value is cleared. */
  function otherMaterials(): Material[] {
    const taken = new Set(inJob.map(materialKey));
    // A density is kept for any thickness, and shows in the rows of the thicknesses.
    const isDensityOnly = (each: Material): boolean =>
      Object.keys(ownValues(materialStore.value, each)).join() === 'density';
    return distinctMaterials([...materialStore.value.filter((each) => !isDensityOnly(each)), ...library.value])
      .filter((each) => isStated(each) && !taken.has(materialKey(each)))
      .sort((a, b) => a.material.localeCompare(b.material, 'en') || (a.thickness ?? 0) - (b.thickness ?? 0));
  }

  function sameValues(a: object, b: object): boolean {
    return String(Object.entries(a).sort()) === String(Object.entries(b).sort());
  }

  const takeRemembered = (): void =>
    work.edit({ materials: withRemembered(remembered, work.job.materials ?? [], work.job.materials ?? []) });
</script>

{#snippet rows(title: string, materials: Material[], ofJob: boolean)}
  {#if materials.length > 0}
    <tbody>
      <tr><th class="title" scope="rowgroup" colspan={columns.length + 1}>{title}</th></tr>
      {#each materials as material (materialKey(material))}<MaterialRow {material} inJob={ofJob} />{/each}
    </tbody>
  {/if}
{/snippet}

<Dialog title="Settings by material" width={860} {onclose}>
  <div class="stack" bind:this={table}>
    <p class="muted">
      What you type is remembered for later jobs. An empty field takes the grey value. The price by weight is for stock
      with no price of its own.
    </p>
    {#if differs}
      <Banner kind="info">
        This job's values differ from those that are remembered now.
        {#snippet actions()}<Button onclick={takeRemembered}>Take the remembered</Button>{/snippet}
      </Banner>
    {/if}
    <table>
      <thead>
        <tr>
          <th class="name">Material</th>
          {#each columns as { key, label, unitName } (key)}<th>{label}<br />{unitName}</th>{/each}
        </tr>
      </thead>
      {@render rows('In this job', inJob, true)}
      {@render rows('Other materials', others, false)}
    </table>
    {#if !inJob.some(isStated)}
      <p class="muted">Give the parts or the stock a material and a thickness, and they get a row here.</p>
    {/if}
  </div>
  {#snippet footer()}
    <Button kind="primary" onclick={() => fieldsAreValid(table) && onclose()}>Done</Button>
  {/snippet}
</Dialog>

<style>
  table {
    table-layout: fixed;
    margin-bottom: 24px;
  }
  thead th {
    padding-inline: 4px;
    vertical-align: top;
  }
  thead .name {
    width: 22%;
    padding-left: 0;
  }
  .title {
    padding: 12px 0 4px;
    color: var(--muted);
    font-size: 12px;
  }
</style>
