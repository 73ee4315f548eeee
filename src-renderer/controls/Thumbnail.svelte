<script lang="ts">
  import { boxHeight, boxWidth } from '../../src-core/geometry/box';
  import { pathBox } from '../../src-core/geometry/path';
  import type { Shape } from '../../src-core/geometry/shape';
  import { pictureData } from './picture-data';

  /** More than a thumbnail can show. */
  const MOST_HOLES = 400;

  const { shape, size = 44, fill }: { shape: Shape; size?: number; fill?: string } = $props();
  const box = $derived(pathBox(shape.outline));
</script>

<svg width={size} height={size} viewBox="0 0 {boxWidth(box)} {boxHeight(box)}" aria-hidden="true">
  <path transform="scale(1 -1)" style:fill d={pictureData([shape.outline, ...shape.holes.slice(0, MOST_HOLES)], box)} />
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
