<!-- The revision laid over the old drawing, whose lines show only where they are gone. -->
<script lang="ts">
  import { boxHeight, boxWidth, mergeBoxes } from '../../src-core/geometry/box';
  import { type Path, pathBox } from '../../src-core/geometry/path';
  import { posePath } from '../../src-core/geometry/pose';
  import type { PartGeometry } from '../../src-core/job/part';
  import type { Revision } from '../../src-core/revision/find-revisions';
  import { pictureData } from '../controls/picture-data';

  const { revision }: { revision: Revision } = $props();
  const old = $derived(revision.old.geometry);
  const revised = $derived(revision.revised.geometry);
  const aligned = (paths: Path[]): Path[] => paths.map((path) => posePath(path, revision.alignment));
  const lines = ({ outline, holes, marks }: PartGeometry): Path[] => [outline, ...holes, ...marks];
  const box = $derived(mergeBoxes([old.outline, ...aligned([revised.outline])].map(pathBox)));
</script>

<svg viewBox="0 0 {boxWidth(box)} {boxHeight(box)}" aria-hidden="true">
  <g transform="scale(1 -1)">
    <path class="material" d={pictureData(aligned([revised.outline, ...revised.holes]), box)} />
    <path class="gone" d={pictureData(lines(old), box)} />
    <path class="kept" d={pictureData(aligned(lines(revised)), box)} />
    <path class="new" d={pictureData(revision.newLines, box)} />
  </g>
</svg>

<style>
  svg {
    flex: none;
    width: 260px;
    height: min(170px, 36vh);
    overflow: visible;
  }
  path {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .material {
    fill: var(--hover);
    fill-rule: evenodd;
  }
  .gone {
    stroke: var(--danger);
    stroke-dasharray: 4 2;
    stroke-width: 1.5;
  }
  .kept {
    stroke: var(--sheet-edge);
    stroke-width: 2;
  }
  .new {
    stroke: var(--accent);
    stroke-width: 3;
  }
</style>
