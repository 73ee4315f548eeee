<!-- Export or the report, for as long as the layout is fit for them. -->
<script lang="ts">
  import ExportDialog from '../files/ExportDialog.svelte';
  import ReportDialog from '../report/ReportDialog.svelte';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { type LayoutTask, obstacleTo } from './layout-task';

  const { task }: { task: LayoutTask } = $props();

  // A slow import can land while one of these is open.
  $effect(() => {
    if (obstacleTo(task)) view.closeDialog();
  });
</script>

{#if work.nested && task === 'export'}
  <ExportDialog />
{:else if work.nested}
  <ReportDialog />
{/if}
