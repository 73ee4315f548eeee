<!-- The painted sheet. While the view moves, the last painting is stretched to stand in, unless painting is quick. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { type Camera, standInTransform } from './camera';
  import { Painter } from './painter';
  import { type Picture, VIEW_AT_REST } from './picture';

  const { content, camera }: { content: Omit<Picture, 'camera'>; camera: Camera } = $props();

  /** Milliseconds. */
  const QUICK_PAINT = 8;

  const painter = new Painter(0.5);
  onDestroy(() => painter.dispose());

  let canvas: HTMLCanvasElement;
  let painted = $state.raw<{ picture: Picture; content: object } | null>(null);
  let cost = 0;
  let requested: object | undefined;

  $effect(() => {
    const wanted = { picture: { ...content, camera }, content };
    const paint = (): void => painter.paint(canvas, wanted.picture, (took) => ([cost, painted] = [took, wanted]));
    const onlyMoved = requested === content;
    requested = content;
    if (!onlyMoved || cost < QUICK_PAINT) return paint();
    painter.cancel(canvas);
    painter.abandon();
    const timer = setTimeout(paint, VIEW_AT_REST);
    return () => clearTimeout(timer);
  });
</script>

<canvas
  bind:this={canvas}
  aria-hidden="true"
  data-current={painted?.content === content && painted.picture.camera === camera}
  style:width="{painted?.picture.size.width ?? 0}px"
  style:height="{painted?.picture.size.height ?? 0}px"
  style:transform={painted && standInTransform(painted.picture.camera, camera)}
></canvas>

<style>
  canvas {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
    transform-origin: 0 0;
    will-change: transform;
  }
</style>
