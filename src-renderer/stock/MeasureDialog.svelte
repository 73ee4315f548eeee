<script lang="ts">
  import { Plus, Trash2 } from 'lucide';
  import type { Shape } from '../../src-core/geometry/shape';
  import type { Patch, Size } from '../../src-core/remnant/measured-remnant';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import LengthField from '../controls/LengthField.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import { settings } from '../state/settings';
  import RemnantSketch from './RemnantSketch.svelte';
  import type { TypedRemnant } from './typed-remnant.svelte';

  const OUTLINES = [
    ['rectangle', 'Rectangle'],
    ['l', 'L shape'],
    ['steps', 'Steps'],
  ] as const;
  const HINTS = {
    rectangle: '',
    l: 'Lay it with the cut-out at the upper right.',
    steps: 'Lay it on a straight edge, and measure each step from left to right.',
  };

  const { typed, ondone, onclose }: { typed: TypedRemnant; ondone: (shape: Shape) => void; onclose: () => void } =
    $props();
  const { unit } = $derived(settings.value);
  const { result } = $derived(typed);
  let fields: HTMLElement;

  function done(): void {
    if (fieldsAreValid(fields) && 'shape' in result) ondone(result.shape);
  }
</script>

{#snippet sizeFields(size: Size)}
  <LengthField label="Length" value={size.length} {unit} oncommit={(mm) => (size.length = mm)} />
  <LengthField label="Width" value={size.width} {unit} oncommit={(mm) => (size.width = mm)} />
{/snippet}

{#snippet group(name: string, size: Size, onremove?: () => void, patch?: Patch)}
  <div class="group" role="group" aria-label={name}>
    <strong>{name}</strong>
    {@render sizeFields(size)}
    {#if onremove}<Button kind="quiet" icon={Trash2} label="Remove {name.toLowerCase()}" onclick={onremove} />{/if}
    {#if patch}
      <span class="second"></span>
      <LengthField
        allowZero
        label="From the left"
        value={patch.fromLeft}
        {unit}
        oncommit={(mm) => (patch.fromLeft = mm)}
      />
      <LengthField
        allowZero
        label="From the bottom"
        value={patch.fromBottom}
        {unit}
        oncommit={(mm) => (patch.fromBottom = mm)}
      />
    {/if}
  </div>
{/snippet}

<Dialog title="Measure a remnant" width={820} {onclose}>
  <div class="halves">
    <div class="stack" bind:this={fields}>
      <Segmented label="Outline" value={typed.outline} options={OUTLINES} onchange={(kind) => (typed.outline = kind)} />
      {#if HINTS[typed.outline]}<p class="muted small">{HINTS[typed.outline]}</p>{/if}
      {#if typed.outline === 'steps'}
        {#each typed.steps as step, i (step)}
          {@render group(`Step ${i + 1}`, step, typed.steps.length > 1 ? () => typed.steps.splice(i, 1) : undefined)}
        {/each}
      {:else}
        {@render group('Whole', typed.whole)}
        {#if typed.outline === 'l'}{@render group('Cut-out', typed.corner)}{/if}
      {/if}
      {#each typed.patches as patch, i (patch)}
        {@render group(`Patch ${i + 1}`, patch, () => typed.patches.splice(i, 1), patch)}
      {/each}
      <div class="row">
        {#if typed.outline === 'steps'}<Button icon={Plus} onclick={() => typed.addStep()}>Step</Button>{/if}
        <Button icon={Plus} onclick={() => typed.addPatch()}>Damaged patch</Button>
      </div>
    </div>
    <div class="sketch">
      {#if 'shape' in result}<RemnantSketch {...result} />{:else}<Banner kind="error">{result.problem}</Banner>{/if}
    </div>
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button kind="primary" onclick={done}>Use these sizes</Button>
  {/snippet}
</Dialog>

<style>
  .halves {
    display: grid;
    grid-template-columns: 360px minmax(0, 1fr);
    align-items: start;
    gap: 24px;
  }
  .group {
    display: grid;
    grid-template-columns: 60px 1fr 1fr var(--control);
    align-items: start;
    gap: 4px 8px;
  }
  .group > strong,
  .group > :global(button) {
    margin-top: 20px;
    line-height: var(--control);
  }
  .second {
    grid-column: 1;
  }
  .sketch {
    position: sticky;
    top: 0;
    height: 300px;
  }
</style>
