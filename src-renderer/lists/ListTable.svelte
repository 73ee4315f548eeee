<!-- A part list as it is written, with each column's meaning over it and what each row gives beside it. -->
<script lang="ts">
  import { TriangleAlert } from 'lucide';
  import { onMount } from 'svelte';
  import { counted } from '../../src-core/counted';
  import { type Meaning, MEANINGS } from '../../src-core/formats/part-list/meanings';
  import type { PartRow } from '../../src-core/formats/part-list/part-list';
  import { exactLength, messageText, roughSize, say } from '../../src-core/message';
  import Icon from '../controls/Icon.svelte';
  import Select from '../controls/Select.svelte';
  import { settings } from '../state/settings';
  import type { ListReview } from './list-review.svelte';

  const MOST_ROWS = 100;
  const OPTIONS = Object.entries(MEANINGS) as [Meaning, string][];

  const { review }: { review: ListReview } = $props();
  const { list } = $derived(review);
  const columns = $derived(list.columns.filter(({ heading, empty }) => heading || !empty));
  const parts = $derived(new Map(list.rows.map((row) => [row.row, row])));
  // Rows that are left out are shown however far down they are.
  const lines = $derived(list.lines.filter(({ leftOut }, i) => i < MOST_ROWS || leftOut).slice(0, 2 * MOST_ROWS));

  let region: HTMLElement;

  // In a wide list, the first column in doubt may be out of view. The dialog opens after its content is mounted.
  onMount(() => {
    requestAnimationFrame(() =>
      region?.querySelector('th.doubt')?.scrollIntoView({ inline: 'nearest', block: 'nearest' }),
    );
  });

  function describe({ source, quantity, notFromSheet, settings: { material, thickness, due } }: PartRow): string {
    const shape =
      source.kind === 'file'
        ? source.file
        : source.kind === 'disc'
          ? say`Ø${exactLength(source.diameter)}`
          : roughSize(source.length, source.width);
    const facts = [
      say`${quantity} of ${shape}`,
      material,
      thickness && say`${exactLength(thickness)}`,
      due && `due ${due}`,
      notFromSheet && `only if it has a drawing: ${notFromSheet}`,
    ];
    return facts.flatMap((fact) => (fact ? messageText(fact, settings.value.unit) : [])).join(', ');
  }
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="region" aria-label="The list's table" tabindex="0" bind:this={region}>
  <table>
    <thead>
      <tr>
        <th scope="col" class="numeric">Row</th>
        {#each columns as { index, heading, meaning, doubt } (index)}
          {@const name = heading || `Column ${index + 1}`}
          <th scope="col" class:doubt>
            <span class="heading row" title={name}>
              {#if doubt}<Icon icon={TriangleAlert} size={14} />{/if}<span class="clip">{name}</span>
            </span>
            <Select
              label="Meaning of {name}"
              bare
              value={meaning}
              options={OPTIONS}
              onchange={(chosen) => review.setMeaning(index, chosen)}
            />
          </th>
        {/each}
        <th scope="col" class="outcome">Read as</th>
      </tr>
    </thead>
    <tbody>
      {#each lines as { row, cells, leftOut } (row)}
        {@const part = parts.get(row)}
        <tr>
          <th scope="row" class="numeric muted">{row}</th>
          {#each columns as { index, meaning } (index)}
            <td class="clip" class:muted={meaning === 'ignore' || !part} title={cells[index]}>{cells[index]}</td>
          {/each}
          <td class="outcome" class:doubt={!part}>
            {part ? describe(part) : `Left out${leftOut ? `: ${leftOut}` : ''}`}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if lines.length < list.lines.length}
    <p class="muted small">and {counted(list.lines.length - lines.length, 'more row')}</p>
  {/if}
</div>

<style>
  div {
    max-height: max(180px, 100vh - 420px);
    overflow: auto;
    scroll-padding-right: 300px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  thead th {
    position: sticky;
    top: 0;
    background: var(--raised);
    vertical-align: top;
  }
  thead th:has(.heading) {
    min-width: 120px;
  }
  .heading {
    gap: 4px;
    max-width: 180px;
    margin-bottom: 4px;
  }
  td {
    max-width: 200px;
  }
  /* In view however many columns there are. */
  .outcome {
    position: sticky;
    right: 0;
    min-width: 250px;
    max-width: 300px;
    background: var(--raised);
    box-shadow: inset 1px 0 var(--border);
  }
  thead .doubt,
  td.doubt {
    background: var(--warn-soft);
    color: var(--warn);
  }
  p {
    padding: 6px 8px;
  }
</style>
