<!-- A dialog that searches parts of other jobs, and adds those that are ticked. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { counted } from '../../src-core/counted';
  import { materialText } from '../../src-core/formats/report/wording';
  import type { Part } from '../../src-core/job/part';
  import { partSearch } from '../../src-core/part-history/part-search';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import type { OfferedPart } from './offered-part';
  import OfferedRow from './OfferedRow.svelte';

  interface Props {
    title: string;
    offered: OfferedPart[];
    /** Stands in for the list while nothing is offered. */
    emptyText: string;
    onadd: (parts: Part[]) => void;
    otherActions?: Snippet;
  }

  const ROWS_AT_A_TIME = 40;

  const { title, offered, emptyText, onadd, otherActions }: Props = $props();
  const { unit } = $derived(settings.value);
  const quantities = new SvelteMap<OfferedPart, number>();
  let list = $state<HTMLElement>();
  let query = $state('');
  let triedEmpty = $state(false);
  let shown = $derived.by(() => (void query, ROWS_AT_A_TIME));

  const found = $derived.by(() => {
    const matches = partSearch(query, unit);
    const textOf = (part: OfferedPart): string => [part.name, materialText(part, unit), ...part.usedFor].join(' ');
    return offered.filter((part) => matches({ text: textOf(part), length: part.length, width: part.width }));
  });
  const allTicked = $derived(found.length > 0 && found.every((part) => quantities.has(part)));

  function choose(part: OfferedPart, quantity: number | null): void {
    if (quantity === null) quantities.delete(part);
    else quantities.set(part, quantity);
  }

  function tickAll(ticked: boolean): void {
    for (const part of found) choose(part, ticked ? (quantities.get(part) ?? part.quantity) : null);
  }

  function add(): void {
    if (!fieldsAreValid(list)) return;
    const parts = [...quantities].flatMap(([each, quantity]) => {
      const part = each.read();
      return part ? { ...part, quantity } : [];
    });
    triedEmpty = parts.length === 0;
    if (triedEmpty) return;
    onadd(parts);
    view.closeDialog();
  }
</script>

<Dialog {title} width={720} onclose={view.closeDialog}>
  <div class="picker">
    <div class="row find">
      <input
        type="checkbox"
        aria-label="Tick all that are found"
        title="Tick all that are found"
        checked={allTicked}
        onchange={() => tickAll(!allTicked)}
      />
      <input
        type="search"
        aria-label="Search by name, order or size"
        placeholder="Name, order, customer, or a size like {unit === 'mm' ? '200x100' : '8x4'}"
        data-autofocus
        bind:value={query}
      />
      <span class="muted small" aria-hidden="true">Quantity</span>
    </div>
    {#if found.length === 0}
      <p class="none muted" role="status">{offered.length === 0 ? emptyText : `No part matches “${query}”.`}</p>
    {:else}
      <ul aria-label="Parts found" bind:this={list}>
        {#each found.slice(0, shown) as part (part)}
          <OfferedRow {part} quantity={quantities.get(part) ?? null} onchange={(quantity) => choose(part, quantity)} />
        {/each}
        {#if found.length > shown}
          <li class="more">
            <Button onclick={() => (shown += ROWS_AT_A_TIME)}>Show more of the {found.length}</Button>
          </li>
        {/if}
      </ul>
    {/if}
  </div>
  {#snippet footer()}
    {@render otherActions?.()}
    <span class="grow muted" role="status">{triedEmpty && quantities.size === 0 ? 'Tick a part first.' : ''}</span>
    <Button onclick={view.closeDialog}>Cancel</Button>
    <!-- Never disabled: a quantity that is still being typed counts too. -->
    <Button kind="primary" onclick={add}>
      Add {quantities.size > 0 ? counted(quantities.size, 'part') : 'parts'}
    </Button>
  {/snippet}
</Dialog>

<style>
  .picker {
    display: flex;
    flex-direction: column;
    height: min(460px, 100vh - 190px);
    min-height: 240px;
  }
  .find {
    gap: 12px;
    padding: 0 12px 10px 4px;
    border-bottom: 1px solid var(--border);
    white-space: nowrap;
  }
  ul {
    overflow: hidden auto;
  }
  .more {
    padding: 10px;
    text-align: center;
  }
  .none {
    margin: auto 20%;
    text-align: center;
  }
</style>
