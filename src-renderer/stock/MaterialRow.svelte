<script lang="ts">
  import { materialText } from '../../src-core/formats/report/wording';
  import type { Material } from '../../src-core/job/part';
  import { type MaterialValues, ownValues, valuesFor } from '../../src-core/materials/material-settings';
  import { formatLength } from '../../src-core/units';
  import LengthField from '../controls/LengthField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { changeMaterial, rememberMaterial } from './change-material';
  import { type MaterialColumn, materialColumns } from './material-columns';
  import { materialStore } from './material-store';
  import { isStated } from './materials';

  const FIGURES_SHOWN = 6;

  const { material, inJob }: { material: Material; inJob: boolean } = $props();
  const { unit, cutting } = $derived(settings.value);
  const name = $derived(materialText(material, unit) || 'Material not stated');
  const list = $derived(inJob ? work.job.materials : materialStore.value);
  const anyThickness = $derived({ material: material.material, thickness: null });
  const values = $derived({ density: ownValues(list, anyThickness).density, ...ownValues(list, material) });
  /** What an empty field stands for. */
  const usual: MaterialValues = $derived({
    ...(inJob && { spacing: work.job.spacing, margin: work.job.margin }),
    ...cutting,
    ...valuesFor(list, material),
  });

  function set({ key }: MaterialColumn, value: number | undefined): void {
    (inJob ? changeMaterial : rememberMaterial)(key === 'density' ? anyThickness : material, { [key]: value });
  }

  function shown(value: number | undefined, factor: number): number | null {
    return value === undefined ? null : Number((value / factor).toPrecision(FIGURES_SHOWN));
  }
</script>

<tr>
  <th scope="row">{name}</th>
  {#each materialColumns(unit) as column (column.key)}
    {@const { key, factor, min, max } = column}
    {@const label = `${column.label} of ${name}`}
    <td>
      {#if factor === null}
        <!-- Parts of no stated material take the job's own spacing and margin. -->
        <LengthField
          bare
          allowZero
          {label}
          {unit}
          disabled={!isStated(material)}
          value={values[key] ?? null}
          placeholder={usual[key] === undefined ? 'Job’s' : formatLength(usual[key], unit)}
          oncommit={(mm) => set(column, mm)}
          onclear={() => set(column, undefined)}
        />
      {:else}
        <NumberField
          bare
          {label}
          {min}
          {max}
          value={shown(values[key], factor)}
          placeholder={String(shown(usual[key], factor) ?? 'Not set')}
          oncommit={(value) => set(column, value * factor)}
          onclear={() => set(column, undefined)}
        />
      {/if}
    </td>
  {/each}
</tr>

<style>
  th {
    padding: 4px 8px 4px 0;
    font-weight: 500;
  }
  td {
    padding: 4px 3px;
  }
  td :global(input:not(:placeholder-shown)) {
    font-weight: 600;
  }
</style>
