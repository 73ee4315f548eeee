<script lang="ts">
  import { untrack } from 'svelte';
  import { type Machine, machineSchema } from '../../src-core/cutting/machine';
  import { InputError } from '../../src-core/input-error';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import LengthField from '../controls/LengthField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import ClampZoneFields from './ClampZoneFields.svelte';
  import { deleteMachine, machineStore, saveMachine } from './machine-store';
  import OperationFields from './OperationFields.svelte';
  import { CORNER_OPTIONS, DIRECTION_OPTIONS, FORMAT_OPTIONS } from './words';

  /** With `asNew`, the machine only gives the first values. */
  const { machine, asNew = false }: { machine: Machine | null; asNew?: boolean } = $props();
  const { unit } = $derived(settings.value);
  const replaces = $derived(asNew ? null : (machine?.name ?? null));
  const isTaken = (name: string): boolean =>
    name !== replaces && machineStore.value.machines.some((one) => one.name === name);
  let draft = $state.raw(untrack(firstDraft));
  let fields: HTMLElement;

  function firstDraft(): Machine {
    let name = replaces ?? 'My machine';
    for (let n = 2; isTaken(name); n++) name = `My machine ${n}`;
    return { ...(machine ?? machineSchema.parse({ name, kerf: 0 })), name };
  }

  const change = (edit: Partial<Machine>): void => void (draft = { ...draft, ...edit });

  function rename(text: string): void {
    const name = text.trim();
    if (!name) throw new InputError('Give the profile a name.');
    if (isTaken(name)) throw new InputError('Another profile has this name.');
    change({ name });
  }

  function save(): void {
    if (!fieldsAreValid(fields)) return;
    saveMachine({ ...draft, startingPoint: false }, replaces);
    view.closeDialog();
  }

  function remove(name: string): void {
    deleteMachine(name);
    view.closeDialog();
  }
</script>

<Dialog title={asNew ? 'New machine profile' : 'Machine profile'} width={620} onclose={view.closeDialog}>
  <div class="stack" bind:this={fields}>
    {#if machine?.startingPoint}
      <Banner kind="info">These values are starting points. Check them against your machine, then save.</Banner>
    {/if}
    <div class="columns">
      <TextField autofocus label="Name" value={draft.name} oncommit={rename} />
      <Select
        label="Export format"
        value={draft.format}
        options={FORMAT_OPTIONS}
        onchange={(format) => change({ format })}
      />
    </div>
    <div class="columns">
      <LengthField label="Kerf" {unit} allowZero max={100} value={draft.kerf} oncommit={(kerf) => change({ kerf })} />
      <LengthField
        label="Lead-in length"
        {unit}
        allowZero
        max={1000}
        value={draft.leadIn}
        oncommit={(leadIn) => change({ leadIn })}
      />
      <NumberField
        label="Price of an hour"
        placeholder="Not set"
        value={draft.hourlyRate}
        oncommit={(hourlyRate) => change({ hourlyRate })}
        onclear={() => change({ hourlyRate: null })}
      />
    </div>
    <div class="columns">
      <Select
        label="Cutting direction"
        value={draft.direction}
        options={DIRECTION_OPTIONS}
        onchange={(direction) => change({ direction })}
      />
      <Select
        label="Starting corner"
        value={draft.startCorner}
        options={CORNER_OPTIONS}
        onchange={(startCorner) => change({ startCorner })}
      />
    </div>
    <OperationFields styles={draft.styles} onchange={(styles) => change({ styles })} />
    <ClampZoneFields zones={draft.clampZones} onchange={(clampZones) => change({ clampZones })} />
  </div>
  {#snippet footer()}
    {#if replaces !== null}
      <span class="grow"><Button kind="danger" onclick={() => remove(replaces)}>Delete profile</Button></span>
    {/if}
    <Button onclick={view.closeDialog}>Cancel</Button>
    <Button kind="primary" onclick={save}>Save</Button>
  {/snippet}
</Dialog>
