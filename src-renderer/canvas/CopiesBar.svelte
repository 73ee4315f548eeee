<!-- For a sheet of several copies: how far each has come, and what an edit does to them. -->
<script lang="ts">
  import type { JobSheet } from '../../src-core/production/job-sheets';
  import Button from '../controls/Button.svelte';
  import { markCut } from '../production/cut-actions';
  import type { LayoutState } from './layout-state.svelte';

  const { shared, shown }: { shared: LayoutState; shown: JobSheet } = $props();
  const { number, cuts, left, sheet, stage } = $derived(shown);
  const { view, edits } = $derived(shared);

  /** More than this many boxes could not be counted at a glance. */
  const MOST_BOXES = 12;

  const consequence = $derived.by(() => {
    if (!view.editable) return '';
    if (cuts.length === 0) return 'A change is made on all of them.';
    return `A change makes the other ${left === 1 ? 'one' : left} a new sheet.`;
  });
  const text = $derived(cuts.length > 0 ? `${cuts.length} of ${sheet.count} copies cut.` : `${sheet.count} copies.`);
</script>

<div class="bar row">
  {#if sheet.count <= MOST_BOXES}
    <span class="boxes row" aria-hidden="true">
      {#each { length: sheet.count }, copy}<i class={copy < cuts.length ? 'cut' : stage}></i>{/each}
    </span>
  {/if}
  <span class="grow clip" title="{text} {consequence}"><strong>{text}</strong> {consequence}</span>
  {#if view.editable && left > 1}
    <Button onclick={() => (edits.editOneCopy(), shared.focusSheet())}>Edit just one copy</Button>
    <Button onclick={() => (markCut(number, left), shared.focusSheet())}>Mark all cut</Button>
  {/if}
</div>

<style>
  .bar {
    --control: 26px;
    flex: none;
    gap: 6px;
    height: 32px;
    padding: 0 6px 0 14px;
    background: var(--accent-soft);
    font-size: 12.5px;
  }
  .boxes {
    gap: 2px;
  }
  i {
    width: 8px;
    height: 13px;
    border: 1px solid var(--muted);
    border-radius: 2px;
  }
  .exported {
    border: 2px solid var(--accent);
  }
  .cut {
    border-color: var(--ok);
    background: var(--ok);
  }
</style>
