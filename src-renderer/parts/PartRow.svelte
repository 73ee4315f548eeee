<script lang="ts">
  import { materialText, sizeText } from '../../src-core/formats/report/wording';
  import { pathBox } from '../../src-core/geometry/path';
  import { JOB_LIMITS } from '../../src-core/job/limits';
  import { type Part, partNumber } from '../../src-core/job/part';
  import { partColour } from '../canvas/palette';
  import { startPartDrag } from '../canvas/part-drag';
  import NumberField from '../controls/NumberField.svelte';
  import Thumbnail from '../controls/Thumbnail.svelte';
  import { search } from '../nesting/search.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { orderName, progressText } from './order-text';
  import { rotationText } from './rotation';
  import { selection } from './selection.svelte';

  interface Props {
    part: Part;
    showsProgress: boolean;
    /** The one row whose name Tab stops at. */
    current: boolean;
  }

  const { part, showsProgress, current }: Props = $props();
  const { unit } = $derived(settings.value);
  const geometry = $derived(part.geometry);
  const progress = $derived(work.progress.get(part.id));
  const leftOver = $derived(work.nested && !search.active && !part.filler ? (progress?.leftOver ?? 0) : 0);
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
  title={[part.name, orderName(part)].filter(Boolean).join('\n')}
  draggable="true"
  ondragstart={(event) => startPartDrag(event, part.id)}
  onclick={click}
>
  <Thumbnail shape={geometry} size={40} fill={partColour(part.id)} />
  <span class="text grow">
    <span class={['name', traits.length > 0 || leftOver > 0 ? 'clip' : 'wrapped']}>
      <span class="muted small">#{partNumber(part)}</span>
      {part.name}
    </span>
    <span class="small muted clip">
      {sizeText(pathBox(geometry.outline), unit)}{part.revision ? `, rev. ${part.revision + 1}` : ''}
    </span>
    {#if leftOver > 0}
      <span class="small left clip">{leftOver} not on a sheet</span>
    {:else if traits.length > 0}
      <span class="small muted clip">{traits.join(', ')}</span>
    {/if}
    {#if showsProgress && progress}
      <span class="small clip" class:done={progress.cut > 0 && progress.remaining === 0}>
        {[progress.cut > 0 && progressText(progress), part.order ?? part.customer].filter(Boolean).join(' · ')}
      </span>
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
  .done {
    color: var(--ok);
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
