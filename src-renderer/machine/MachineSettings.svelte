<script lang="ts">
  import { Pencil, Plus } from 'lucide';
  import { cuttingOf, kerfWarning, usesCommonLines } from '../../src-core/cutting/settings';
  import { messageText } from '../../src-core/message';
  import { sameData } from '../../src-core/same-data';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import Fold from '../controls/Fold.svelte';
  import LengthField from '../controls/LengthField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Select from '../controls/Select.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { changeCutting, machineStore, useMachine } from './machine-store';
  import MachineDialog from './MachineDialog.svelte';

  const { unit } = $derived(settings.value);
  const { machine, kerf, commonLines, mostBlockParts, longestBlockSide } = $derived(cuttingOf(work.job));
  const { machines } = $derived(machineStore.value);
  // A job keeps its own copy of a profile, which the list may lack or have changed since.
  const choices = $derived([
    null,
    ...machines,
    ...(machine && !machines.some((one) => sameData(one, machine)) ? [machine] : []),
  ]);
  const options = $derived(
    choices.map(
      (one, i) => [String(i), one ? one.name + (i > machines.length ? ' (as in this job)' : '') : 'None'] as const,
    ),
  );
  const sharing = $derived(usesCommonLines(work.job));
  const warning = $derived(kerfWarning(work.job));
  const wantsKerf = $derived(kerf === 0 && (commonLines || work.job.parts.some((part) => part.commonLines)));
</script>

<Fold title="Machine" hint={[machine?.name, sharing && 'common lines'].filter(Boolean).join(', ')}>
  <div class="row profile">
    <div class="grow">
      <Select
        label="Machine profile"
        value={String(choices.findIndex((one) => sameData(one, machine)))}
        {options}
        onchange={(index) => useMachine(choices[Number(index)])}
      />
    </div>
    {#if machine}
      <Button icon={Pencil} label="Edit this profile" onclick={() => view.showDialog(MachineDialog, { machine })} />
    {/if}
    <Button icon={Plus} label="New profile" onclick={() => view.showDialog(MachineDialog, { machine, asNew: true })} />
  </div>
  {#if machine?.startingPoint}
    <p class="muted small">These values are starting points. Edit the profile to suit your machine.</p>
  {/if}
  <LengthField
    label="Kerf"
    title="The width of the cut."
    placeholder="Not set"
    {unit}
    max={100}
    allowZero
    value={kerf || null}
    oncommit={(kerf) => changeCutting({ kerf })}
    onclear={() => changeCutting({ kerf: 0 })}
  />
  <Checkbox
    label="Common lines"
    hint="Parts share straight edges, which are cut once."
    checked={commonLines}
    onchange={(commonLines) => changeCutting({ commonLines })}
  />
  {#if sharing}
    <div class="columns">
      <NumberField
        whole
        label="Most parts in a block"
        placeholder="No limit"
        min={1}
        value={mostBlockParts}
        oncommit={(mostBlockParts) => changeCutting({ mostBlockParts })}
        onclear={() => changeCutting({ mostBlockParts: null })}
      />
      <LengthField
        label="Longest block side"
        placeholder="No limit"
        {unit}
        value={longestBlockSide}
        oncommit={(longestBlockSide) => changeCutting({ longestBlockSide })}
        onclear={() => changeCutting({ longestBlockSide: null })}
      />
    </div>
  {/if}
</Fold>
{#if wantsKerf}<Banner kind="warning">Common lines need the kerf. Enter it, or choose a machine.</Banner>{/if}
{#if warning}<Banner kind="warning">{messageText(warning, unit)}</Banner>{/if}

<style>
  .profile {
    align-items: end;
  }
</style>
