<!-- The sheet itself, which takes the pointer and the keys. -->
<script lang="ts">
  import { sizeText } from '../../src-core/formats/report/wording';
  import { svgPathData } from '../../src-core/geometry/svg-path';
  import { cameraTransform } from './camera';
  import { keyCommand, type KeyTarget } from './keys';
  import type { Inks } from './palette';
  import type { PointerGestures } from './pointer.svelte';
  import SheetMarks from './SheetMarks.svelte';
  import SheetPicture from './SheetPicture.svelte';

  interface Props extends KeyTarget {
    pointer: PointerGestures;
    inks: Inks;
    /** The id of the part that is pointed at in the parts list. */
    listed: number | null;
    describedBy: string;
  }

  const { view, edits, ask, pointer, inks, listed, describedBy }: Props = $props();
  const NONE: ReadonlySet<number> = new Set();
  let stage: HTMLElement;

  const picked = $derived.by(() => {
    const pointedOut = view.scene?.parts.filter(({ part }) => part.id === listed) ?? [];
    const pieces = pointedOut.length > 0 || view.single ? pointedOut : view.selection;
    return pieces.length > 0 ? new Set(pieces.map(({ index }) => index)) : NONE;
  });
  const content = $derived.by(() => {
    const { scene, offcut, unit, viewport } = view;
    const offcutLabel = offcut ? `Offcut ${sizeText(offcut.box, unit)}` : '';
    return scene && viewport.width > 0 && { scene, size: viewport.size, inks, detail: { offcut, offcutLabel, picked } };
  });

  export function focus(): void {
    stage.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow')) edits.finish();
    const command = keyCommand(event, { view, edits, ask });
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
    view.pointOut(view.single);
    const { carried } = edits;
    if (carried && event.key.startsWith('Arrow')) view.viewport.reveal(carried.piece.graphic.boxAt(carried.placement));
  }

  function onblur(): void {
    edits.finish();
    edits.putBack();
    view.pointOut(pointer.hovered);
  }
</script>

<!-- Svelte does not count the application role as one that takes keys. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
<div
  bind:this={stage}
  bind:clientWidth={view.viewport.width}
  bind:clientHeight={view.viewport.height}
  role="application"
  aria-label="Sheet drawing"
  aria-describedby={describedBy}
  tabindex="0"
  class:movable={view.editable && pointer.hovered && !pointer.hovered.placement.locked && !view.sheet?.locked}
  class:panning={pointer.panning}
  onpointerdown={(event) => pointer.down(event)}
  onpointermove={(event) => pointer.move(event)}
  onpointerup={(event) => pointer.up(event)}
  onlostpointercapture={() => pointer.cancel()}
  onpointerleave={() => pointer.hover(null)}
  onwheel={(event) => pointer.wheel(event)}
  oncontextmenu={(event) => event.preventDefault()}
  onkeyup={(event) => event.key.startsWith('Arrow') && edits.finish()}
  {onkeydown}
  {onblur}
>
  {#if content}
    <svg aria-hidden="true">
      <path d={svgPathData(content.scene.shape.outline)} transform={cameraTransform(view.viewport.camera)} />
    </svg>
    <SheetPicture {content} camera={view.viewport.camera} />
    <SheetMarks {view} {edits} hovered={pointer.hovered} />
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    contain: strict;
    outline: none;
    background: var(--canvas);
    cursor: grab;
    touch-action: none;
    user-select: none;
  }
  div:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    content: '';
  }
  .movable {
    cursor: move;
  }
  .panning {
    cursor: grabbing;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: var(--sheet);
  }
</style>
