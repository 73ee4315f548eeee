<script lang="ts">
  import { boxHeight, boxWidth } from '../../src-core/geometry/box';
  import { type Path, pathBox } from '../../src-core/geometry/path';
  import { posePath } from '../../src-core/geometry/pose';
  import type { Shape } from '../../src-core/geometry/shape';
  import { svgPathData } from '../../src-core/geometry/svg-path';

  /** More than a thumbnail can show. */
  const MOST_HOLES = 400;

  const { shape, size = 44, fill }: { shape: Shape; size?: number; fill?: string } = $props();
  const box = $derived(pathBox(shape.outline));
  // SVG has too few digits for a part that is drawn far from the origin.
  const data = (path: Path): string =>
    svgPathData(posePath(path, { x: -box.minX, y: -box.maxY, rotation: 0, mirrored: false }));
</script>

<svg width={size} height={size} viewBox="0 0 {boxWidth(box)} {boxHeight(box)}" aria-hidden="true">
  <path
    transform="scale(1 -1)"
    style:fill
    d={[shape.outline, ...shape.holes.slice(0, MOST_HOLES)].map(data).join('')}
  />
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
