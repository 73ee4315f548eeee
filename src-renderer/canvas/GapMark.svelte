<!-- A dimension line with its length, in screen pixels. -->
<script lang="ts">
  import type { Gap } from '../../src-core/editing/gap';
  import { formatLength, type Unit } from '../../src-core/units';
  import { type Camera, toScreen } from './camera';

  const { gap, camera, unit }: { gap: Gap; camera: Camera; unit: Unit } = $props();
  const from = $derived(toScreen(camera, gap.from));
  const to = $derived(toScreen(camera, gap.to));
</script>

<g>
  <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />
  {#each [from, to] as { x, y }, end (end)}<circle cx={x} cy={y} r="2.5" />{/each}
  <text x={(from.x + to.x) / 2 + 7} y={(from.y + to.y) / 2 - 7}>{formatLength(gap.length, unit)} {unit}</text>
</g>

<style>
  g {
    fill: var(--text);
  }
  line {
    stroke: var(--text);
    stroke-width: 1.5;
  }
  text {
    stroke: var(--surface);
    stroke-linejoin: round;
    stroke-width: 5;
    font-weight: 600;
    paint-order: stroke;
  }
</style>
