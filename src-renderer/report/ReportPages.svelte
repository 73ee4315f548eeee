<!-- A printout on white pages, whatever the theme: for the preview and for the printer. -->
<script lang="ts">
  import { LABEL_STOCK } from '../../src-core/formats/report/labels';
  import type { Printout } from '../../src-core/formats/report/printout';
  import LabelPage from './LabelPage.svelte';
  import ReportPage from './ReportPage.svelte';
  import ReportTable from './ReportTable.svelte';
  import SheetContents from './SheetContents.svelte';

  /** `most` limits the sheets, or the pages of labels. */
  const { printout, most = Infinity }: { printout: Printout; most?: number } = $props();
</script>

{#each printout.summaries as { heading, basis, cautions, facts, tables } (heading)}
  <ReportPage {printout} {heading} {basis} {cautions} {facts}>
    {#each tables as table (table.title)}<ReportTable {table} />{/each}
  </ReportPage>
{/each}
{#each printout.sheets.slice(0, most) as sheet (sheet.number)}
  <ReportPage {printout} heading={sheet.title} cautions={[sheet.fileLine]} facts={sheet.facts}><SheetContents {sheet} /></ReportPage>
{/each}
{#each printout.labelPages.slice(0, most) as labels, i (i)}
  <LabelPage {labels} stock={LABEL_STOCK[printout.paper]} />
{/each}
