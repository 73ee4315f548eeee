<script lang="ts">
  import { Lock } from 'lucide';
  import { lengthText, materialText, percentText, sizeText } from '../../src-core/formats/report/wording';
  import type { Job } from '../../src-core/job/job';
  import type { SheetLayout } from '../../src-core/job/layout';
  import type { SheetMetrics } from '../../src-core/job/metrics';
  import { cleanOffcut } from '../../src-core/job/offcut';
  import { sheetScene } from '../../src-core/job/sheet-scene';
  import type { Unit } from '../../src-core/units';
  import Icon from '../controls/Icon.svelte';
  import { fitCamera } from './camera';
  import type { Painter } from './painter';
  import type { Inks } from './palette';

  interface Props {
    job: Job;
    sheet: SheetLayout;
    number: number;
    unit: Unit;
    listed: number | null;
    inks: Inks;
    painter: Painter;
    measure: (sheet: SheetLayout) => SheetMetrics;
  }

  const { job, sheet, number, unit, listed, inks, painter, measure }: Props = $props();
  const size = { width: 156, height: 54 };

  const scene = $derived(sheetScene(job, sheet));
  const metrics = $derived(scene?.parts.length === sheet.placements.length ? measure(sheet) : null);
  const material = $derived(scene && job.stock.length > 1 ? materialText(scene.stock, unit) : '');
  const pointedOut = $derived(sheet.placements.filter(({ part }) => part === listed).length);
  const remainder = $derived.by(() => {
    if (metrics && scene?.stock.form.kind === 'roll') return `${lengthText(metrics.length, unit)} ${unit} of roll`;
    const offcut = cleanOffcut(job, sheet);
    return offcut ? `Offcut ${sizeText(offcut.box, unit)}` : 'No offcut';
  });

  function paint(canvas: HTMLCanvasElement): () => void {
    if (scene) painter.paint(canvas, { scene, size, inks, camera: fitCamera(scene.box, size, 1) });
    return () => painter.cancel(canvas);
  }
</script>

<div class="row head">
  <strong>Sheet {number}</strong>
  {#if material}<span class="muted clip" title={material}>{material}</span>{/if}
  {#if sheet.locked}<Icon icon={Lock} size={12} /><span class="visually-hidden">locked</span>{/if}
  <span class="grow numeric">{metrics && percentText(metrics.utilisation)}</span>
</div>
<canvas {@attach paint} aria-hidden="true" style:width="{size.width}px" style:height="{size.height}px"></canvas>
{#if sheet.count > 1}<span class="badge repeats">Cut {sheet.count}×</span>{/if}
{#if pointedOut > 0}<span class="badge found">{pointedOut} here</span>{/if}
<div class="muted clip remainder">{remainder}</div>

<style>
  .head {
    gap: 4px;
    font-size: 12px;
  }
  .head > :not(.clip) {
    flex-shrink: 0;
    min-width: max-content;
  }
  canvas {
    display: block;
    margin: 2px 0;
  }
  .remainder {
    font-size: 11px;
  }
  .badge {
    position: absolute;
    padding: 0 6px;
    border-radius: 9px;
    font-size: 11.5px;
    font-weight: 600;
  }
  .repeats {
    top: 24px;
    right: 5px;
    background: var(--text);
    color: var(--surface);
  }
  .found {
    bottom: 22px;
    left: 5px;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
