<!-- What was understood of a drawing, with a numbered ring at the place of each warning. -->
<script lang="ts">
  import type { ImportedDrawing } from '../../src-core/drawing/drawing';
  import { boxHeight, boxWidth } from '../../src-core/geometry/box';
  import type { Path } from '../../src-core/geometry/path';
  import type { Point } from '../../src-core/geometry/point';
  import { posePath } from '../../src-core/geometry/pose';
  import { svgPathData } from '../../src-core/geometry/svg-path';

  const CLOSE_UP = 10;
  const MOST_RINGS = 200;
  const EDGE_PX = 30;

  const { drawing, focus }: { drawing: ImportedDrawing; focus: Point | null } = $props();
  let width = $state(600);
  let height = $state(400);

  const { box } = $derived(drawing);
  const middle = $derived({ x: (box.minX + box.maxX) / 2, y: (box.minY + box.maxY) / 2 });
  const fit = $derived(
    Math.min((width - 2 * EDGE_PX) / (boxWidth(box) || 1), (height - 2 * EDGE_PX) / (boxHeight(box) || 1)),
  );
  const scale = $derived(focus ? fit * CLOSE_UP : fit);

  function onScreen({ x, y }: Point): string {
    const centre = focus ?? middle;
    return `translate(${width / 2 + (x - centre.x) * scale} ${height / 2 - (y - centre.y) * scale})`;
  }

  // Drawn about its middle: SVG has too few digits for a drawing that lies far from the origin.
  function data(paths: Path[]): string {
    const pose = { x: -middle.x, y: -middle.y, rotation: 0, mirrored: false };
    return paths.map((path) => svgPathData(posePath(path, pose))).join('');
  }

  const copies = $derived(drawing.parts.flatMap(({ geometry, copies }) => [geometry, ...copies]));
  const KINDS = [
    ['ignored', 'Ignored'],
    ['part', 'Cut'],
    ['mark', 'Mark'],
    ['loose', 'In no part'],
  ] as const;
  const drawn = $derived({
    ignored: data(drawing.ignored),
    part: data(copies.flatMap(({ outline, holes }) => [outline, ...holes])),
    mark: data(copies.flatMap(({ marks }) => marks)),
    loose: data(drawing.loose),
  });
</script>

<figure>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    <svg {width} {height} role="img" aria-label="What was understood of {drawing.name}">
      <g transform="{onScreen(middle)} scale({scale} {-scale})">
        {#each KINDS as [kind] (kind)}<path class={kind} d={drawn[kind]} />{/each}
      </g>
      <!-- Backwards, so that a problem is never under a note. -->
      {#each [...drawing.warnings.slice(0, MOST_RINGS).entries()].reverse() as [i, { place, severity }] (i)}
        {#if place}
          <g class="ring {severity}" transform={onScreen(place)}>
            <circle r={focus ? 26 : 12} />
            <g transform={focus ? 'translate(24 -24)' : 'translate(14 -14)'}>
              <circle class="tag" r="9" /><text>{i + 1}</text>
            </g>
          </g>
        {/if}
      {/each}
    </svg>
  </div>
  <figcaption class="row small muted">
    {#each KINDS.filter(([kind]) => drawn[kind]) as [kind, name] (kind)}
      <span class="row">
        <svg width="24" height="12" aria-hidden="true">
          <path class={kind} d={kind === 'part' ? 'M1 1h22v10H1z' : 'M0 6h24'} />
        </svg>
        {name}
      </span>
    {/each}
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template: minmax(0, 1fr) 26px / minmax(0, 1fr);
    min-height: 0;
  }
  div {
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--sheet);
  }
  figcaption {
    align-items: end;
    gap: 18px;
  }
  path {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .part {
    fill: var(--part);
    fill-rule: evenodd;
    stroke: var(--part-edge);
  }
  .mark {
    stroke: var(--mark);
    stroke-dasharray: 6 3;
    stroke-width: 1.3;
  }
  .loose {
    stroke: var(--danger);
    stroke-width: 2;
  }
  .ignored {
    stroke: var(--sheet-edge);
    stroke-dasharray: 1.5 2.5;
  }
  .ring {
    color: var(--muted);
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
  }
  .problem {
    color: var(--warn);
  }
  .tag {
    fill: currentColor;
  }
  text {
    fill: var(--surface);
    stroke: none;
    font-size: 11px;
    font-weight: 700;
    text-anchor: middle;
    dominant-baseline: central;
  }
</style>
