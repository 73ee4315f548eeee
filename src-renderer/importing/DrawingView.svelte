<!-- What was understood of a drawing, with rings at the places of its warnings. Shapes are selected here. -->
<script lang="ts">
  import { Maximize, ZoomIn, ZoomOut } from 'lucide';
  import { untrack } from 'svelte';
  import type { ImportedDrawing } from '../../src-core/drawing/drawing';
  import { type DrawnShape, drawnShapes, ShapeFinder } from '../../src-core/drawing/drawn-shapes';
  import type { WarningRow } from '../../src-core/drawing/warning-rows';
  import { boxAround, boxCentre, boxHeight, boxWidth } from '../../src-core/geometry/box';
  import { distance, type Point } from '../../src-core/geometry/point';
  import { posePath } from '../../src-core/geometry/pose';
  import { svgPathData } from '../../src-core/geometry/svg-path';
  import Button from '../controls/Button.svelte';
  import { DrawingViewport } from './drawing-viewport.svelte';

  interface Props {
    drawing: ImportedDrawing;
    rows: WarningRow[];
    /** A place to look at closely. */
    focus: Point | null;
    selected: DrawnShape[];
    onselect: (shapes: DrawnShape[]) => void;
  }

  const CLOSE_UP = 10;
  const ZOOM_STEP = 1.6;
  const ZOOM_PER_WHEEL_PX = 1.002;
  const MOST_RINGS = 100;
  const REACH_PX = 6;
  const PAN_STEP_PX = 60;
  const KINDS = [
    ['nothing', 'Left out'],
    ['part', 'Cut'],
    ['slit', 'Slit'],
    ['mark', 'Mark'],
    ['loose', 'In no part'],
  ] as const;
  const ARROWS: Record<string, [dx: number, dy: number]> = {
    ArrowLeft: [-1, 0],
    ArrowRight: [1, 0],
    ArrowUp: [0, -1],
    ArrowDown: [0, 1],
  };

  const { drawing, rows, focus, selected, onselect }: Props = $props();
  const view = new DrawingViewport(() => drawing.box);
  /** In pixels. The first button draws a box, and the others move the picture. */
  let drag = $state.raw<{ from: Point; to: Point; moves: boolean } | null>(null);

  const middle = $derived(boxCentre(drawing.box));
  const shapes = $derived(drawnShapes(drawing));
  const finder = $derived(new ShapeFinder(shapes));
  const drawn = $derived(
    KINDS.map(([kind, name]) => ({
      kind,
      name,
      data: pathData(shapes.filter(({ role }) => (role === 'hole' ? 'part' : role) === kind)),
    })).filter(({ data }) => data),
  );
  /** What lies in a broken outline needs no ring: that of the gap is enough. */
  const ringed = $derived(
    [...rows.entries()].filter(
      ([, { severity, kind, places }]) =>
        (severity === 'problem' && kind !== 'orphans') || (focus && places.includes(focus)),
    ),
  );
  const box = $derived(
    drag && !drag.moves && distance(drag.from, drag.to) > REACH_PX ? boxAround([drag.from, drag.to]) : null,
  );

  $effect(() => {
    const place = focus;
    untrack(() => view.show(place, place ? CLOSE_UP : 1));
  });

  // Drawn about its middle: SVG has too few digits for a drawing that lies far from the origin.
  function pathData(some: DrawnShape[]): string {
    const pose = { x: -middle.x, y: -middle.y, rotation: 0, mirrored: false };
    return some.map(({ stroke }) => svgPathData(posePath(stroke, pose))).join('');
  }

  function translation(place: Point): string {
    const { x, y } = view.toScreen(place);
    return `translate(${x} ${y})`;
  }

  function pixelOf({ clientX, clientY, currentTarget }: MouseEvent): Point {
    const element = currentTarget as HTMLElement;
    const { left, top } = element.getBoundingClientRect();
    return { x: clientX - left - element.clientLeft, y: clientY - top - element.clientTop };
  }

  function press(event: PointerEvent): void {
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    drag = { from: pixelOf(event), to: pixelOf(event), moves: event.button !== 0 };
  }

  function move(event: PointerEvent): void {
    if (!drag) return;
    const to = pixelOf(event);
    if (drag.moves) view.pan(to.x - drag.to.x, to.y - drag.to.y);
    drag = { ...drag, to };
  }

  function release({ shiftKey, ctrlKey, metaKey }: PointerEvent): void {
    if (drag && !drag.moves) {
      const [from, to] = [view.toDrawing(drag.from), view.toDrawing(drag.to)];
      const found = box ? finder.within(boxAround([from, to])) : finder.at(from, REACH_PX / view.scale);
      onselect(shiftKey || ctrlKey || metaKey ? toggled(found) : found);
    }
    drag = null;
  }

  function toggled(found: DrawnShape[]): DrawnShape[] {
    const [before, these] = [new Set(selected), new Set(found)];
    const added = found.filter((shape) => !before.has(shape));
    return added.length > 0 ? selected.concat(added) : selected.filter((shape) => !these.has(shape));
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    view.zoomBy(ZOOM_PER_WHEEL_PX ** -event.deltaY, pixelOf(event));
  }

  function key(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    if (arrow && event.shiftKey) view.pan(-arrow[0] * PAN_STEP_PX, -arrow[1] * PAN_STEP_PX);
    else if (arrow && shapes.length > 0) {
      const step = arrow[0] + arrow[1];
      const from = selected.length > 0 ? shapes.indexOf(selected[0]) : Math.min(0, -step);
      onselect([shapes[(from + step + shapes.length) % shapes.length]]);
    } else if (event.key === 'Escape' && selected.length > 0) onselect([]);
    else return;
    event.preventDefault();
  }
