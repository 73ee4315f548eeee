<!-- A sheet's drawing, the parts to tick off, and its enlarged details. -->
<script lang="ts">
  import { inBatches } from '../../src-core/collections';
  import { partPicture } from '../../src-core/formats/report/drawing/svg';
  import { CHECKLIST_COLUMNS, CHECKLIST_PICTURE, type SheetPage } from '../../src-core/formats/report/sheet-page';
  import ReportPicture from './ReportPicture.svelte';

  const { sheet }: { sheet: SheetPage } = $props();
  const { whole, key, details } = $derived(sheet.drawings());
</script>

<figure class="whole">
  <ReportPicture picture={whole} alt="Sheet {sheet.number}, with its parts numbered" />
  <figcaption class="muted">{key}</figcaption>
</figure>
<!-- A table, so that its heading names the sheet on every page that the list runs on to. -->
<table aria-label={sheet.parts.title}>
  <thead><tr><th colspan={CHECKLIST_COLUMNS} scope="colgroup">{sheet.checklistTitle}</th></tr></thead>
  <tbody>
    {#each inBatches(sheet.checklist, CHECKLIST_COLUMNS) as items, row (row)}
      <tr>
        {#each items as item (item.number)}
          <td>
            <div class="row">
              <span class="tick-box"></span>
              <strong class="number">{item.number}</strong>
              <ReportPicture picture={partPicture(item.part.geometry, CHECKLIST_PICTURE)} />
              <div class="grow">
                <strong>{item.name}</strong>
                <p>{item.order}</p>
                <p>{item.size}</p>
              </div>
              <div class="numeric">
                <strong>× {item.quantity}</strong>
                <p>{item.remark}</p>
              </div>
            </div>
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</table>
{#each details as detail (detail.tag)}
  <figure class="detail">
    <figcaption>Sheet {sheet.number}, detail {detail.tag}</figcaption>
    <ReportPicture picture={detail} alt="Its small parts, enlarged and numbered" />
  </figure>
{/each}

<style>
  .whole {
    display: grid;
    justify-items: center;
    font-size: 8pt;
  }
  table {
    table-layout: fixed;
  }
  thead th,
  .detail figcaption {
    padding: 4pt 0 2pt;
    border-color: var(--muted);
    color: inherit;
    font-size: 11pt;
    font-weight: 600;
  }
  tr,
  figure {
    break-inside: avoid;
  }
  td {
    padding: 2pt 6pt;
  }
  td + td {
    border-left: 1px solid var(--muted);
  }
  .row {
    gap: 4pt;
  }
  p {
    font-size: 7.5pt;
  }
  .tick-box {
    flex: none;
    width: 12pt;
    height: 12pt;
    border: 1px solid;
  }
  .number {
    min-width: 22pt;
    font-size: 12pt;
    text-align: center;
    white-space: nowrap;
  }
</style>
