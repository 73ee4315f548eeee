<script lang="ts">
  import { materialText, sizeText } from '../../src-core/formats/report/wording';
  import { JOB_LIMITS } from '../../src-core/job/limits';
  import NumberField from '../controls/NumberField.svelte';
  import Thumbnail from '../controls/Thumbnail.svelte';
  import { settings } from '../state/settings';
  import type { OfferedPart } from './offered-part';

  interface Props {
    part: OfferedPart;
    /** Null while it is not ticked. */
    quantity: number | null;
    onchange: (quantity: number | null) => void;
  }

  const { part, quantity, onchange }: Props = $props();
  const { unit } = $derived(settings.value);
  const geometry = $derived(part.read()?.geometry);
  const size = $derived(sizeText({ minX: 0, minY: 0, maxX: part.length, maxY: part.width }, unit));
</script>

{#if geometry}
  <li class="row" class:ticked={quantity !== null}>
    <label class="row grow">
      <input
        type="checkbox"
        checked={quantity !== null}
        onchange={() => onchange(quantity === null ? part.quantity : null)}
      />
      <Thumbnail shape={geometry} />
      <span class="text grow">
        <strong class="clip">{part.name}</strong>
        <span class="muted small clip">{[size, materialText(part, unit)].filter(Boolean).join(', ')}</span>
        <span class="muted small clip" title={part.usedFor.join(', ')}>{part.usedFor.join(', ')}</span>
      </span>
    </label>
    <div class="quantity">
      <NumberField
        bare
        whole
        label="How many of {part.name}"
        value={quantity}
        max={JOB_LIMITS.orderedParts}
        oncommit={onchange}
        onclear={() => onchange(null)}
      />
    </div>
  </li>
{/if}

<style>
  li {
    padding: 4px;
    border-bottom: 1px solid var(--border);
  }
  .ticked {
    background: var(--accent-soft);
  }
  label {
    gap: 12px;
    min-height: 50px;
    cursor: pointer;
  }
  .text {
    display: grid;
    line-height: 1.25;
  }
  strong {
    font-weight: 500;
  }
  .quantity {
    width: 70px;
  }
  .quantity :global(input) {
    text-align: right;
  }
</style>
