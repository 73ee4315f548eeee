<script lang="ts">
  import { ArrowDownToLine, ArrowLeftToLine, ArrowRightToLine, ArrowUpToLine } from 'lucide';
  import { normaliseDegrees } from '../../src-core/geometry/pose';
  import Button from '../controls/Button.svelte';
  import LengthField from '../controls/LengthField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import { ARROWS } from './keys';
  import type { LayoutState } from './layout-state.svelte';
  import ToolBar from './ToolBar.svelte';
  import { turnBy } from './turns';

  const { shared }: { shared: LayoutState } = $props();
  const { view, edits } = $derived(shared);

  const PUSHES = [
    ['left', ArrowLeftToLine, ARROWS.ArrowLeft],
    ['down', ArrowDownToLine, ARROWS.ArrowDown],
    ['up', ArrowUpToLine, ARROWS.ArrowUp],
    ['right', ArrowRightToLine, ARROWS.ArrowRight],
  ] as const;

  const { carried } = $derived(edits.carrying);
  const corner = $derived(view.fromCorner(carried ? carried.judge.group.boxAt(carried.pose) : view.selectionBox));
  /** Several parts have no one angle, so theirs is typed as a turn. */
  const angle = $derived(view.single ? (carried?.pose ?? view.single.placement).rotation : 0);
  const field = $derived({ unit: view.unit, allowZero: true, title: "Of the lower left corner, from the sheet's" });

  function turnTo(degrees: number): void {
    const shortest = normaliseDegrees(degrees - angle + 180) - 180;
    if (shortest !== 0) turnBy(edits, shortest);
  }
</script>

<ToolBar name="Position" onclose={() => shared.closeTool()}>
  <LengthField label="X" value={corner.x} {...field} oncommit={(x) => edits.moveExactly({ x: x - corner.x, y: 0 })} />
  <LengthField label="Y" value={corner.y} {...field} oncommit={(y) => edits.moveExactly({ x: 0, y: y - corner.y })} />
  <NumberField
    label={view.single ? 'Angle' : 'Turn by'}
    title="Counter-clockwise"
    value={Number(angle.toFixed(3))}
    min={-360}
    max={360}
    suffix="°"
    oncommit={turnTo}
  />
  <div class="row">
    <span class="muted small" aria-hidden="true">Push</span>
    {#each PUSHES as [name, icon, way] (name)}
      <Button kind="quiet" {icon} label="Push {name}" onclick={() => edits.push(way)} />
    {/each}
  </div>
</ToolBar>

<style>
  div {
    gap: 0;
  }
  span {
    margin-right: 3px;
  }
  @container layout-view (width < 620px) {
    span {
      display: none;
    }
  }
</style>
