<script lang="ts">
  import type { Material } from '../../src-core/job/part';
  import { shared } from '../controls/field';
  import LengthField from '../controls/LengthField.svelte';
  import TextField from '../controls/TextField.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { library } from './library';

  const { items, onchange }: { items: Material[]; onchange: (change: Partial<Material>) => void } = $props();
  const material = $derived(shared(items, (item) => item.material));
  const thickness = $derived(shared(items, (item) => item.thickness));
  const known = $derived([...work.job.parts, ...work.job.stock, ...library.value].map((item) => item.material));
</script>

<div class="columns">
  <TextField
    label="Material"
    value={material ?? ''}
    placeholder={material === undefined ? 'Mixed' : 'Any'}
    suggestions={[...new Set(known)].filter(Boolean).slice(0, 50)}
    oncommit={(text) => onchange({ material: text.trim() })}
  />
  <LengthField
    label="Thickness"
    value={thickness ?? null}
    unit={settings.value.unit}
    placeholder={thickness === undefined ? 'Mixed' : 'Any'}
    max={1000}
    oncommit={(mm) => onchange({ thickness: mm })}
    onclear={() => onchange({ thickness: null })}
  />
</div>
