<!-- Asks where the selected part, or a left-over one, should go. -->
<script lang="ts">
  import { leftOverCounts } from '../../src-core/editing/bookkeeping';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Select from '../controls/Select.svelte';
  import type { HandEdits } from './hand-edits.svelte';
  import type { SheetView } from './sheet-view.svelte';

  interface Props {
    view: SheetView;
    edits: HandEdits;
    moving: boolean;
    onclose: () => void;
  }

  const { view, edits, moving, onclose }: Props = $props();
  const formId = $props.id();

  const left = $derived(leftOverCounts(view.layout));
  const parts = $derived(
    view.job.parts.flatMap(({ id, name }, i) =>
      left.has(id) ? [[String(id), `${i + 1}. ${name} (${left.get(id)} left over)`] as const] : [],
    ),
  );
  const sheets = $derived([
    ...view.layout.sheets.flatMap(({ count, locked }, i) =>
      locked || (moving && i === view.index)
        ? []
        : [[String(i), `Sheet ${i + 1}${count > 1 ? ` (cut ${count} times)` : ''}`] as const],
    ),
    ['new', 'A new sheet'] as const,
  ]);
  let part = $derived(parts[0]?.[0]);
  let sheet = $derived((sheets.find(([value]) => value === 'new' || Number(value) >= view.index) ?? sheets[0])[0]);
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

  function submit(event: Event): void {
    event.preventDefault();
    const to = sheet === 'new' ? sheet : Number(sheet);
    if (moving ? edits.moveToSheet(to) : edits.placeLeftOver(Number(part), to)) onclose();
    else refusal = edits.notice?.text ?? '';
  }
</script>

<Dialog title={moving ? `Move ${view.single?.part.name}` : 'Place a left-over part'} width={420} {onclose}>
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
