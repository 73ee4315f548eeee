<!-- What changes with every move of the pointer, drawn over the painted sheet so that the sheet need not be repainted. -->
<script lang="ts">
  import { type Box, boxCentre, boxCorners } from '../../src-core/geometry/box';
  import { polygonPath } from '../../src-core/geometry/path';
  import type { Point } from '../../src-core/geometry/point';
  import { svgPathData } from '../../src-core/geometry/svg-path';
  import type { Placement } from '../../src-core/job/layout';
  import { graphicOf } from '../../src-core/job/sheet-scene';
  import { cameraTransform, toScreen } from './camera';
  import PresentCut from './cuts/PresentCut.svelte';
  import GapMark from './GapMark.svelte';
  import type { LayoutState } from './layout-state.svelte';

  const { shared }: { shared: LayoutState } = $props();
  const { view, edits, pointer, measuring, player } = $derived(shared);

  /** More true outlines than this cannot be drawn in one frame, so their boxes stand in. */
  const MOST_OUTLINES = 120;

  const camera = $derived(view.viewport.camera);
  const { carried, landing, clashes } = $derived(edits.carrying);
  const graphics = $derived(new Map(view.job.parts.map(({ id, geometry }) => [id, graphicOf(geometry)])));
  const at = (indices: number[]): Placement[] => indices.flatMap((index) => view.sheet?.placements[index] ?? []);
  const struck = $derived(at([...new Set(clashes.flatMap(({ placements }) => placements))]));
  const faulty = $derived(at([...new Set(view.faults.flatMap(({ placements }) => placements))]));
  const selected = $derived(view.selection.map(({ placement }) => placement));
  const hoveredBlock = $derived.by(() => {
    const block = pointer.hovered ? view.blockOf(pointer.hovered) : [];
    return block.length > 1 ? block.map(({ placement }) => placement) : [];
  });
  const spoilt = $derived([...shared.spoilt.keys()]);

  // Carried parts are drawn once for each angle, and then only moved.
  const group = $derived(carried?.judge.group);
  const rotation = $derived(carried?.pose.rotation ?? 0);
  const mirrored = $derived(carried?.pose.mirrored ?? false);
  const inHand = $derived(group?.membersAt({ x: 0, y: 0, rotation, mirrored }) ?? []);

  const boxData = (box: Box): string => svgPathData(polygonPath(boxCorners(box)), 2);
  const boxesData = (placements: Placement[]): string =>
    placements
      .flatMap((each) => graphics.get(each.part)?.boxAt(each) ?? [])
      .map(boxData)
      .join('');
</script>

{#snippet outlines(placements: Placement[], kind: string)}
  {#if placements.length > MOST_OUTLINES}
    <path class={[kind, 'boxes']} d={boxesData(placements)} />
  {:else}
    {#each placements as placement, i (i)}
      {@const graphic = graphics.get(placement.part)}
      <path class={kind} d={graphic?.paths.body} transform={graphic?.transformAt(placement)} />
    {/each}
  {/if}
{/snippet}

{#snippet cross(point: Point)}
  {@const { x, y } = toScreen(camera, point)}
  <g class="cross" transform="translate({x} {y})"><circle r="9" /><path d="M-4-4l8 8M4-4l-8 8" /></g>
{/snippet}

<svg aria-hidden="true">
  <g transform={cameraTransform(camera)}>
    {@render outlines(faulty, 'faulty')}
    {@render outlines(
      spoilt.map(({ placement }) => placement),
      'spoilt',
    )}
    {#if carried && landing}
      {#if !carried.fromList}{@render outlines(selected, 'vacated')}{/if}
      {@render outlines(struck, 'struck')}
      <g transform="translate({landing.x} {landing.y})">
        {@render outlines(inHand, clashes.length > 0 ? 'clashing' : 'selected')}
      </g>
    {:else}
      {@render outlines(hoveredBlock, 'block')}
      {#if pointer.hovered}{@render outlines([pointer.hovered.placement], 'hovered')}{/if}
      {#if view.tool === 'measure'}
        {@render outlines(
          (measuring.measurement?.ends ?? []).flatMap(({ part }) => part?.placement ?? []),
          'selected',
        )}
      {:else}
        {@render outlines(selected, 'selected')}
      {/if}
      {@render outlines(shared.preview, 'preview')}
    {/if}
    {#if player.plan}
      <PresentCut plan={player.plan} index={player.step - 1} share={player.share} pixel={1 / camera.scale} />
    {/if}
    {#if pointer.box}<path class="preview" d={boxData(pointer.box)} />{/if}
  </g>
  {#each spoilt as { graphic, placement, index } (index)}{@render cross(graphic.labelAt(placement))}{/each}
  {#if carried && clashes.length > 0}{@render cross(boxCentre(carried.judge.group.boxAt(carried.pose)))}{/if}
  {#if measuring.measurement}<GapMark gap={measuring.measurement} {camera} unit={view.unit} />{/if}
</svg>

<style>
  svg {
    position: absolute;
    width: 100%;
    height: 100%;
    pointer-events: none;
    will-change: transform;
  }
  path {
    fill: none;
    fill-opacity: 0.3;
    fill-rule: evenodd;
    stroke: var(--accent);
    stroke-linejoin: round;
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }
  .selected {
    fill: var(--accent);
    stroke-width: 2.25;
  }
  .block {
    fill: var(--ok);
    fill-opacity: 0.22;
    stroke: none;
  }
  .preview {
    fill: var(--accent);
    fill-opacity: 0.12;
    stroke-dasharray: 5 3;
  }
  .vacated {
    fill: var(--sheet);
    fill-opacity: 0.85;
    stroke: var(--sheet-edge);
    stroke-width: 1;
  }
  .struck,
  .faulty {
    stroke: var(--danger);
  }
  .clashing,
  .spoilt {
    fill: var(--danger);
    stroke: var(--danger);
    stroke-width: 2.25;
  }
  .boxes {
    fill-rule: nonzero;
    stroke-dasharray: none;
    stroke-width: 1;
  }
  .cross circle {
    fill: var(--danger);
  }
  .cross path {
    stroke: var(--surface);
  }
</style>
