<script lang="ts">
  import { FileDiff, ScanSearch, Trash2, X } from 'lucide';
  import { counted } from '../../src-core/counted';
  import { JOB_LIMITS } from '../../src-core/job/limits';
  import type { Part } from '../../src-core/job/part';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import { shared } from '../controls/field';
  import NumberField from '../controls/NumberField.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import { imports } from '../importing/imports.svelte';
  import PartCutting from '../machine/PartCutting.svelte';
  import { host } from '../state/host';
  import { showError } from '../state/notices.svelte';
  import { work } from '../state/work.svelte';
  import MaterialFields from '../stock/MaterialFields.svelte';
  import OrderFields from './OrderFields.svelte';
  import { replaceDrawing } from './replace-drawing';
  import { choiceOf, ROTATIONS, ruleOf } from './rotation';
  import { selection } from './selection.svelte';

  const { parts } = $derived(selection);
  const keptId = $derived(shared(parts, ({ source }) => source?.drawing));
  const kept = $derived(work.job.drawings?.find(({ id }) => id === keptId));
  const choice = $derived(shared(parts, ({ rotation }) => choiceOf(rotation)));
  const change = (edit: Partial<Part>): void => work.changeParts(selection.ids, edit);
  const pickRevision = async ({ id }: Part): Promise<void> => replaceDrawing(id, await host.pickFiles('drawing'));
</script>

<section aria-label="Selected parts" class="stack">
  <div class="row head">
    {#if parts.length === 1}
      <div class="grow">
        <TextField bare label="Part name" value={parts[0].name} oncommit={(name) => name.trim() && change({ name })} />
      </div>
    {:else}
      <h3 class="grow">{counted(parts.length, 'part')} selected</h3>
    {/if}
    {#if kept}
      <Button
        kind="quiet"
        icon={ScanSearch}
        label="Review drawing: layers, unit and notes"
        onclick={() => imports.reopen(kept).catch(showError)}
      />
    {/if}
    {#if parts.length === 1}
      <Button kind="quiet" icon={FileDiff} label="Replace the drawing" onclick={() => pickRevision(parts[0])} />
    {/if}
    <Button kind="quiet" icon={Trash2} label="Remove from the job" onclick={() => work.removeParts(selection.ids)} />
    <Button kind="quiet" icon={X} label="Clear the selection" onclick={() => selection.set([])} />
  </div>
  <MaterialFields items={parts} onchange={change} />
  <div class="columns">
    <Select
      label="Rotation"
      value={choice}
      placeholder={parts.length > 1 ? 'Mixed' : 'Set angles'}
      options={ROTATIONS}
      onchange={(chosen) => change({ rotation: ruleOf(chosen) })}
    />
    <div class="columns">
      <NumberField
        whole
        label="Quantity"
        placeholder="Mixed"
        value={shared(parts, ({ quantity }) => quantity) ?? null}
        max={JOB_LIMITS.orderedParts}
        oncommit={(quantity) => change({ quantity })}
      />
      <NumberField
        whole
        label="Priority"
        placeholder="Mixed"
        title="When stock runs out, higher goes first."
        value={shared(parts, ({ priority }) => priority) ?? null}
        min={-999}
        max={999}
        oncommit={(priority) => change({ priority })}
      />
    </div>
  </div>
  {#if choice === 'step'}
    <NumberField
      label="Rotation step"
      suffix="°"
      placeholder="Mixed"
      value={shared(parts, ({ rotation }) => (rotation.kind === 'step' ? rotation.degrees : null)) ?? null}
      min={JOB_LIMITS.finestRotationStep}
      max={360}
      oncommit={(degrees) => change({ rotation: { kind: 'step', degrees } })}
    />
  {/if}
  <div class="columns">
    <Checkbox
      label="Mirror"
      hint="May be flipped"
      checked={shared(parts, ({ mirror }) => mirror)}
      onchange={(mirror) => change({ mirror })}
    />
    <Checkbox
      label="Filler"
      hint="In spare room"
      checked={shared(parts, ({ filler }) => filler)}
      onchange={(filler) => change({ filler })}
    />
  </div>
  <PartCutting {parts} />
  <OrderFields {parts} onchange={change} />
</section>

<style>
  section {
    position: relative;
    flex: none;
    gap: 6px;
    max-height: 56%;
    padding: 8px 14px 2px;
    overflow: hidden auto;
    border-top: 2px solid var(--accent);
    background: var(--raised);
  }
  .head {
    --control: 30px;
    gap: 0;
    margin-right: -8px;
  }
</style>
