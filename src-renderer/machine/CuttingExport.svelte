<script lang="ts">
  import type { ExportOptions } from '../../src-core/formats/export/options';
  import Checkbox from '../controls/Checkbox.svelte';
  import Select from '../controls/Select.svelte';

  const ETCH_OPTIONS = [
    ['none', 'Nothing'],
    ['number', 'Its number'],
    ['name', 'Its name'],
    ['order', 'Its order'],
  ] as const;

  const { options, onchange }: { options: ExportOptions; onchange: (edit: Partial<ExportOptions>) => void } = $props();
</script>

<Checkbox
  label="Offcut line"
  hint="The cut that frees the offcut. It comes last."
  checked={options.offcutLine ?? false}
  onchange={(offcutLine) => onchange({ offcutLine })}
/>
{#if options.format !== 'svg'}
  <Checkbox
    label="Strict layer names"
    hint="Capitals and digits only, for older machines."
    checked={options.strictNames ?? false}
    onchange={(strictNames) => onchange({ strictNames })}
  />
{/if}
<Select
  label="Etch on each part"
  value={options.etch ?? 'none'}
  options={ETCH_OPTIONS}
  onchange={(choice) => onchange({ etch: choice === 'none' ? undefined : choice })}
/>
