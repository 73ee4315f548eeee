<script lang="ts">
  import { settings } from '../state/settings';
  import { areaText, clock, percent } from '../state/words';
  import { work } from '../state/work.svelte';
  import { search } from './search.svelte';

  const { active, outcome } = $derived(search);
  const gain = $derived(
    outcome && outcome.share >= 0.0005 && `${areaText(outcome.saved, settings.value.unit)} (${percent(outcome.share)})`,
  );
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
      <span class="grow clip" class:gain title="Material saved since the first layout">
        {#if gain}Saved {gain}{:else if outcome}Looking for a tighter fit…{:else}Placing the parts…{/if}
      </span>
      <span class="numeric muted" role="timer">
        {seconds === null ? `${clock(elapsed)} so far` : `${clock(Math.max(0, Math.ceil(seconds - elapsed)))} left`}
      </span>
    </p>
  </div>
{/if}
<p class="small muted ended" role="status">
  {#if !active && outcome?.ended && outcome.layout === work.nested?.layout && !work.stale}
    {#if outcome.ended === 'complete'}Nothing more can be gained.{:else if !gain}This is the best layout found.{/if}
    {#if gain}<span class="gain">{gain}</span> less than the first layout.{/if}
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
