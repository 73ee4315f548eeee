<!-- A measured remnant with its sizes beside the edges, to hold against the piece itself. -->
<script lang="ts">
  import { sizeText } from '../../src-core/formats/report/wording';
  import { boxCentre, boxCorners, boxHeight, boxWidth, mergeBoxes } from '../../src-core/geometry/box';
  import { polygonPath } from '../../src-core/geometry/path';
  import type { Shape } from '../../src-core/geometry/shape';
  import { svgPathData, svgShapeData } from '../../src-core/geometry/svg-path';
  import { patchBox, type RemnantMeasures, stepBoxes } from '../../src-core/remnant/measured-remnant';
  import { formatLength } from '../../src-core/units';
  import { settings } from '../state/settings';

  /** In pixels, with room around the remnant for its sizes. */
  const VIEW = { width: 400, height: 300, border: 26 };

  const { shape, steps, patches }: RemnantMeasures & { shape: Shape } = $props();
  const { unit } = $derived(settings.value);
  const boxes = $derived(stepBoxes(steps));
  const whole = $derived(mergeBoxes(boxes));
  const scale = $derived(
    Math.min((VIEW.width - 2 * VIEW.border) / boxWidth(whole), (VIEW.height - 2 * VIEW.border) / boxHeight(whole)),
  );
  const left = $derived((VIEW.width - scale * boxWidth(whole)) / 2);
  const bottom = $derived((VIEW.height + scale * boxHeight(whole)) / 2);
</script>

{#snippet label(text: string, x: number, y: number, down = 0, degrees = 0)}
  <text transform="translate({left + scale * x} {bottom - scale * y}) rotate({degrees})" y={down}>{text}</text>
{/snippet}

<svg viewBox="0 0 {VIEW.width} {VIEW.height}" role="img" aria-label="The remnant, {sizeText(whole, unit)}">
  <g transform="translate({left} {bottom}) scale({scale} {-scale})">
    {#each patches as patch (patch)}
      <path class="patch" d={svgPathData(polygonPath(boxCorners(patchBox(patch))))} />
    {/each}
    <path d={svgShapeData(shape)} />
  </g>
  {@render label(`${formatLength(whole.maxX, unit)} ${unit}`, whole.maxX / 2, 0, 13)}
  {@render label(formatLength(boxes[0].maxY, unit), 0, boxes[0].maxY / 2, -10, -90)}
  {#each boxes as box, i (i)}
    {#if boxes.length > 1}{@render label(formatLength(boxWidth(box), unit), boxCentre(box).x, box.maxY, -10)}{/if}
    {#if i > 0}{@render label(formatLength(box.maxY, unit), boxCentre(box).x, box.maxY / 2, 0, -90)}{/if}
  {/each}
  {#each patches as patch, i (patch)}
    {@const { x, y } = boxCentre(patchBox(patch))}
    {@render label(String(i + 1), x, y)}
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    height: 100%;
  }
  path {
    fill: var(--hover);
    fill-rule: evenodd;
    stroke: var(--sheet-edge);
    stroke-width: 1.5;
    vector-effect: non-scaling-stroke;
  }
  .patch {
    fill: var(--danger-soft);
    stroke: var(--danger);
    stroke-dasharray: 4 3;
  }
  text {
    dominant-baseline: central;
    fill: var(--text);
    font-size: 13px;
    text-anchor: middle;
  }
</style>
