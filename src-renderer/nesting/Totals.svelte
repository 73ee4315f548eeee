<script lang="ts">
  import { CircleCheck, History, TriangleAlert } from 'lucide';
  import { lengthText, percentText } from '../../src-core/formats/report/wording';
  import type { LayoutMetrics } from '../../src-core/job/metrics';
  import Icon from '../controls/Icon.svelte';
  import Spinner from '../controls/Spinner.svelte';
  import type { Nested } from '../state/draft';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { missingParts } from './score';
  import { search } from './search.svelte';
  import { verdict } from './verdict.svelte';

  const { nested, metrics }: { nested: Nested; metrics: LayoutMetrics } = $props();
  const { unit } = $derived(settings.value);
  const missing = $derived(missingParts(nested));

  const figures = $derived.by(() => {
    const rolls = nested.job.stock.filter(({ form }) => form.kind === 'roll').map(({ id }) => id);
    let [sheets, rollLength] = [0, 0];
    nested.layout.sheets.forEach(({ stock, count }, i) => {
      if (rolls.includes(stock)) rollLength += count * metrics.perSheet[i].length;
      else sheets += count;
    });
    return [
      (sheets > 0 || rollLength === 0) && ['Sheets', String(sheets)],
      metrics.sheets > metrics.perSheet.length && ['Different sheets', String(metrics.perSheet.length)],
      rollLength > 0 && ['Roll used', `${lengthText(rollLength, unit)} ${unit}`],
      ['Utilisation', percentText(metrics.utilisation)],
      ['Parts placed', `${metrics.parts} of ${metrics.parts + missing}`],
      metrics.sheets > 0 && metrics.cost !== null && ['Material cost', metrics.cost.toFixed(2)],
    ].filter((figure) => figure !== false);
  });
</script>

<section aria-label="Result" class="row">
  <dl class={['row grow', { muted: work.stale }]}>
    {#each figures as [name, value] (name)}
      <div>
        <dt class="muted small">{name}</dt>
        <dd>{value}</dd>
      </div>
    {/each}
  </dl>
  <p role="status" class="row">
    {#if search.active}
      <span class="badge"><Spinner /> Searching</span>
    {:else if work.stale}
      <span class="badge warning"><Icon icon={History} /> Out of date</span>
    {:else if !verdict.faults}
      <span class="badge"><Spinner /> Checking</span>
    {:else if verdict.faults.length > 0}
      <span class="badge warning"><Icon icon={TriangleAlert} /> Not fit to cut</span>
    {:else if missing > 0}
      <span class="badge warning"><Icon icon={TriangleAlert} /> {missing} left over</span>
    {:else}
      <span class="badge ok" title="Overlap, spacing, margin, angles and quantities are checked on the true outlines.">
        <Icon icon={CircleCheck} /> Checked, ready to cut
      </span>
    {/if}
  </p>
</section>

<style>
  section {
    padding: 2px 8px 2px 14px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  dl {
    flex-wrap: wrap;
    gap: 0 clamp(12px, 1.6vw, 28px);
  }
  dt {
    line-height: 1.25;
  }
  dd {
    font-size: 16px;
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    line-height: 1.15;
  }
  .badge {
    display: flex;
    align-items: center;
    gap: 6px;
    padding: 4px 10px;
    white-space: nowrap;
    border-radius: 16px;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
  .ok {
    background: var(--ok-soft);
    color: var(--ok);
  }
  .warning {
    background: var(--warn-soft);
    color: var(--warn);
  }
  @media (max-height: 600px) {
    dt {
      font-size: 11px;
    }
    dd {
      font-size: 13.5px;
    }
  }
</style>
