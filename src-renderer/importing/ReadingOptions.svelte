<script lang="ts">
  import Checkbox from '../controls/Checkbox.svelte';
  import { reveal } from '../controls/field';
  import Segmented from '../controls/Segmented.svelte';
  import Select from '../controls/Select.svelte';
  import { UNIT_OPTIONS } from '../state/words';
  import type { Review } from './review.svelte';

  const ROLES = [
    ['cut', 'Cut'],
    ['mark', 'Mark'],
    ['ignore', 'Ignore'],
  ] as const;

  const { review }: { review: Review } = $props();
  const { unit, statedUnit, layers } = $derived(review.source.drawing);
</script>

<h3>Unit of the drawing</h3>
<div class="row">
  <span class="grow muted">
    {statedUnit ? `The file says ${statedUnit === 'in' ? 'inches' : statedUnit}.` : 'The file does not say.'}
  </span>
  <Select
    bare
    label="Unit of the drawing"
    value={UNIT_OPTIONS.find(([known]) => known === unit)?.[0]}
    placeholder={unit}
    options={UNIT_OPTIONS}
    onchange={(chosen) => review.change({ unit: chosen })}
  />
</div>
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
{#if review.changedRoles.length > 0}
  <div {@attach reveal}>
    <Checkbox
      label="Remember these roles"
      hint="For layers of the same name in other drawings."
      checked={review.remember}
      onchange={(checked) => review.setRemember(checked)}
    />
  </div>
{/if}

<style>
  h3 {
    margin: 6px 0 -6px;
  }
  li {
    margin-top: 4px;
  }
</style>
