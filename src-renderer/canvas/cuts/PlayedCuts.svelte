<!-- The cuts made so far, over the faded sheet. Playing adds only the new ones, so a frame's cost does not grow. -->
<script lang="ts">
  import type { CutPlan } from '../../../src-core/cutting/cut-plan';
  import type { Operation } from '../../../src-core/cutting/machine';
  import { type Camera, type Size, standInTransform } from '../camera';
  import { HAIRLINE, QUICK_PAINT, VIEW_AT_REST } from '../picture';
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

  let canvas: HTMLCanvasElement;
  let drawn: Props | null = null;
  let shownCamera = $state.raw<Camera | null>(null);
  /** Milliseconds for each cut, when last measured. */
  let costOfCut = 0;
  const paths: { cut: Path2D; travel: Path2D }[] = $derived((void plan, []));

  function draw(wanted: Props): void {
    const context = canvas.getContext('2d');
    if (!context) return;
    const kept = (['plan', 'camera', 'size', 'inks'] as const).every((key) => drawn?.[key] === wanted[key]);
    const first = kept && drawn && drawn.count <= count ? drawn.count : 0;
    const [start, ratio, { scale, x, y }] = [performance.now(), devicePixelRatio, camera];
    if (first === 0) Object.assign(canvas, { width: size.width * ratio, height: size.height * ratio });
    context.setTransform(ratio * scale, 0, 0, -ratio * scale, ratio * x, ratio * y);
    context.lineWidth = HAIRLINE / scale;
    const stroke = (path: Path2D, ink: string, dash: number[]): void => {
      context.strokeStyle = ink;
      context.setLineDash(dash.map((pixels) => pixels / scale));
      context.stroke(path);
    };
    for (let i = first; i < count; i++) {
      paths[i] ??= { cut: new Path2D(cutData(plan, i)), travel: new Path2D(travelData(plan, i)) };
      stroke(paths[i].travel, inks.accent, TRAVEL_DASH);
      stroke(paths[i].cut, inks[INK_OF[plan.cuts[i].operation]], []);
    }
    if (count > first) costOfCut = (performance.now() - start) / (count - first);
    [drawn, shownCamera] = [wanted, camera];
  }

  $effect(() => {
    const wanted = { plan, count, camera, size, inks };
    const moving = drawn?.plan === plan && drawn.count === count && drawn.camera !== camera;
    if (!moving || costOfCut * count < QUICK_PAINT) return draw(wanted);
    const timer = setTimeout(() => draw(wanted), VIEW_AT_REST);
    return () => clearTimeout(timer);
  });
</script>

<canvas
  bind:this={canvas}
  aria-hidden="true"
  style:width="{size.width}px"
  style:height="{size.height}px"
  style:transform={shownCamera && standInTransform(shownCamera, camera)}
></canvas>

<style>
  canvas {
    position: absolute;
    transform-origin: 0 0;
    pointer-events: none;
    will-change: transform;
  }
</style>
