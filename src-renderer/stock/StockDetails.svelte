<script lang="ts">
  import type { Stock } from '../../src-core/job/stock';
  import NumberField from '../controls/NumberField.svelte';
  import TextField from '../controls/TextField.svelte';
  import { settings } from '../state/settings';
  import { pricing } from './describe';
  import MaterialFields from './MaterialFields.svelte';

  const { stock, onchange }: { stock: Stock; onchange: (change: Partial<Stock>) => void } = $props();
  const { per, factor } = $derived(pricing(stock.form, settings.value.unit));
</script>

<MaterialFields items={[stock]} {onchange} />
<div class="columns">
  {#if stock.form.kind !== 'roll'}
    <NumberField
      whole
      label="In stock"
      placeholder="No limit"
      value={stock.count}
      oncommit={(count) => onchange({ count })}
      onclear={() => onchange({ count: null })}
    />
  {/if}
  <NumberField
    label="Price {per}"
    placeholder="Not set"
    value={stock.cost && Number((stock.cost * factor).toFixed(4))}
    max={1e8}
    oncommit={(price) => onchange({ cost: price / factor })}
    onclear={() => onchange({ cost: null })}
  />
</div>
<TextField
  label="Name"
  placeholder="Optional"
  value={stock.name}
  oncommit={(name) => onchange({ name: name.trim() })}
/>
