<script lang="ts">
  import ExportDialog from '../files/ExportDialog.svelte';
  import OpenDialog from '../files/OpenDialog.svelte';
  import SaveQuestion from '../files/SaveQuestion.svelte';
  import { imports } from '../importing/imports.svelte';
  import ReviewDialog from '../importing/ReviewDialog.svelte';
  import CompareDialog from '../nesting/CompareDialog.svelte';
  import { verdict } from '../nesting/verdict.svelte';
  import ShapeDialog from '../parts/ShapeDialog.svelte';
  import ReportDialog from '../report/ReportDialog.svelte';
  import { host } from '../state/host';
  import { changeSettings, settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import StockDialog from '../stock/StockDialog.svelte';
  import HelpDialog from './HelpDialog.svelte';

  const DIALOGS = {
    shape: ShapeDialog,
    stock: StockDialog,
    compare: CompareDialog,
    open: OpenDialog,
    help: HelpDialog,
  };
  const { unit, cutting } = $derived(settings.value);

  // A slow import can land while one of these is open.
  $effect(() => {
    if (verdict.obstacle && (view.dialog === 'export' || view.dialog === 'report')) view.closeDialog();
  });
</script>

{#if view.dialog === 'export' || view.dialog === 'report'}
  {#if work.nested && view.dialog === 'export'}
    <ExportDialog nested={work.nested} />
  {:else if work.nested}
    <ReportDialog
      job={{ ...work.nested.job, name: work.title }}
      layout={work.nested.layout}
      {unit}
      {cutting}
      oncutting={(next) => changeSettings({ cutting: next })}
      onsave={(file) => host.saveFiles([file], work.title)}
      onprint={() => host.print({ paper: unit === 'in' ? 'Letter' : 'A4', landscape: true })}
      onclose={view.closeDialog}
    />
  {/if}
{:else if view.dialog}
  {@const Shown = DIALOGS[view.dialog]}
  <Shown />
{/if}
{#if imports.reviewing}<ReviewDialog reviews={imports.reviews} />{/if}
{#if view.answerSave}<SaveQuestion />{/if}
