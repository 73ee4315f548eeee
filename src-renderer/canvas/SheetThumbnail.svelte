<script lang="ts">
  import { Lock } from 'lucide';
  import { lengthText, materialText, percentText, sizeText } from '../../src-core/formats/report/wording';
  import { sheetMetrics } from '../../src-core/job/metrics';
  import { cleanOffcut } from '../../src-core/job/offcut';
  import { sheetScene } from '../../src-core/job/sheet-scene';
  import { sheetMaterial } from '../../src-core/job/stock';
  import type { JobSheet } from '../../src-core/production/job-sheets';
  import Icon from '../controls/Icon.svelte';
  import { fitCamera } from './camera';
  import type { LayoutState } from './layout-state.svelte';
  import type { Painter } from './painter';
  import type { Inks } from './palette';
  import StageBadge from './StageBadge.svelte';

  interface Props {
    shared: LayoutState;
    of: JobSheet;
    inks: Inks;
    /** Null where there is no room for a picture. */
    painter: Painter | null;
  }

  const { shared, of, inks, painter }: Props = $props();
  const { view, pickedOut, colourOf } = $derived(shared);
  const { unit } = $derived(view);
  const { job, sheet } = $derived(of);
  const size = { width: 174, height: 46 };

  const scene = $derived(sheetScene(job, sheet));
  const metrics = $derived(scene?.parts.length === sheet.placements.length ? sheetMetrics(job, sheet) : null);
  const material = $derived(sheetMaterial(scene?.stock, scene?.parts[0]?.part));
  const locked = $derived(of.index !== null && view.layout.sheets[of.index]?.locked);
  const found = $derived(sheet.placements.filter(({ part }) => pickedOut?.has(part)).length);
  const remainder = $derived.by(() => {
    if (metrics && scene?.stock.form.kind === 'roll') return `${lengthText(metrics.length, unit)} ${unit} of roll`;
    const offcut = cleanOffcut(job, sheet);
    return offcut ? `Offcut ${sizeText(offcut.box, unit)}` : 'No offcut';
  });

  function paint(canvas: HTMLCanvasElement): () => void {
    if (scene) painter?.paint(canvas, { scene, size, inks, colourOf, camera: fitCamera(scene.box, size, 1) });
    return () => painter?.cancel(canvas);
  }
</script>

<!-- A long name gives way. The thickness never does, since it is what tells two sheets of one metal apart. -->
{#snippet metal()}
  {#if material.material}<span class="clip" title={material.material}>{material.material}</span>{/if}
  <span class="whole">{materialText({ ...material, material: '' }, unit)}</span>
{/snippet}

{#snippet pickedOutHere()}<span class="found whole last">{found} here</span>{/snippet}

<div class="row head">
  <strong>Sheet {of.number}</strong>
  {#if locked}<Icon icon={Lock} size={12} /><span class="visually-hidden">locked</span>{/if}
  <div class="row facts grow">
    {#if !painter}{@render metal()}{/if}
  </div>
  {#if !painter && found > 0}{@render pickedOutHere()}
  {:else}<StageBadge {of} outOfDate={view.isOutOfDate(of)} />{/if}
</div>
{#if painter}
  <canvas {@attach paint} aria-hidden="true" style:width="{size.width}px" style:height="{size.height}px"></canvas>
  <div class="row facts">
    {@render metal()}
    {#if found > 0}{@render pickedOutHere()}
    {:else}<span class="muted numeric whole last">{metrics && percentText(metrics.utilisation)}</span>{/if}
  </div>
  <div class="muted clip facts">{remainder}</div>
{/if}

<style>
  .row {
    gap: 4px;
  }
  .head {
    font-size: 12px;
    white-space: nowrap;
  }
  canvas {
    display: block;
    margin: 2px 0;
  }
  .facts {
    font-size: 11px;
  }
  .whole {
    flex: none;
  }
  .last {
    margin-left: auto;
  }
  .found {
    padding: 0 6px;
    border-radius: 9px;
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 600;
  }
</style>
