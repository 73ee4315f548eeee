<script lang="ts">
  import {
    ArrowRightLeft,
    Ban,
    Crosshair,
    FlipHorizontal2,
    Grid3x3,
    Lock,
    LockOpen,
    PackageMinus,
    RotateCcw,
    RotateCw,
    ThumbsUp,
  } from 'lucide';
  import type { LayoutState } from './layout-state.svelte';
  import { markSpoilt } from './spoilt';
  import ToolButton from './ToolButton.svelte';
  import { flip, rotate } from './turns';

  const { shared }: { shared: LayoutState } = $props();
  const { view, edits, spoilt } = $derived(shared);
  const { selection, editable, tool } = $derived(view);

  const locked = $derived(selection.every(({ placement }) => placement.locked));
  const cuts = $derived(view.shown?.cuts.length ?? 0);
  /** A partly cut sheet has both sets of tools, and no room for their words. */
  const words = (text: string): string | undefined => (editable && cuts > 0 ? undefined : text);
</script>

{#if editable}
  <ToolButton
    {shared}
    icon={RotateCcw}
    name="Rotate left"
    tip="Rotate left (R). T tilts by a small step"
    run={() => rotate(edits, 1)}
  />
  <ToolButton {shared} icon={RotateCw} name="Rotate right" tip="Rotate right (Shift+R)" run={() => rotate(edits, -1)} />
  <ToolButton {shared} icon={FlipHorizontal2} name="Flip" tip="Flip (F)" run={() => flip(edits)} />
  <ToolButton
    {shared}
    icon={Crosshair}
    name="Position"
    text={words('Position')}
    tip="Type a position or an angle, or push against a neighbour (E)"
    pressed={tool === 'position'}
    opens
    run={() => shared.openTool('position')}
  />
  <ToolButton
    {shared}
    icon={Grid3x3}
    name="Repeat"
    text={words('Repeat')}
    tip="Repeat as a row or grid (G)"
    pressed={tool === 'repeat'}
    opens
    run={() => shared.openTool('repeat')}
  />
  <ToolButton
    {shared}
    icon={locked ? Lock : LockOpen}
    name="Lock part"
    text={words('Lock')}
    tip="Nest leaves a locked part where it is (L)"
    pressed={locked}
    run={() => edits.togglePartLock()}
  />
  <ToolButton
    {shared}
    icon={ArrowRightLeft}
    name="Move to sheet"
    text={words('Move to')}
    tip="Move to another sheet (M)"
    opens
    run={() => shared.askWhereTo()}
  />
  <ToolButton
    {shared}
    icon={PackageMinus}
    name="Take off"
    text={words('Take off')}
    tip="Take off the sheet (Delete)"
    run={() => edits.takeOff()}
  />
{/if}
{#if selection.some((part) => (spoilt.get(part) ?? 0) < cuts)}
  <ToolButton
    {shared}
    icon={Ban}
    name="Mark spoilt"
    text="Mark spoilt"
    tip="It went wrong on the table, and is to be nested again (X)"
    run={() => markSpoilt(view, true)}
  />
{/if}
{#if selection.some((part) => spoilt.has(part))}
  <ToolButton
    {shared}
    icon={ThumbsUp}
    name="Not spoilt"
    text="Not spoilt"
    tip="It is good after all (Shift+X)"
    run={() => markSpoilt(view, false)}
  />
{/if}
