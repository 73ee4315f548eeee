<!-- Parts with too little said of their material: they may be cut from the wrong stock, or take a sheet to themselves. -->
<script lang="ts">
  import { materialText } from '../../src-core/formats/report/wording';
  import type { Material } from '../../src-core/job/part';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { selection } from '../parts/selection.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { distinctMaterials, isStated, partsLackingMaterial, partsOfOpenMaterial } from './materials';

  const open = $derived(partsOfOpenMaterial(work.job));
  const parts = $derived(open.length > 0 ? open : partsLackingMaterial(work.job));
  const stated = $derived(distinctMaterials(work.job.parts.filter(isStated)));

  function give({ material, thickness }: Material): void {
    work.changeParts(
      parts.map(({ id }) => id),
      { material, thickness },
    );
  }

  function select(): void {
    view.closeDialog();
    view.step = 'parts';
    selection.showAll();
    selection.set(parts);
  }
</script>

{#if parts.length > 0}
  <Banner kind="warning">
    {parts.length === 1 ? parts[0].name : `${parts.length} kinds of part`}
    {#if open.length > 0}
      may be cut from more than one material or thickness.
    {:else}
      cannot share a sheet with the rest: no material is set.
    {/if}
    {#snippet actions()}
      {#if open.length === 0 && stated.length === 1}
        <Button onclick={() => give(stated[0])}>Use {materialText(stated[0], settings.value.unit)}</Button>
      {:else}
        <Button onclick={select}>Set material</Button>
      {/if}
    {/snippet}
  </Banner>
{/if}
