<script lang="ts">
  import { counted } from '../../src-core/counted';
  import type { Stock } from '../../src-core/job/stock';
  import LengthField from '../controls/LengthField.svelte';
  import Thumbnail from '../controls/Thumbnail.svelte';
  import { settings } from '../state/settings';
  import { stockSize } from './describe';

  const { stock, onchange }: { stock: Stock; onchange: (change: Partial<Stock>) => void } = $props();
  const { form } = $derived(stock);
  const { unit } = $derived(settings.value);
</script>

{#if form.kind === 'remnant'}
  <div class="row">
    <Thumbnail shape={form.shape} size={44} fill="var(--hover)" />
    <p>{stockSize(form, unit)}{form.shape.holes.length > 0 ? `, ${counted(form.shape.holes.length, 'defect')}` : ''}</p>
  </div>
{:else}
  <div class="columns">
    {#if form.kind === 'sheet'}
      <LengthField
        label="Length"
        value={form.length}
        {unit}
        oncommit={(length) => onchange({ form: { ...form, length } })}
      />
    {/if}
    <LengthField label="Width" value={form.width} {unit} oncommit={(width) => onchange({ form: { ...form, width } })} />
  </div>
{/if}
