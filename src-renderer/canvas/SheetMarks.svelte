<!-- What changes with every move of the pointer, drawn over the painted sheet so that the sheet need not be repainted. -->
<script lang="ts">
  import { boxCentre } from '../../src-core/geometry/box';
  import type { Placement } from '../../src-core/job/layout';
  import type { ScenePart } from '../../src-core/job/sheet-scene';
  import { cameraTransform, toScreen } from './camera';
  import type { HandEdits } from './hand-edits.svelte';
  import type { SheetView } from './sheet-view.svelte';

  const { view, edits, hovered }: { view: SheetView; edits: HandEdits; hovered: ScenePart | null } = $props();

  /** A large part held over a field of small ones strikes too many to outline in one frame. */
  const MOST_STRUCK = 40;

  const camera = $derived(view.viewport.camera);
  const struck = $derived(
    edits.clashes.flatMap(({ placements }) => view.scene?.parts[placements[0]] ?? []).slice(0, MOST_STRUCK),
  );
</script>

{#snippet outline(piece: ScenePart, kind: string, placement: Placement = piece.placement)}
  <path class={kind} d={piece.graphic.paths.body} transform={piece.graphic.transformAt(placement)} />
{/snippet}

<svg aria-hidden="true">
  <g transform={cameraTransform(camera)}>
    {#if edits.carried}
      {@const { piece, placement } = edits.carried}
      {@render outline(piece, 'vacated')}
      {#each struck as other, i (i)}{@render outline(other, 'struck')}{/each}
      {@render outline(piece, edits.clashes.length > 0 ? 'clashing' : 'selected', placement)}
    {:else}
      {#if hovered}{@render outline(hovered, 'hovered')}{/if}
      {#if view.single}{@render outline(view.single, 'selected')}{/if}
    {/if}
  </g>
  {#if edits.carried && edits.clashes.length > 0}
    {@const { x, y } = toScreen(camera, boxCentre(edits.carried.piece.graphic.boxAt(edits.carried.placement)))}
    <g class="cross" transform="translate({x} {y})"><circle r="9" /><path d="M-4-4l8 8M4-4l-8 8" /></g>
  {/if}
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
  .vacated {
    fill: var(--sheet);
    fill-opacity: 0.85;
    stroke: var(--sheet-edge);
    stroke-width: 1;
  }
  .struck {
    stroke: var(--danger);
  }
  .clashing {
    fill: var(--danger);
    stroke: var(--danger);
    stroke-width: 2.25;
  }
  .cross circle {
    fill: var(--danger);
  }
  .cross path {
    stroke: var(--surface);
  }
</style>
