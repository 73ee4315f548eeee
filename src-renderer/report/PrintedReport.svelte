<!-- Mounted on the body, since a dialog prints only what is in sight. On paper it replaces the whole window. -->
<script lang="ts">
  import type { Report } from '../../src-core/formats/report/report';
  import ReportPages from './ReportPages.svelte';

  const { report }: { report: Report } = $props();
</script>

<div class="printed-report"><ReportPages {report} /></div>

<style>
  div {
    display: none;
  }
  @page {
    size: landscape;
    margin: 12mm;
  }
  @media print {
    div {
      display: block;
    }
    :global(body:has(> .printed-report) > :not(.printed-report)) {
      display: none !important;
    }
    :global(html:root:has(.printed-report)),
    :global(body:has(> .printed-report)) {
      height: auto;
      overflow: visible;
      background: #fff;
      color-scheme: light;
    }
  }
</style>
