<script lang="ts">
  import { cellText, type Table } from '../../src-core/formats/report/tables';

  const { table }: { table: Table } = $props();
  const numeric = (i: number): boolean => i > 0 && table.columns[i].decimals !== null;
</script>

<table aria-label={table.title}>
  <thead>
    <tr>
      {#each table.columns as { heading }, i (i)}<th scope="col" class:numeric={numeric(i)}>{heading}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each table.rows as row, r (r)}
      <tr>
        {#each row as cell, i (i)}<td class:numeric={numeric(i)} class:short={String(cell).length < 26}>
            {cellText(cell, table.columns[i])}
          </td>{/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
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
