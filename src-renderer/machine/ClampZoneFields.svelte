<script lang="ts">
  import { Plus, Trash2 } from 'lucide';
  import { counted } from '../../src-core/counted';
  import type { ClampZone } from '../../src-core/cutting/machine';
  import Button from '../controls/Button.svelte';
  import Fold from '../controls/Fold.svelte';
  import LengthField from '../controls/LengthField.svelte';
  import { settings } from '../state/settings';

  const FIELDS = [
    ['x', 'From the left'],
    ['y', 'From the bottom'],
    ['length', 'Length'],
    ['width', 'Width'],
  ] as const;
  const FIRST_ZONE = { x: 0, y: 0, length: 100, width: 50 };

  const { zones, onchange }: { zones: ClampZone[]; onchange: (zones: ClampZone[]) => void } = $props();
  const { unit } = $derived(settings.value);
</script>

<Fold title="Clamp zones" hint={zones.length > 0 ? counted(zones.length, 'zone') : ''}>
  <p class="muted small">Parts keep the margin from each zone. It is measured from the sheet's lower left corner.</p>
  {#each zones as zone, i (i)}
    <div class="row zone" role="group" aria-label="Clamp zone {i + 1}">
      <div class="columns grow">
        {#each FIELDS as [key, label] (key)}
          <LengthField
            {label}
            {unit}
            allowZero={key === 'x' || key === 'y'}
            value={zone[key]}
            oncommit={(mm) => onchange(zones.with(i, { ...zone, [key]: mm }))}
          />
        {/each}
      </div>
      <Button kind="quiet" icon={Trash2} label="Remove this zone" onclick={() => onchange(zones.toSpliced(i, 1))} />
    </div>
  {/each}
  <p><Button icon={Plus} onclick={() => onchange([...zones, zones.at(-1) ?? FIRST_ZONE])}>Add a zone</Button></p>
</Fold>

<style>
  .zone {
    align-items: end;
  }
</style>
