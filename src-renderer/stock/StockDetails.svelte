<script lang="ts">
  import type { Stock } from '../../src-core/job/stock';
  import NumberField from '../controls/NumberField.svelte';
  import TextField from '../controls/TextField.svelte';
  import MaterialFields from './MaterialFields.svelte';

  const { stock, onchange }: { stock: Stock; onchange: (change: Partial<Stock>) => void } = $props();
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
    label={stock.form.kind === 'roll' ? 'Price a metre' : 'Price each'}
    placeholder="Not set"
    value={stock.cost}
    max={1e9}
    oncommit={(cost) => onchange({ cost })}
    onclear={() => onchange({ cost: null })}
  />
</div>
<TextField
  label="Name"
  placeholder="Optional"
  value={stock.name}
  oncommit={(name) => onchange({ name: name.trim() })}
/>