</script>

<figure>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    class="view"
    role="application"
    tabindex="0"
    aria-label="What was understood of {drawing.name}. The arrow keys select its shapes in turn."
    bind:clientWidth={view.width}
    bind:clientHeight={view.height}
    onpointerdown={press}
    onpointermove={move}
    onpointerup={release}
    onpointercancel={() => (drag = null)}
    oncontextmenu={(event) => event.preventDefault()}
    onwheel={wheel}
    onkeydown={key}
  >
    <svg width={view.width} height={view.height} aria-hidden="true">
      <g transform="{translation(middle)} scale({view.scale} {-view.scale})">
        {#each drawn as { kind, data } (kind)}<path class={kind} d={data} />{/each}
        <path class="selected" d={pathData(selected)} />
      </g>
      <!-- Backwards, so that the first warning is on top. -->
      {#each ringed.toReversed() as [i, { places, severity }] (i)}
        {#each places as place, k (k)}
          {#if k < MOST_RINGS || place === focus}
            <g class="ring {severity}" transform={translation(place)}>
              <circle r={place === focus ? 26 : places.length > 1 ? 7 : 12} />
              {#if k === 0 || place === focus}
                <g transform={place === focus ? 'translate(24 -24)' : 'translate(14 -14)'}>
                  <circle class="tag" r="9" /><text>{i + 1}</text>
                </g>
              {/if}
            </g>
          {/if}
        {/each}
      {/each}
      {#if box}<rect class="box" x={box.minX} y={box.minY} width={boxWidth(box)} height={boxHeight(box)} />{/if}
    </svg>
  </div>
  <figcaption class="row small muted">
    {#each drawn as { kind, name } (kind)}
      <span class="row">
        <svg width="24" height="12" aria-hidden="true">
          <path class={kind} d={kind === 'part' ? 'M1 1h22v10H1z' : 'M0 6h24'} />
        </svg>
        {name}
      </span>
    {/each}
    <span class="grow"></span>
    <span class="zoom row">
      <Button kind="quiet" icon={ZoomOut} label="Zoom out" onclick={() => view.zoomBy(1 / ZOOM_STEP)} />
      <Button kind="quiet" icon={ZoomIn} label="Zoom in" onclick={() => view.zoomBy(ZOOM_STEP)} />
      <Button kind="quiet" icon={Maximize} label="Show the whole drawing" onclick={() => view.show(null)} />
    </span>
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    min-height: 0;
  }
  .view {
    overflow: hidden;
    outline-offset: -2px;
    cursor: crosshair;
    touch-action: none;
    user-select: none;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--sheet);
  }
  figcaption {
    gap: 14px;
  }
  .zoom {
    gap: 0;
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
  .slit {
    stroke: var(--part-edge);
    stroke-width: 1.3;
  }
  .selected {
    stroke: var(--accent);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-opacity: 0.75;
    stroke-width: 5;
  }
  .box {
    fill: var(--accent);
    fill-opacity: 0.1;
    stroke: var(--accent);
  }
  .loose {
    stroke: var(--danger);
    stroke-width: 2;
  }
  .nothing {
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
