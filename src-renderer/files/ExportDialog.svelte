<script lang="ts">
  import { Download, FileText } from 'lucide';
  import { counted } from '../../src-core/counted';
  import type { ExportedFile, ExportOptions } from '../../src-core/formats/export/options';
  import { messageOf } from '../../src-core/input-error';
  import { background } from '../background/background';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Icon from '../controls/Icon.svelte';
  import Select from '../controls/Select.svelte';
  import { imports } from '../importing/imports.svelte';
  import { missingParts } from '../nesting/score';
  import type { Nested } from '../state/draft';
  import { host } from '../state/host';
  import { notices } from '../state/notices.svelte';
  import { changeSettings, settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { UNIT_OPTIONS } from '../state/words';
  import { work } from '../state/work.svelte';
  import OpenMaterial from '../stock/OpenMaterial.svelte';

  const FORMATS = [
    ['dxf-r12', 'DXF R12 (most machines)'],
    ['dxf-r2000', 'DXF 2000'],
    ['svg', 'SVG'],
  ] as const;

  const { nested }: { nested: Nested } = $props();
  const options = $derived(settings.value.export);
  const optionsKey = $derived(JSON.stringify(options));
  const prepared = $derived(background.run('exportLayout', nested.job, nested.layout, JSON.parse(optionsKey)));
  const missing = $derived(missingParts(nested));
  let saving = $state(false);
  let problem = $state('');

  const change = (edit: Partial<ExportOptions>): void => changeSettings({ export: { ...options, ...edit } });

  function copies({ sheets }: ExportedFile): string {
    if (sheets.length > 1) return counted(sheets.length, 'layout');
    const { count } = nested.layout.sheets[sheets[0]];
    return count === 1 ? 'cut once' : `cut ${count} times`;
  }

  async function save(): Promise<void> {
    [saving, problem] = [true, ''];
    try {
      const files = await prepared;
      const place = await host.saveFiles(
        files.map(({ name, bytes }) => ({ name, bytes })),
        work.title,
      );
      if (place === null) return;
      const text = `Exported ${counted(files.length, 'file')}: ${place}.`;
      notices.show({ kind: 'done', text, topic: 'export' });
      view.closeDialog();
    } catch (error) {
      problem = messageOf(error);
    } finally {
      saving = false;
    }
  }
</script>

<Dialog title="Export for cutting" width={520} onclose={view.closeDialog}>
  <div class="stack">
    {#if missing > 0}<Banner kind="warning">
        {counted(missing, 'part')} left over will not be in these files.
      </Banner>{/if}
    {#if imports.waiting > 0}<Banner kind="warning">
        Some drawings are not in the job yet, and will not be in these files.
      </Banner>{/if}
    <OpenMaterial />
    <div class="columns">
      <Select label="Format" value={options.format} options={FORMATS} onchange={(format) => change({ format })} />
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
    <div class="files" role="status">
      {#await prepared}
        <p class="muted">Checking the layout…</p>
      {:then files}
        {#each files.slice(0, 4) as file (file.name)}
          <p class="row">
            <Icon icon={FileText} /><span class="grow clip">{file.name}</span><span class="muted">{copies(file)}</span>
          </p>
        {/each}
        {#if files.length > 4}<p class="muted">and {files.length - 4} more</p>{/if}
      {:catch error}
        <Banner kind="error">{messageOf(error)}</Banner>
      {/await}
    </div>
    {#if problem}<Banner kind="error">{problem}</Banner>{/if}
  </div>
  {#snippet footer()}
    <Button onclick={view.closeDialog}>Cancel</Button>
    <Button kind="primary" icon={Download} disabled={saving} onclick={save} data-autofocus>Export</Button>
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
