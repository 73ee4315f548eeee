<!-- Export or the report, for as long as the layout is fit for them. -->
<script lang="ts">
  import ExportDialog from '../files/ExportDialog.svelte';
  import ReportDialog from '../report/ReportDialog.svelte';
  import { host } from '../state/host';
  import { changeSettings, settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { type LayoutTask, obstacleTo } from './layout-task';

  const { task }: { task: LayoutTask } = $props();
  const { unit, cutting } = $derived(settings.value);

  // A slow import can land while one of these is open.
  $effect(() => {
    if (obstacleTo(task)) view.closeDialog();
  });
</script>

{#if work.nested && task === 'export'}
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
