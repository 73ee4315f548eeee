<script lang="ts">
  import { Check, Lock, LockOpen, Undo2 } from 'lucide';
  import { counted } from '../../src-core/counted';
  import { materialText, sizeText } from '../../src-core/formats/report/wording';
  import { sheetMaterial } from '../../src-core/job/stock';
  import Button from '../controls/Button.svelte';
  import { markCut, undoCut } from '../production/cut-actions';
  import type { LayoutState } from './layout-state.svelte';
  import StageBadge from './StageBadge.svelte';
  import ToolButton from './ToolButton.svelte';

  const { shared }: { shared: LayoutState } = $props();
  const { view, edits } = $derived(shared);
  const { scene, sheet, shown, unit } = $derived(view);

  /** Pixels. */
  const WIDTH_FOR_WORDS = 700;
  let width = $state(0);

  const facts = $derived(
    scene
      ? [
          materialText(sheetMaterial(scene.stock, scene.parts[0]?.part), unit),
          sizeText(scene.box, unit),
          scene.stock.name || { sheet: '', roll: 'Roll', remnant: 'Remnant' }[scene.stock.form.kind],
          sheet && counted(scene.parts.length, 'part'),
        ]
      : [],
  );
  const summary = $derived(facts.filter(Boolean).join(' · '));

  /** The plan loses or gains a sheet, which may move this one in the strip. */
  function keepShowing(number: number, change: (number: number) => void): void {
    change(number);
    view.show(view.sheets.findIndex((each) => each.number === number));
    shared.focusSheet();
  }
</script>

<div class="row" bind:clientWidth={width}>
  <h2>{shown ? `Sheet ${shown.number}` : 'Empty sheet'}</h2>
  {#if shown}<StageBadge of={shown} outOfDate={view.isOutOfDate(shown)} />{/if}
  <span class="muted clip grow" title={summary}>{summary}</span>
  {#if shown && sheet}
    {@const { number, cuts, left } = shown}
    {#if left > 0}
      <ToolButton
        {shared}
        icon={sheet.locked ? Lock : LockOpen}
        name="Lock sheet"
        text={cuts.length > 0 || width < WIDTH_FOR_WORDS ? undefined : 'Lock sheet'}
        tip="Nest leaves a locked sheet as it is (Shift+L)"
        pressed={sheet.locked ?? false}
        disabled={view.busy}
        run={() => edits.toggleSheetLock()}
      />
    {/if}
    {#if cuts.length > 0}
      <Button
        kind="quiet"
        icon={Undo2}
        title="Take back the last copy marked as cut"
        disabled={view.busy}
        onclick={() => keepShowing(number, undoCut)}
      >
        Undo cut
      </Button>
    {/if}
    {#if left > 0}
      <Button
        icon={Check}
        title="Record one copy as cut. Its parts count as made, and the stock library follows"
        disabled={view.busy}
        onclick={() => keepShowing(number, markCut)}
      >
        Mark cut
      </Button>
    {/if}
  {/if}
</div>

<style>
  div {
    flex: none;
    gap: 6px;
    height: 38px;
    padding: 0 6px 0 14px;
    border-bottom: 1px solid var(--border);
  }
  h2 {
    white-space: nowrap;
  }
  @container layout-view (height < 420px) {
    div {
      --control: 26px;
      height: 31px;
    }
  }
</style>
