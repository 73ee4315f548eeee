<script lang="ts">
  import { CircleCheck, History, TriangleAlert } from 'lucide';
  import { sumOf } from '../../src-core/collections';
  import { lengthText, percentText } from '../../src-core/formats/report/wording';
  import { combineMetrics, type LayoutMetrics, sheetMetrics } from '../../src-core/job/metrics';
  import { missingParts } from '../../src-core/production/plan';
  import Icon from '../controls/Icon.svelte';
  import Spinner from '../controls/Spinner.svelte';
  import type { Nested } from '../state/draft';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { search } from './search.svelte';
  import { verdict } from './verdict.svelte';

  const { nested, metrics }: { nested: Nested; metrics: LayoutMetrics } = $props();
  const { unit } = $derived(settings.value);
  const missing = $derived(missingParts(nested));

  const isAllCut = $derived(work.sheets.length > 0 && work.sheets.every(({ left }) => left === 0));

  /** Of the whole job, cut sheets included. */
  const figures = $derived.by(() => {
    const measured = work.sheets.map(({ job, sheet, index, cuts }) => ({
      metrics: index === null || cuts.length > 0 ? sheetMetrics(job, sheet) : metrics.perSheet[index],
      count: sheet.count,
      isRoll: job.stock.some(({ id, form }) => id === sheet.stock && form.kind === 'roll'),
    }));
    const total = combineMetrics(measured, metrics.unplaced);
    const sheets = sumOf(measured, ({ isRoll, count }) => (isRoll ? 0 : count));
    const rollLength = sumOf(measured, ({ isRoll, count, metrics }) => (isRoll ? count * metrics.length : 0));
    const placed = sumOf([...work.progress.values()], ({ cut, planned }) => cut + planned);
    const cut = work.production.cuts.length;
    return [
      (sheets > 0 || rollLength === 0) && ['Sheets', String(sheets)],
      cut === 0 && total.sheets > measured.length && ['Different sheets', String(measured.length)],
      rollLength > 0 && ['Roll used', `${lengthText(rollLength, unit)} ${unit}`],
      cut > 0 && ['Cut', `${cut} of ${total.sheets}`],
      ['Utilisation', percentText(total.utilisation)],
      ['Parts placed', `${placed} of ${placed + missing}`],
      total.sheets > 0 && total.cost !== null && ['Material cost', total.cost.toFixed(2)],
    ].filter((figure) => figure !== false);
  });
</script>

<section aria-label="Result" class="row">
  <dl class="row grow">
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
    {:else if verdict.found?.length}
      <span class="badge warning"><Icon icon={History} /> Out of date</span>
    {:else if work.stale}
      <span class="badge warning"><Icon icon={TriangleAlert} /> Parts to place</span>
    {:else if !verdict.found}
      <span class="badge"><Spinner /> Checking</span>
    {:else if missing > 0}
      <span class="badge warning"><Icon icon={TriangleAlert} /> {missing} left over</span>
    {:else if isAllCut}
      <span class="badge ok"><Icon icon={CircleCheck} /> All cut</span>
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
