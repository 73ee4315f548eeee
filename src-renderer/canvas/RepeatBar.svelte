<script lang="ts">
  import { untrack } from 'svelte';
  import { counted } from '../../src-core/counted';
  import { MOST_GRID_PARTS, planGrid, usualGap } from '../../src-core/editing/repeat';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import { fieldsAreValid } from '../controls/field';
  import LengthField from '../controls/LengthField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import type { LayoutState } from './layout-state.svelte';
  import ToolBar from './ToolBar.svelte';

  const { shared }: { shared: LayoutState } = $props();
  const { view, edits } = untrack(() => shared);
  const { editor } = $derived(edits.session);

  const grid = $state({ columns: 2, rows: 1, gap: firstGap(), extra: false });
  const cells = $derived(grid.columns * grid.rows);
  const tooMany = $derived(cells * view.selection.length > MOST_GRID_PARTS);
  const plan = $derived(view.spot && !tooMany ? planGrid(editor, view.layout, view.spot, grid) : null);

  const outcome = $derived.by(() => {
    if (!plan) return `A grid holds ${MOST_GRID_PARTS} parts at most.`;
    const added = counted(plan.placements.length, 'part');
    return [
      grid.extra ? `Orders ${added} more.` : `Brings ${added} of the order here.`,
      plan.noRoom > 0 && `No room for ${plan.noRoom} of the ${cells}.`,
      plan.noPieces > 0 && `The order is ${plan.noPieces} short: tick Order more.`,
    ]
      .filter(Boolean)
      .join(' ');
  });

  $effect(() => {
    shared.preview = plan?.placements ?? [];
    return () => (shared.preview = []);
  });

  function firstGap(): number {
    return view.spot ? usualGap(edits.session.editor.judgeOf(view.layout, view.spot)) : 0;
  }

  function repeat({ currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void {
    if (fieldsAreValid(currentTarget.parentElement ?? document) && edits.repeat(grid)) shared.closeTool();
  }
</script>

<ToolBar name="Repeat" onclose={() => shared.closeTool()}>
  <NumberField
    label="Columns"
    value={grid.columns}
    whole
    min={1}
    max={MOST_GRID_PARTS}
    oncommit={(n) => (grid.columns = n)}
  />
  <NumberField label="Rows" value={grid.rows} whole min={1} max={MOST_GRID_PARTS} oncommit={(n) => (grid.rows = n)} />
  <LengthField label="Gap" value={grid.gap} unit={view.unit} allowZero oncommit={(mm) => (grid.gap = mm)} />
  <Checkbox label="Order more" checked={grid.extra} onchange={(extra) => (grid.extra = extra)} />
  <Button kind="primary" disabled={!plan} onclick={repeat}>Make grid</Button>
  <p class="muted small" role="status">{outcome}</p>
</ToolBar>
