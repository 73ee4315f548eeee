<!-- The centre of the window: one sheet to look at and edit, and thumbnails of them all. It fills its parent. -->
<script lang="ts">
  import { Keyboard, TriangleAlert } from 'lucide';
  import { onMount, tick, untrack } from 'svelte';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Icon from '../controls/Icon.svelte';
  import DestinationDialog from './DestinationDialog.svelte';
  import EditTools from './EditTools.svelte';
  import { HandEdits } from './hand-edits.svelte';
  import { KEY_HELP } from './keys';
  import { readInks, watchTheme } from './palette';
  import { PointerGestures } from './pointer.svelte';
  import type { LayoutViewProps } from './props';
  import { SheetView } from './sheet-view.svelte';
  import SheetHeader from './SheetHeader.svelte';
  import SheetStage from './SheetStage.svelte';
  import SheetStrip from './SheetStrip.svelte';
  import { statusOf } from './status';

  const given: LayoutViewProps = $props();
  const statusId = $props.id();
  const view = new SheetView(() => given);
  const edits = new HandEdits(view);
  const pointer = new PointerGestures(view, edits);

  let inks = $state.raw(readInks());
  onMount(() => watchTheme(() => (inks = readInks())));

  let stage: SheetStage;
  let dialog = $state<'move' | 'place' | 'keys' | null>(null);
  /** A part pointed at on the sheet comes back as `highlighted`, and needs no picking out. */
  const listed = $derived(given.highlighted === view.pointedOut ? null : given.highlighted);
  const status = $derived(statusOf(view, edits, pointer.hovered, listed));

  // Edits and searches keep a job's drawings, so a new first one means another job, which opens at its first sheet.
  const firstDrawing = $derived(given.job.parts[0]?.geometry);
  $effect.pre(() => {
    if (firstDrawing) untrack(() => (view.show(0), view.viewport.fit()));
  });

  function ask(what: 'move' | 'place'): void {
    if (what === 'move' ? view.single : view.layout.unplaced.length > 0) dialog = what;
  }

  async function backToSheet(): Promise<void> {
    dialog = null;
    await tick();
    stage.focus();
  }
</script>

<div class="layout-view">
  <SheetHeader {view} {edits} />
  <EditTools {view} {edits} {ask} refocus={backToSheet} />
  <div class="stage">
    <SheetStage bind:this={stage} {view} {edits} {ask} {pointer} {inks} {listed} describedBy={statusId} />
  </div>
  {#if view.sheet && view.sheet.count > 1}
    <div class="repeats row">
      <span class="grow clip">
        <strong>Cut {view.sheet.count} times.</strong>
        {#if view.editable}A change here is made on all {view.sheet.count} copies.{/if}
      </span>
      {#if view.editable}<Button onclick={() => (edits.editOneCopy(), backToSheet())}>Edit just one copy</Button>{/if}
    </div>
  {/if}
  <div class="status row" class:refusal={status.refusal}>
    {#if status.refusal}<Icon icon={TriangleAlert} size={15} />{/if}
    <p id={statusId} class="grow" role="status" aria-label="Sheet status">{status.text}</p>
    <Button kind="quiet" icon={Keyboard} label="Keys for the sheet" onclick={() => (dialog = 'keys')} />
  </div>
  {#if view.sheet}<SheetStrip {view} {inks} {listed} target={pointer.overSheet} />{/if}
</div>

{#if dialog === 'keys'}
  <Dialog title="Keys for the sheet" width={620} onclose={() => (dialog = null)}>
    <table>
      <tbody>
        {#each KEY_HELP as [keys, action] (keys)}<tr><th scope="row">{keys}</th><td>{action}</td></tr>{/each}
      </tbody>
    </table>
  </Dialog>
{:else if dialog && view.editable}
  <DestinationDialog {view} {edits} moving={dialog === 'move'} onclose={backToSheet} />
{/if}

<style>
  .layout-view {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    height: 100%;
    min-height: 0;
    background: var(--surface);
  }
  .stage {
    position: relative;
    flex: 1;
    min-height: 120px;
  }
  .repeats {
    --control: 28px;
    flex: none;
    height: 36px;
    padding: 0 6px 0 14px;
    background: var(--accent-soft);
  }
  .status {
    flex: none;
    height: 36px;
    padding: 0 6px 0 14px;
    border-top: 1px solid var(--border);
    color: var(--muted);
    font-size: 12.5px;
  }
  .status p {
    max-height: 30px;
    overflow: hidden;
    line-height: 15px;
    overflow-wrap: anywhere;
  }
  .refusal {
    background: var(--danger-soft);
    color: var(--danger);
  }
  th,
  td {
    padding-block: 5px;
  }
  th {
    font-weight: 600;
    white-space: nowrap;
  }
</style>
