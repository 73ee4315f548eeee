<script lang="ts">
  import Checkbox from '../controls/Checkbox.svelte';
  import { settings } from '../state/settings';
  import type { ExportChoice, ExportRow } from './export-choice.svelte';

  const STATUS = { new: 'New', changed: 'Changed', exported: 'Exported before' };

  const { choice, rows }: { choice: ExportChoice; rows: ExportRow[] } = $props();
  const { singleFile } = $derived(settings.value.export);
  const { length: chosen } = $derived(choice.chosen);

  function copies({ sheet: { left, cuts } }: ExportRow): string {
    return `cut ${left === 1 ? 'once' : `${left} times`}${cuts.length > 0 ? ' more' : ''}`;
  }
</script>

{#if rows.length > 1}
  <div class="all">
    <Checkbox
      label="All {rows.length} sheets"
      checked={chosen === rows.length ? true : chosen === 0 ? false : undefined}
      onchange={(all) => choice.choose(rows, all)}
    />
  </div>
{/if}
<ul aria-label="Sheets to export">
  {#each rows as row (row.sheet.number)}
    {@const name = singleFile ? '' : choice.nameOf([row])}
    <li class="row">
      <Checkbox
        label="Sheet {row.sheet.number}"
        checked={choice.isChosen(row)}
        onchange={(on) => choice.choose([row], on)}
      />
      <span class="grow clip small" title={name}>{name}</span>
      <span class="muted small">{copies(row)}</span>
      <span class={['status small', { muted: row.status === 'exported' }]}>{STATUS[row.status]}</span>
    </li>
  {/each}
</ul>
{#if chosen === 0 && rows.every(({ status }) => status === 'exported')}
  <p class="muted">Nothing has changed since the last export. Tick a sheet to write it again.</p>
{:else if singleFile && chosen > 0}
  <p class="clip">In one file: {choice.nameOf(choice.chosen)}</p>
{/if}

<style>
  .all {
    border-bottom: 1px solid var(--border);
  }
  ul {
    max-height: 170px;
    overflow: auto;
  }
  li {
    gap: 12px;
    white-space: nowrap;
  }
  li :global(label) {
    flex: none;
    min-width: 84px;
  }
  .status {
    flex: none;
    width: 100px;
    font-weight: 500;
    text-align: right;
  }
</style>
