<script lang="ts">
  import { highest } from '../../src-core/collections';
  import { colourHex } from '../../src-core/drawing/colours';
  import { DRAWING_UNIT_NAMES, DRAWING_UNITS, unitWords } from '../../src-core/drawing/drawing-units';
  import type { DrawnShape } from '../../src-core/drawing/drawn-shapes';
  import { boxSize } from '../../src-core/drawing/outlines/contour';
  import { boxHeight, boxWidth, mergeBoxes } from '../../src-core/geometry/box';
  import { pathBox } from '../../src-core/geometry/path';
  import Checkbox from '../controls/Checkbox.svelte';
  import LengthField from '../controls/LengthField.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import Select from '../controls/Select.svelte';
  import { settings } from '../state/settings';
  import type { Review } from './review.svelte';

  const ROLES = [
    ['cut', 'Cut'],
    ['mark', 'Mark'],
    ['ignore', 'Ignore'],
  ] as const;
  const UNITS = DRAWING_UNIT_NAMES.map((name) => [name, unitWords(DRAWING_UNITS[name])] as const);
  const SIDES = [
    ['Real width', boxWidth],
    ['Real height', boxHeight],
  ] as const;
  /** Millimetres. A shorter side cannot give the scale. */
  const SHORTEST_SIDE = 0.001;

  const { review, selected }: { review: Review; selected: DrawnShape[] } = $props();
  const { unit, mmPerUnit, statedUnit, layers, colours, parts, box } = $derived(review.source.drawing);
  const measured = $derived.by(() => {
    if (selected.length > 0)
      return { what: 'the selection', box: mergeBoxes(selected.map(({ stroke }) => pathBox(stroke))) };
    if (parts.length === 0) return { what: 'the drawing', box };
    const largest = highest(
      parts.map(({ geometry }) => pathBox(geometry.outline)),
      boxSize,
    );
    return { what: parts.length > 1 ? 'the largest part' : 'the part', box: largest };
  });
</script>

{#if colours.length > 0}
  <h3>Colours</h3>
  <ul>
    {#each colours as { key, rgb, name, role, entities } (key)}
      <li class="row">
        <span class="swatch" style:background={colourHex(rgb)}></span>
        <span class="grow clip" title={key}>{name} <span class="muted small">({entities})</span></span>
        <Segmented
          label="Role of colour {name}"
          value={role}
          options={ROLES}
          disabled={review.busy}
          onchange={(chosen) => review.change({ colourRoles: { [key]: chosen } })}
        />
      </li>
    {/each}
  </ul>
{/if}
<h3>Layers</h3>
<ul>
  {#each layers as { name, role, entities } (name)}
    <li class="row">
      <span class="grow clip" title={name}>{name} <span class="muted small">({entities})</span></span>
      <Segmented
        label="Role of layer {name}"
        value={role}
        options={ROLES}
        onchange={(chosen) => review.change({ layerRoles: { [name]: chosen } })}
      />
    </li>
  {/each}
</ul>
{#if review.changedRoles.length + review.colourAnswers.length > 0}
  <Checkbox
    label="Remember these roles"
    hint="For the same layers and colours in other drawings."
    checked={review.remember}
    onchange={(checked) => review.setRemember(checked)}
  />
{/if}
<h3>Size</h3>
<div class="row">
  <span class="grow muted">
    {statedUnit ? `The file says ${statedUnit === 'in' ? 'inches' : statedUnit}.` : 'The file states no unit.'}
  </span>
  <Select
    bare
    label="Unit of the drawing"
    value={DRAWING_UNIT_NAMES.find((known) => known === unit)}
    placeholder={unit}
    options={UNITS}
    onchange={(chosen) => review.change({ unit: chosen })}
  />
</div>
<p class="muted small">Or type the real size of {measured.what}, and the whole drawing follows.</p>
<div class="columns">
  {#each SIDES as [label, measure] (label)}
    {@const side = measure(measured.box)}
    <LengthField
      {label}
      value={side}
      unit={settings.value.unit}
      disabled={side < SHORTEST_SIDE}
      oncommit={(mm) => review.change({ scale: (mmPerUnit * mm) / side })}
    />
  {/each}
</div>

<style>
  h3 {
    margin: 6px 0 -6px;
  }
  li {
    margin-top: 4px;
  }
  .swatch {
    flex: none;
    width: 16px;
    height: 16px;
    border: 1px solid var(--border-strong);
    border-radius: 4px;
  }
</style>
