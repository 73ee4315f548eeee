<script lang="ts">
  import { Lock, LockOpen, Scissors } from 'lucide';
  import { counted } from '../../src-core/counted';
  import { sizeText, stockText } from '../../src-core/formats/report/wording';
  import { offcutRemnant } from '../../src-core/job/offcut';
  import Button from '../controls/Button.svelte';
  import type { HandEdits } from './hand-edits.svelte';
  import type { SheetView } from './sheet-view.svelte';

  const { view, edits }: { view: SheetView; edits: HandEdits } = $props();
  const { scene, sheet, offcut, unit } = $derived(view);

  const facts = $derived(
    scene
      ? [
          sizeText(scene.box, unit),
          stockText(scene.stock, scene.parts[0]?.part, unit),
          sheet && counted(scene.parts.length, 'part'),
        ]
      : [],
  );
  const summary = $derived(facts.filter(Boolean).join(' · '));

  function saveOffcut(): void {
    if (!offcut || !scene || !sheet) return;
    const { stock } = scene;
    const { part } = scene.parts[0];
    const from = { ...stock, material: stock.material || part.material, thickness: stock.thickness ?? part.thickness };
    view.props().onsaveremnant({ shape: offcutRemnant(offcut), from, count: sheet.count });
  }
</script>

<div class="row">
  <h2>{sheet ? `Sheet ${view.index + 1} of ${view.layout.sheets.length}` : 'Empty sheet'}</h2>
  <span class="muted clip grow" title={summary}>{summary}</span>
  {#if sheet}
    <Button
      kind="quiet"
      icon={sheet.locked ? Lock : LockOpen}
      aria-pressed={sheet.locked ?? false}
      disabled={!view.editable}
      title="Nest leaves a locked sheet as it is (Shift+L)"
      onclick={() => edits.toggleSheetLock()}
    >
      Lock sheet
    </Button>
    <Button
      kind="quiet"
      icon={Scissors}
      disabled={!view.editable || !offcut}
      title={offcut
        ? 'Keep the offcut in stock, as a remnant for another job'
        : 'This sheet has no offcut worth keeping'}
      onclick={saveOffcut}
    >
      Save offcut
    </Button>
  {/if}
</div>

<style>
  div {
    flex: none;
    height: 42px;
    padding: 0 6px 0 14px;
    border-bottom: 1px solid var(--border);
  }
  h2 {
    white-space: nowrap;
  }
</style>
