<!-- The report on white pages, whatever the theme: for the preview and for the printer. -->
<script lang="ts">
  import type { Fact, Report } from '../../src-core/formats/report/report';
  import ReportTable from './ReportTable.svelte';

  const { report, sheets = report.sheets.length }: { report: Report; sheets?: number } = $props();
</script>

{#snippet factsRow(facts: Fact[])}
  <dl>
    {#each facts as [label, value] (label)}
      <div>
        <dt class="muted">{label}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
{/snippet}

<div class="page">
  <h3>{report.title}</h3>
  <p class="muted">{report.basis}</p>
  {@render factsRow(report.facts)}
  {#each report.tables as table (table.title)}
    <h4>{table.title}</h4>
    <ReportTable {table} />
  {/each}
</div>
{#each report.sheets.slice(0, sheets) as sheet, i (i)}
  <div class="page">
    <h3>{sheet.title}</h3>
    <p class="muted">{sheet.stock}</p>
    {@render factsRow(sheet.facts)}
    <img src="data:image/svg+xml,{encodeURIComponent(sheet.svg())}" alt="Sheet {i + 1}, with its parts numbered" />
    <ReportTable table={sheet.parts} />
  </div>
{/each}

<style>
  .page {
    --muted: #556274;
    --border: #d0d6de;
    margin-bottom: 14px;
    padding: 26px 30px;
    background: #fff;
    box-shadow: 0 1px 4px rgb(0 0 0 / 25%);
    color: #111;
    font-size: 12px;
  }
  h3 {
    font-size: 20px;
    overflow-wrap: anywhere;
  }
  h4 {
    margin: 16px 0 2px;
    break-after: avoid;
    font-size: 14px;
    font-weight: 600;
  }
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 4px 14px;
    margin: 10px 0;
  }
  dd {
    font-size: 13px;
    font-weight: 600;
  }
  img {
    display: block;
    width: 100%;
    max-height: 410px;
    margin-bottom: 8px;
    object-fit: contain;
  }
  @media print {
    .page {
      margin: 0;
      padding: 0;
      box-shadow: none;
    }
    .page + .page {
      break-before: page;
    }
  }
</style>
