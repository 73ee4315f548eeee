<!-- Asks where the selection, or a left-over part, should go. -->
<script lang="ts">
  import { leftOverCounts } from '../../src-core/editing/bookkeeping';
  import { sheetNumber } from '../../src-core/job/layout';
  import { partNumber } from '../../src-core/job/part';
  import { messageText } from '../../src-core/message';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Select from '../controls/Select.svelte';
  import type { LayoutState } from './layout-state.svelte';

  const { shared, moving }: { shared: LayoutState; moving: boolean } = $props();
  const { view, edits } = $derived(shared);
  const formId = $props.id();

  const left = $derived(leftOverCounts(view.layout));
  const parts = $derived(
    view.planJob.parts
      .filter(({ id }) => left.has(id))
      .map((each) => [String(each.id), `${partNumber(each)}. ${each.name} (${left.get(each.id)} left over)`] as const),
  );
  const sheets = $derived([
    ...view.layout.sheets.flatMap(({ count, locked }, i) =>
      locked || (moving && i === view.index)
        ? []
        : [[String(i), `Sheet ${sheetNumber(view.layout, i)}${count > 1 ? ` (${count} copies)` : ''}`] as const],
    ),
    ['new', 'A new sheet'] as const,
  ]);
  let part = $derived(parts[0]?.[0]);
  let sheet = $derived(
    (sheets.find(([value]) => value === 'new' || Number(value) >= (view.index ?? 0)) ?? sheets[0])[0],
  );
  let refusal = $state('');

  const repeats = $derived.by(() => {
    const onHand = moving ? (view.sheet?.count ?? 1) : (left.get(Number(part)) ?? 1);
    if (sheet === 'new')
      return moving && onHand > 1 ? `The part moves from all ${onHand} copies, as far as stock lasts.` : '';
    const { count } = view.layout.sheets[Number(sheet)];
    const pieces = Math.min(onHand, count);
    if (count > pieces) return `${pieces} of the ${count} copies will get the part, and be listed separately.`;
    if (moving && onHand > pieces)
      return `${pieces} of this sheet's ${onHand} copies will lose the part, and be listed separately.`;
    return pieces > 1 ? `Each of the ${pieces} copies gets one piece.` : '';
  });

  function onclose(): void {
    shared.dialog = null;
    shared.focusSheet();
  }

  function submit(event: Event): void {
    event.preventDefault();
    const to = sheet === 'new' ? sheet : Number(sheet);
    if (moving ? edits.moveToSheet(to) : edits.placeLeftOver(Number(part), to)) onclose();
    else refusal = messageText(edits.session.notice?.words ?? '', view.unit);
  }
</script>

<Dialog
  title={moving ? `Move ${view.single?.part.name ?? `${view.selection.length} parts`}` : 'Place a left-over part'}
  width={420}
  {onclose}
>
  <form id={formId} class="stack" onsubmit={submit} onchange={() => (refusal = '')}>
    {#if !moving}<Select label="Part" value={part} options={parts} onchange={(value) => (part = value)} />{/if}
    <Select label="Onto" value={sheet} options={sheets} onchange={(value) => (sheet = value)} />
    {#if repeats}<p class="muted">{repeats}</p>{/if}
    {#if refusal}<p role="alert">{refusal}</p>{/if}
  </form>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button kind="primary" type="submit" form={formId} data-autofocus>{moving ? 'Move' : 'Place'}</Button>
  {/snippet}
</Dialog>

<style>
  [role='alert'] {
    color: var(--danger);
  }
</style>
