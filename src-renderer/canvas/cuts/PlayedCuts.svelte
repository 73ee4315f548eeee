<!-- The cuts made so far, over the faded sheet. Playing adds only the new ones, so a frame's cost does not grow. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { CutPath, CutPlan } from '../../../src-core/cutting/cut-plan';
  import type { Operation } from '../../../src-core/cutting/machine';
  import { type Camera, type Size, standInTransform } from '../camera';
  import { HAIRLINE, VIEW_AT_REST } from '../picture';
  import type { Inks } from '../palette';
  import { cutData, travelData } from './route';

  interface Props {
    plan: CutPlan;
    count: number;
    camera: Camera;
    size: Size;
    inks: Inks;
  }

  const { plan, count, camera, size, inks }: Props = $props();

  const INK_OF: Record<Operation, keyof Inks> = {
    outline: 'text',
    hole: 'text',
    common: 'ok',
    mark: 'mark',
    etch: 'mark',
    offcut: 'text',
  };
  /** Pixels. */
  const TRAVEL_DASH = [4, 3];

  /** More cuts than this cannot be drawn in each frame, so their last drawing stands in while the view moves. */
  const MOST_CUTS_IN_A_FRAME = 200;

  const paths = new WeakMap<CutPath, { cut: Path2D; travel: Path2D }>();
  let canvas: HTMLCanvasElement;
  let drawn: Props | null = null;
  let cameraAtRest = $state.raw(untrack(() => camera));
  const drawnCamera = $derived(plan.cuts.length > MOST_CUTS_IN_A_FRAME ? cameraAtRest : camera);

  $effect(() => {
    const wanted = camera;
    const timer = setTimeout(() => (cameraAtRest = wanted), VIEW_AT_REST);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    const wanted = { plan, count, camera: drawnCamera, size, inks };
    const kept = (['plan', 'camera', 'size', 'inks'] as const).every((key) => drawn?.[key] === wanted[key]);
    draw(wanted, kept && drawn && drawn.count <= count ? drawn.count : 0);
    drawn = wanted;
  });

  function draw({ plan, count, camera: { scale, x, y }, size, inks }: Props, first: number): void {
    const context = canvas.getContext('2d');
    if (!context) return;
    const ratio = devicePixelRatio;
    if (first === 0) Object.assign(canvas, { width: size.width * ratio, height: size.height * ratio });
    context.setTransform(ratio * scale, 0, 0, -ratio * scale, ratio * x, ratio * y);
    context.lineWidth = HAIRLINE / scale;
    const stroke = (path: Path2D, ink: string, dash: number[]): void => {
      context.strokeStyle = ink;
      context.setLineDash(dash.map((pixels) => pixels / scale));
      context.stroke(path);
    };
    for (let i = first; i < count; i++) {
      const made = plan.cuts[i];
      const own = paths.get(made) ?? { cut: new Path2D(cutData(plan, i)), travel: new Path2D(travelData(plan, i)) };
      paths.set(made, own);
      stroke(own.travel, inks.accent, TRAVEL_DASH);
      stroke(own.cut, inks[INK_OF[made.operation]], []);
    }
  }
</script>

<canvas
  bind:this={canvas}
  aria-hidden="true"
  style:width="{size.width}px"
  style:height="{size.height}px"
  style:transform={standInTransform(drawnCamera, camera)}
></canvas>

<style>
  canvas {
    position: absolute;
    transform-origin: 0 0;
    pointer-events: none;
    will-change: transform;
  }
</style>
