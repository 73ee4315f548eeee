<script lang="ts">
  import type { OrderDetails, Part } from '../../src-core/job/part';
  import DateField from '../controls/DateField.svelte';
  import { shared } from '../controls/field';
  import Fold from '../controls/Fold.svelte';
  import TextField from '../controls/TextField.svelte';
  import { work } from '../state/work.svelte';
  import { orderName } from './order-text';

  const MOST_SUGGESTIONS = 50;

  const { parts, onchange }: { parts: Part[]; onchange: (change: OrderDetails) => void } = $props();
  const valueOf = (key: keyof OrderDetails): string | undefined => shared(parts, (part) => part[key] ?? '');
  const known = (key: keyof OrderDetails): string[] =>
    [...new Set(work.job.parts.flatMap((part) => part[key] || []))].slice(0, MOST_SUGGESTIONS);

  /** Parts that join an order take its customer and date, unless they have their own. */
  function setOrder(order: string | undefined): void {
    const member = order === undefined ? undefined : work.job.parts.find((part) => part.order === order);
    const isBare = valueOf('customer') === '' && valueOf('due') === '';
    onchange(member && isBare ? { order, customer: member.customer, due: member.due } : { order });
  }
</script>

{#snippet field(label: string, key: keyof OrderDetails, set: (text: string | undefined) => void)}
  <TextField
    {label}
    value={valueOf(key) ?? ''}
    placeholder={valueOf(key) === undefined ? 'Mixed' : 'None'}
    suggestions={known(key)}
    oncommit={(text) => set(text.trim() || undefined)}
  />
{/snippet}

<Fold title="Order and due date" hint={shared(parts, orderName) ?? 'Mixed'}>
  <div class="columns">
    {@render field('Order', 'order', setOrder)}
    <DateField
      label={valueOf('due') === undefined ? 'Due (mixed)' : 'Due'}
      value={valueOf('due') ?? ''}
      oncommit={(day) => onchange({ due: day || undefined })}
    />
  </div>
  {@render field('Customer', 'customer', (customer) => onchange({ customer }))}
</Fold>
