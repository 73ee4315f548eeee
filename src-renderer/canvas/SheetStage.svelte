<!-- The sheet itself, which takes the pointer and the keys. -->
<script lang="ts">
  import { sharedEdge } from '../../src-core/cutting/blocks/blocks';
  import { clampZonesOf } from '../../src-core/cutting/clamp-zones';
  import { sizeText } from '../../src-core/formats/report/wording';
  import { svgPathData } from '../../src-core/geometry/svg-path';
  import { offcutIdOf } from '../production/cut-actions';
  import { cameraTransform } from './camera';
  import PlayedCuts from './cuts/PlayedCuts.svelte';
  import { keyCommand } from './keys';
  import type { LayoutState } from './layout-state.svelte';
  import { acceptPart, dropPart } from './list-drop';
  import type { Inks } from './palette';
  import SheetMarks from './SheetMarks.svelte';
  import SheetPicture from './SheetPicture.svelte';

  const { shared, inks, describedBy }: { shared: LayoutState; inks: Inks; describedBy: string } = $props();
  const { view, edits, pointer, cuts, player, colourOf } = $derived(shared);
  const { carrying } = $derived(edits);
  let stage: HTMLElement;

  const playerIsOpen = $derived(view.tool === 'player');
  // A part that this sheet lacks leaves it as it is. An order that it lacks fades all of it.
  const picked = $derived.by(() => {
    if (playerIsOpen) return new Set<number>();
    const { pickedOut, listed } = shared;
    const here = view.scene?.parts.some(({ part }) => pickedOut?.has(part.id));
    return here || listed === null ? pickedOut : null;
  });
  const offcutLabels = $derived.by(() => {
    const ids = view.shown?.cuts.flatMap((cut) => offcutIdOf(cut) ?? []) ?? [];
    const name = ids.length > 0 ? `Offcut ${ids.at(-1)}` : 'Offcut';
    return view.offcut ? [`${name} · ${sizeText(view.offcut.box, view.unit)}`, name] : [];
  });
  const sharedEdges = $derived(view.blocks.flatMap(({ joints }) => joints.map(sharedEdge)));
  const clampZones = $derived(view.scene ? clampZonesOf(view.job, view.scene.stock.form) : []);
  const preview = $derived(playerIsOpen ? null : cuts.preview);
  const content = $derived.by(() => {
    const { scene, offcut, viewport } = view;
    // The player draws each cut when its turn comes.
    const detail = {
      offcut,
      offcutLabels,
      picked,
      clampZones,
      sharedEdges: playerIsOpen ? [] : sharedEdges,
      cuts: preview,
    };
    return scene && viewport.width > 0 && { scene, size: viewport.size, inks, colourOf, detail };
  });

  export function focus(): void {
    stage.focus();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!event.key.startsWith('Arrow')) edits.finish();
    const command = keyCommand(event, shared);
    if (!command) return;
    event.preventDefault();
    event.stopPropagation();
    command();
    view.pointOut(view.single);
    const { carried } = carrying;
    if (carried && event.key.startsWith('Arrow')) view.viewport.reveal(carried.judge.group.boxAt(carried.pose));
  }

  function onblur(): void {
    edits.finish();
    carrying.putBack();
    view.pointOut(pointer.hovered);
  }

  function ondragover(event: DragEvent & { currentTarget: HTMLElement }): void {
    const part = acceptPart(event, shared);
    if (part !== null && view.shown?.stage !== 'cut')
      carrying.holdFromList(part, pointer.placeOf(event), pointer.snapReach(event));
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
  aria-busy={cuts.pending}
  tabindex="0"
  class:pannable={!view.viewport.showsAll}
  class:movable={view.editable && pointer.hovered && !pointer.hovered.placement.locked && !view.sheet?.locked}
  class:measuring={view.tool === 'measure'}
  class:panning={pointer.panning}
  onpointerdown={(event) => pointer.down(event)}
  onpointermove={(event) => pointer.move(event)}
  onpointerup={(event) => pointer.up(event)}
  ondblclick={() => view.selectBlocks()}
  onlostpointercapture={() => pointer.cancel()}
  onpointerleave={() => pointer.hover(null)}
  onwheel={(event) => pointer.wheel(event)}
  oncontextmenu={(event) => event.preventDefault()}
  onkeyup={(event) => event.key.startsWith('Arrow') && edits.finish()}
  ondragenter={ondragover}
  ondragleave={() => carrying.putBack()}
  ondrop={(event) => dropPart(event, shared, view.shown)}
  {ondragover}
  {onkeydown}
  {onblur}
>
  {#if content}
    <svg aria-hidden="true">
      <path d={svgPathData(content.scene.shape.outline)} transform={cameraTransform(view.viewport.camera)} />
    </svg>
    <SheetPicture {content} camera={view.viewport.camera} />
    {#if player.plan}
      <PlayedCuts
        plan={player.plan}
        count={Math.max(0, player.step - 1)}
        camera={view.viewport.camera}
        size={content.size}
        {inks}
      />
    {/if}
    <SheetMarks {shared} />
  {/if}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    contain: strict;
    outline: none;
    background: var(--canvas);
    touch-action: none;
    user-select: none;
  }
  div:focus-visible::after {
    position: absolute;
    inset: 0;
    border: 2px solid var(--accent);
    content: '';
  }
  .pannable {
    cursor: grab;
  }
  .movable {
    cursor: move;
  }
  .measuring {
    cursor: crosshair;
  }
  .panning {
    cursor: grabbing;
  }
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    fill: var(--sheet);
    pointer-events: none;
  }
</style>
