<script lang="ts">
  import { InputError } from '../../src-core/input-error';
  import { formatLength, parseLength, type Unit } from '../../src-core/units';
  import type { FieldOptions } from './field';
  import TextField from './TextField.svelte';

  interface Props extends FieldOptions {
    /** Millimetres. */
    value: number | null;
    unit: Unit;
    allowZero?: boolean;
    /** Millimetres. */
    max?: number;
    oncommit: (mm: number) => void;
    /** Lets the field be left empty. */
    onclear?: () => void;
  }

  const { value, unit, allowZero = false, max = 100_000, oncommit, onclear, ...field }: Props = $props();

  function commit(text: string): void {
    if (onclear && !text.trim()) return onclear();
    const length = parseLength(text, unit);
    if (!length.ok) throw new InputError(length.problem);
    if (length.mm < 0.001 && !allowZero) throw new InputError('Enter a length above zero.');
    if (length.mm > max) throw new InputError(`Enter ${formatLength(max, unit, 0)} ${unit} or less.`);
    oncommit(length.mm);
  }
</script>

<TextField {...field} value={value === null ? '' : formatLength(value, unit)} suffix={unit} oncommit={commit} />
