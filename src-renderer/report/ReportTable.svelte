<script lang="ts">
  import { cellText, isNumeric, type Table } from '../../src-core/formats/report/table';

  const { table }: { table: Table } = $props();
  const numeric = (i: number): boolean => isNumeric(table.columns[i], i);
</script>

<h4>{table.title}</h4>
<table aria-label={table.title} class:totalled={table.totalled}>
  <thead>
    <tr>
      {#each table.columns as { heading }, i (i)}<th scope="col" class:numeric={numeric(i)}>{heading}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each table.rows as row, r (r)}
      <tr>
        {#each row as cell, i (i)}<td class:numeric={numeric(i)} class:short={String(cell).length < 20}>
            {cellText(cell, table.columns[i])}
          </td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  h4 {
    margin: 12pt 0 2px;
    break-after: avoid;
    font-size: 11pt;
    font-weight: 600;
  }
  .totalled tbody tr:last-child {
    font-weight: 600;
  }
  td,
  thead th {
    padding: 3px 6px;
  }
  td {
    overflow-wrap: anywhere;
  }
  .short {
    white-space: nowrap;
  }
  thead th {
    border-color: var(--muted);
    font-size: 11px;
    overflow-wrap: normal;
    white-space: normal;
  }
  tr {
    break-inside: avoid;
  }
</style>
