<!-- The rates that a quote rests on, above its preview. -->
<script lang="ts">
  import { cuttingOf } from '../../src-core/cutting/settings';
  import { rounded } from '../../src-core/formats/report/figures';
  import { MM_PER_UNIT } from '../../src-core/units';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import { changeSettings, settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import MaterialsDialog from '../stock/MaterialsDialog.svelte';
  import { changePaperwork, paperwork } from './paperwork-settings';

  const { hourlyRate }: { hourlyRate: number | null } = $props();
  const { unit, cutting } = $derived(settings.value);
  let editingMaterials = $state(false);

  /** A job that has a machine keeps the rate with it. */
  function setHourlyRate(rate: number | null): void {
    const own = cuttingOf(work.job);
    if (own.machine) work.edit({ cutting: { ...own, machine: { ...own.machine, hourlyRate: rate } } });
    changePaperwork({ hourlyRate: rate });
  }
</script>

<div class="rates">
  <div class="columns">
    <NumberField
      label="Machine's hourly rate"
      placeholder="Not set"
      value={hourlyRate}
      oncommit={setHourlyRate}
      onclear={() => setHourlyRate(null)}
    />
    <NumberField
      label="Cutting speed ({unit}/min)"
      title="For materials that have no speed of their own"
      value={rounded(cutting.speed / MM_PER_UNIT[unit], 2)}
      min={0.1}
      max={unit === 'mm' ? 500_000 : 19_000}
      oncommit={(speed) => changeSettings({ cutting: { ...cutting, speed: speed * MM_PER_UNIT[unit] } })}
    />
    <NumberField
      label="Pierce time (seconds)"
      title="For materials that have no pierce time of their own"
      value={cutting.pierceSeconds}
      max={600}
      oncommit={(pierceSeconds) => changeSettings({ cutting: { ...cutting, pierceSeconds } })}
    />
  </div>
  <Button onclick={() => (editingMaterials = true)}>Prices and speeds by material</Button>
  <Checkbox
    label="Do not charge for offcuts"
    checked={paperwork.value.creditOffcuts}
    onchange={(creditOffcuts) => changePaperwork({ creditOffcuts })}
  />
</div>
{#if editingMaterials}<MaterialsDialog onclose={() => (editingMaterials = false)} />{/if}

<style>
  .rates {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px 16px;
    margin-bottom: 14px;
    padding: 10px 14px;
    border-radius: var(--radius);
    background: var(--surface);
  }
  .columns {
    width: 500px;
  }
</style>
