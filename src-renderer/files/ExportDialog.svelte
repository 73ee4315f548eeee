<script lang="ts">
  import { Download } from 'lucide';
  import { counted } from '../../src-core/counted';
  import type { ExportOptions } from '../../src-core/formats/export/options';
  import { InputError, wordsOf } from '../../src-core/input-error';
  import { messageText } from '../../src-core/message';
  import { withdrawnFiles } from '../../src-core/production/exports';
  import { DEFAULT_NAME_PATTERN, NAME_FIELDS, patternProblem } from '../../src-core/production/name-pattern';
  import { missingParts } from '../../src-core/production/plan';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import Fold from '../controls/Fold.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import { imports } from '../importing/imports.svelte';
  import CuttingExport from '../machine/CuttingExport.svelte';
  import CuttingWarnings from '../machine/CuttingWarnings.svelte';
  import { FORMAT_OPTIONS } from '../machine/words';
  import OutOfDate from '../production/OutOfDate.svelte';
  import WithdrawnFiles from '../production/WithdrawnFiles.svelte';
  import { notices } from '../state/notices.svelte';
  import { changeSettings, settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { UNIT_OPTIONS } from '../state/words';
  import { work } from '../state/work.svelte';
  import OpenMaterial from '../stock/OpenMaterial.svelte';
  import { ExportChoice } from './export-choice.svelte';
  import ExportSheets from './ExportSheets.svelte';

  const choice = new ExportChoice();
  const options = $derived(settings.value.export);
  const missing = $derived(missingParts(work.plan));
  const withdrawn = $derived(withdrawnFiles(work.state, work.sheets));
  let saving = $state(false);

  const change = (edit: Partial<ExportOptions>): void => changeSettings({ export: { ...options, ...edit } });

  function changePattern(text: string): void {
    const namePattern = text.trim() || DEFAULT_NAME_PATTERN;
    const problem = patternProblem(namePattern);
    if (problem) throw new InputError(problem);
    changeSettings({ namePattern });
  }

  async function save(): Promise<void> {
    if (!fieldsAreValid()) return;
    saving = true;
    try {
      const written = await choice.write();
      if (!written) return;
      notices.show({
        kind: 'done',
        text: `Exported ${counted(written.count, 'file')}: ${written.place}.`,
        topic: 'export',
      });
      view.closeDialog();
    } catch (error) {
      choice.problem = error;
    } finally {
      saving = false;
    }
  }
</script>

<Dialog title="Export for cutting" width={680} onclose={view.closeDialog}>
  <div class="stack">
    {#if missing > 0}<Banner kind="warning">
        {counted(missing, 'part')} left over will not be in these files.
      </Banner>{/if}
    <OutOfDate />
    {#if imports.waiting > 0}<Banner kind="warning">
        Some drawings are not in the job yet, and will not be in these files.
      </Banner>{/if}
    <OpenMaterial />
    {#if withdrawn.length > 0}<WithdrawnFiles files={withdrawn} />{/if}
    <CuttingWarnings files={choice.chosen.map((row) => ({ ...row.file, name: choice.nameOf([row]) }))} />
    <div class="files">
      {#if choice.rows}
        <ExportSheets {choice} rows={choice.rows} />
      {:else if !choice.problem}
        <p class="muted" role="status">Checking the layout…</p>
      {/if}
    </div>
    <div class="columns">
      <Select
        label="Format"
        value={options.format}
        options={FORMAT_OPTIONS}
        onchange={(format) => change({ format })}
      />
      <Select label="Unit" value={options.unit} options={UNIT_OPTIONS} onchange={(unit) => change({ unit })} />
    </div>
    <Checkbox
      label="Sheet outline"
      hint="On layer SHEET. Make sure that your machine does not cut it."
      checked={options.sheetOutline}
      onchange={(sheetOutline) => change({ sheetOutline })}
    />
    <Checkbox
      label="Part labels"
      hint="Names as text, on layer LABELS."
      checked={options.labels}
      onchange={(labels) => change({ labels })}
    />
    <Checkbox
      label="All sheets in one file"
      checked={options.singleFile}
      onchange={(singleFile) => change({ singleFile })}
    />
    <CuttingExport {options} onchange={change} />
    <Fold title="File names" hint={settings.value.namePattern}>
      <TextField label="Name pattern" value={settings.value.namePattern} oncommit={changePattern} />
      <p class="muted small">
        Fields: {NAME_FIELDS.map((field) => `{${field}}`).join(' ')}. Clear it for the usual pattern.
      </p>
    </Fold>
    {#if choice.problem}<Banner kind="error">{messageText(wordsOf(choice.problem), settings.value.unit)}</Banner>{/if}
  </div>
  {#snippet footer()}
    {#if choice.heldBack}<p class="grow" role="alert">
        Not exported yet. Read the warning, then press Export again.
      </p>{/if}
    <Button onclick={view.closeDialog}>Cancel</Button>
    <Button
      kind="primary"
      icon={Download}
      disabled={saving || (choice.rows !== null && choice.chosen.length === 0)}
      onclick={save}
      data-autofocus
    >
      Export
    </Button>
  {/snippet}
</Dialog>

<style>
  .files {
    min-height: 72px;
    padding: 10px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--raised);
    line-height: 25px;
  }
</style>
