<script lang="ts">
  import { InputError } from '../../src-core/input-error';
  import { parseDecimal } from '../../src-core/units';
  import type { FieldOptions } from './field';
  import TextField from './TextField.svelte';

  interface Props extends FieldOptions {
    value: number | null;
    min?: number;
    max?: number;
    whole?: boolean;
    suffix?: string;
    oncommit: (value: number) => void;
    /** Lets the field be left empty. */
    onclear?: () => void;
  }

  const { value, min = 0, max = 1_000_000, whole = false, oncommit, onclear, ...field }: Props = $props();

  function commit(text: string): void {
    if (onclear && !text.trim()) return onclear();
    const number = parseDecimal(text, whole ? '.' : undefined);
    if (number === 'ambiguous') throw new InputError('Write it with a decimal point, or with no comma.');
    if (number === null || (whole && !Number.isInteger(number)))
      throw new InputError(whole ? 'Enter a whole number, like 12.' : 'Enter a number, like 12.5.');
    if (number < min || number > max) throw new InputError(`Enter a number from ${min} to ${max}.`);
    oncommit(number);
  }

  const step = (direction: number): void => oncommit(Math.min(max, Math.max(min, (value ?? 0) + direction)));
</script>

<TextField {...field} value={String(value ?? '')} oncommit={commit} onstep={whole ? step : undefined} />
