<!-- Mounted on the body, since a dialog prints only what is in sight. On paper it replaces the whole window. -->
<script lang="ts">
  import type { Printout } from '../../src-core/formats/report/printout';
  import ReportPages from './ReportPages.svelte';

  const { printout }: { printout: Printout } = $props();
</script>

<div class="printed-report" style:page="{printout.paper.toLowerCase()}-{printout.landscape ? 'report' : 'labels'}">
  <ReportPages {printout} />
</div>

<style>
  div {
    display: none;
  }
  @page a4-report {
    size: A4 landscape;
    margin: 28pt 36pt;
    @bottom-right {
      content: 'Page ' counter(page) ' of ' counter(pages);
      font:
        7.5pt 'Inter Variable',
        sans-serif;
    }
  }
  @page letter-report {
    size: letter landscape;
    margin: 28pt 36pt;
    @bottom-right {
      content: 'Page ' counter(page) ' of ' counter(pages);
      font:
        7.5pt 'Inter Variable',
        sans-serif;
    }
  }
  @page a4-labels {
    size: A4 portrait;
    margin: 0;
  }
  @page letter-labels {
    size: letter portrait;
    margin: 0;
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
