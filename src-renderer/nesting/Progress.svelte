<script lang="ts">
  import { isStillGaining } from '../../src-core/job/outlook';
  import { settings } from '../state/settings';
  import { areaText, clock } from '../state/words';
  import { work } from '../state/work.svelte';
  import { search } from './search.svelte';

  const FEWEST = 'No fewer sheets are possible.';
  const MOST_SHEETS_NAMED = 6;

  const { active, outcome } = $derived(search);
  const gain = $derived(outcome?.saved ? areaText(outcome.saved, settings.value.unit) : '');
  // That one sheet cannot be bettered goes without saying.
  const fewest = $derived(outcome?.outlook?.fewestSheets && (work.metrics?.sheets ?? 0) > 1);
  const gainingAt = (seconds: number): boolean => !outcome?.outlook || isStillGaining(outcome.outlook, seconds);
  const ending = $derived.by(() => {
    const placedOn = outcome?.placedOn ?? [];
    if (placedOn.length > MOST_SHEETS_NAMED) return `Placed on ${placedOn.length} sheets.`;
    if (placedOn.length > 0) return `Placed on ${placedOn.length > 1 ? 'sheets' : 'sheet'} ${placedOn.join(', ')}.`;
    if (outcome?.ended === 'complete') return 'Nothing more can be gained.';
    if (!gainingAt(outcome?.seconds ?? 0)) return 'The search had stopped gaining.';
    return `It was still gaining. More time may ${fewest ? 'leave a larger offcut' : 'save material'}.`;
  });
  let elapsed = $state(0);

  $effect(() => {
    if (!active) return;
    const { startedAt } = active;
    const tick = (): void => void (elapsed = (performance.now() - startedAt) / 1000);
    tick();
    const timer = setInterval(tick, 250);
    return () => clearInterval(timer);
  });
</script>

{#if active}
  {@const { seconds } = active}
  <div class="small">
    <progress aria-label="Search" max={seconds ?? 1} {...seconds === null ? {} : { value: elapsed }}></progress>
    <p class="row">
      <span class="grow clip">
        {#if !outcome}Placing the parts…{:else if gainingAt(elapsed)}Still gaining…{:else}Looking for a tighter fit…{/if}
      </span>
      <span class="numeric muted" role="timer">
        {seconds === null ? `${clock(elapsed)} so far` : `${clock(Math.max(0, Math.ceil(seconds - elapsed)))} left`}
      </span>
    </p>
    {#if gain}<p class="muted"><span class="gain">{gain}</span> less than the layout you had.</p>{/if}
    {#if fewest}<p class="muted">{FEWEST}</p>{/if}
  </div>
{/if}
<p class="small muted ended" role="status">
  {#if !active && outcome?.ended && outcome.layout === work.nested?.layout && !work.stale}
    {#if gain}<span class="gain">{gain}</span> less than the layout you had.{/if}
    {#if fewest}<span class="gain">{FEWEST}</span>{/if}
    {ending}
  {/if}
</p>

<style>
  progress {
    display: block;
    width: 100%;
    height: 14px;
    margin-bottom: 3px;
    accent-color: var(--accent);
  }
  .gain {
    color: var(--ok);
    font-weight: 600;
  }
  .ended {
    text-align: center;
  }
</style>
