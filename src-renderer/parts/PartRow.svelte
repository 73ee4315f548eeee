<script lang="ts">
  import { materialText, sizeText } from '../../src-core/formats/report/wording';
  import { pathBox } from '../../src-core/geometry/path';
  import { JOB_LIMITS } from '../../src-core/job/limits';
  import type { Part } from '../../src-core/job/part';
  import { partColour } from '../canvas/palette';
  import { startPartDrag } from '../canvas/part-drag';
  import NumberField from '../controls/NumberField.svelte';
  import Thumbnail from '../controls/Thumbnail.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { rotationText } from './rotation';
  import { selection } from './selection.svelte';

  interface Props {
    part: Part;
    /** As on the sheets and in the report. */
    number: number;
    leftOver: number;
    /** The one row whose name Tab stops at. */
    current: boolean;
  }

  const { part, number, leftOver, current }: Props = $props();
  const { unit } = $derived(settings.value);
  const geometry = $derived(part.geometry);
  const selected = $derived(selection.ids.has(part.id));
  const traits = $derived(
    [
      materialText(part, unit),
      rotationText(part.rotation),
      part.mirror && 'may flip',
      part.filler && 'filler',
      part.priority !== 0 && `priority ${part.priority}`,
    ].filter(Boolean),
  );

  function click({ shiftKey, ctrlKey, metaKey }: MouseEvent): void {
    selection.choose(part, shiftKey ? 'range' : ctrlKey || metaKey ? 'toggle' : 'only');
  }
</script>

<label class="tick">
  <input
    type="checkbox"
    tabindex="-1"
    aria-label="Select {part.name}"
    checked={selected}
    onclick={({ shiftKey }) => selection.choose(part, shiftKey ? 'range' : 'toggle')}
  />
</label>
<button
  class="row grow"
  tabindex={current ? 0 : -1}
  aria-pressed={selected}
  title={part.name}
  draggable="true"
  ondragstart={(event) => startPartDrag(event, part.id)}
  onclick={click}
>
  <Thumbnail shape={geometry} size={40} fill={partColour(part.id)} />
  <span class="text grow">
    <span class={['name', traits.length > 0 || leftOver > 0 ? 'clip' : 'wrapped']}>
      <span class="muted small">#{number}</span>
      {part.name}
    </span>
    <span class="small muted clip">{sizeText(pathBox(geometry.outline), unit)}</span>
    {#if leftOver > 0 && !part.filler}
      <span class="small left clip">{leftOver} left over</span>
    {:else if traits.length > 0}
      <span class="small muted clip">{traits.join(', ')}</span>
    {/if}
  </span>
</button>
<div class="quantity">
  <NumberField
    bare
    whole
    label="Quantity of {part.name}"
    value={part.quantity}
    max={JOB_LIMITS.orderedParts}
    oncommit={(quantity) => work.changeParts([part.id], { quantity })}
  />
</div>

<style>
  .tick {
    display: grid;
    place-content: center;
    width: 40px;
    height: 100%;
    padding-left: 6px;
    cursor: pointer;
  }
  button {
    gap: 10px;
    height: 100%;
    padding: 0 6px 0 2px;
    border: 0;
    outline-offset: -2px;
    background: none;
    line-height: 1.25;
    text-align: left;
    cursor: pointer;
  }
  .text {
    display: grid;
  }
  .name {
    font-weight: 500;
  }
  .wrapped {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    line-clamp: 2;
  }
  .left {
    color: var(--warn);
    font-weight: 600;
  }
  .quantity {
    width: 60px;
    margin-right: 14px;
  }
  .quantity :global(input) {
    padding: 0 6px;
    text-align: right;
  }
</style>
