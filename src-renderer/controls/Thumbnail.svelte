<script lang="ts">
  import { boxHeight, boxWidth } from '../../src-core/geometry/box';
  import { pathBox } from '../../src-core/geometry/path';
  import type { Shape } from '../../src-core/geometry/shape';
  import { pictureData } from './picture-data';

  /** More than a thumbnail can show. */
  const MOST_HOLES = 400;

  const { shape, size = 44, fill }: { shape: Shape; size?: number; fill?: string } = $props();
  const box = $derived(pathBox(shape.outline));
  const stride = $derived(Math.ceil(shape.holes.length / MOST_HOLES));
  // Taken from all over the part, with the step varied so that a grid's holes do not fall into stripes.
  const holes = $derived(shape.holes.filter((_, i) => i % stride === Math.floor(i / stride) ** 2 % stride));
</script>

<svg width={size} height={size} viewBox="0 0 {boxWidth(box)} {boxHeight(box)}" aria-hidden="true">
  <path transform="scale(1 -1)" style:fill d={pictureData([shape.outline, ...holes], box)} />
</svg>

<style>
  svg {
    flex: none;
    overflow: visible;
  }
  path {
    fill: var(--part);
    fill-rule: evenodd;
    stroke: var(--part-edge);
    stroke-width: 0.75;
    vector-effect: non-scaling-stroke;
  }
</style>
