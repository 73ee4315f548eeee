<script lang="ts">
  import { settings } from '../state/settings';
  import { areaText, clock } from '../state/words';
  import { work } from '../state/work.svelte';
  import { search } from './search.svelte';

  // No percentage is given: that of a rough draft would pass for what the shop saves over its usual nests.
  const BASELINES = { draft: 'its own rough first draft', shown: 'the layout you had' };
  const ENDINGS = {
    complete: 'Nothing more can be gained.',
    limit: 'No tighter fit was found in the time.',
    stopped: 'Stopped. More time may save material.',
  };

  const { active, outcome } = $derived(search);
  const gain = $derived(outcome?.saved ? areaText(outcome.saved, settings.value.unit) : '');
  const baseline = $derived(outcome ? BASELINES[outcome.since] : '');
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
      <span class="grow clip" class:gain>
        {#if gain}Saved {gain}{:else if outcome}Looking for a tighter fit…{:else}Placing the parts…{/if}
      </span>
      <span class="numeric muted" role="timer">
        {seconds === null ? `${clock(elapsed)} so far` : `${clock(Math.max(0, Math.ceil(seconds - elapsed)))} left`}
      </span>
    </p>
    {#if gain}<p class="muted">against {baseline}</p>{/if}
  </div>
{/if}
<p class="small muted ended" role="status">
  {#if !active && outcome?.ended && outcome.layout === work.nested?.layout && !work.stale}
    {#if gain}<span class="gain">{gain}</span> less than {baseline}.{/if}
    {#if !gain || outcome.ended === 'complete'}{ENDINGS[outcome.ended]}{/if}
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
