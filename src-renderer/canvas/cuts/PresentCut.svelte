<!-- The cut that the player is at: the move to it, its pierce, and an arrow for its direction. -->
<script lang="ts">
  import type { CutPlan } from '../../../src-core/cutting/cut-plan';
  import { svgPathData } from '../../../src-core/geometry/svg-path';
  import { cutData, travelData } from './route';

  interface Props {
    plan: CutPlan;
    /** -1 before the first cut. */
    index: number;
    /** How much of it is made. */
    share: number;
    /** Millimetres in a pixel. */
    pixel: number;
  }

  const { plan, index, share, pixel }: Props = $props();
  const arrowId = $props.id();
  const cut = $derived(plan.cuts[index]);
  const head = $derived(cut ? (cut.pierce ?? cut.path.vertices[0]) : plan.home);
</script>

<g stroke-width={3 * pixel}>
  <marker id={arrowId} orient="auto" overflow="visible"><polygon points="3,-1.8 6.5,0 3,1.8" /></marker>
  {#if cut}
    <path d={travelData(plan, index)} stroke-width={1.5 * pixel} stroke-dasharray="{4 * pixel} {3 * pixel}" />
    <path d={cutData(plan, index)} stroke-width={pixel} />
    <path d={svgPathData(cut.path)} pathLength="1" stroke-dasharray="{share} 1" marker-start="url(#{arrowId})" />
  {/if}
  <circle cx={head.x} cy={head.y} r={4 * pixel} />
</g>

<style>
  g {
    fill: var(--accent);
  }
  path {
    fill: none;
    stroke: var(--accent);
    stroke-linejoin: round;
  }
</style>
