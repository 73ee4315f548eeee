<script lang="ts">
  import { RefreshCw, TrendingUp } from 'lucide';
  import Button from '../controls/Button.svelte';
  import { fieldsAreValid } from '../controls/field';
  import Segmented from '../controls/Segmented.svelte';
  import StepTitle from '../controls/StepTitle.svelte';
  import { changeSettings, settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { mainAction } from '../production/main-action';
  import { EFFORT_SECONDS } from './method.svelte';
  import NestButton from '../production/NestButton.svelte';
  import Progress from './Progress.svelte';
  import { search } from './search.svelte';
  import { nest } from '../production/start-search';
  import { verdict } from './verdict.svelte';

  const time = (seconds: number | null): string =>
    seconds === null ? 'stopped' : seconds < 60 ? `${seconds} s` : `${seconds / 60} min`;
  const EFFORTS = [
    ['quick', 'Quick', time(EFFORT_SECONDS.quick)],
    ['normal', 'Normal', time(EFFORT_SECONDS.normal)],
    ['thorough', 'Thorough', time(EFFORT_SECONDS.thorough)],
    ['endless', 'Until', time(EFFORT_SECONDS.endless)],
  ] as const;

  const canImprove = $derived(verdict.obstacle === null && !work.stale && work.plan.layout.sheets.length > 0);
</script>

<section aria-label="Nest" class="stack">
  <StepTitle step={3} title="Nest" />
  <Segmented
    label="How long to search"
    value={settings.value.effort}
    options={EFFORTS}
    disabled={search.active !== null}
    onchange={(effort) => changeSettings({ effort })}
  />
  <NestButton large />
  <div class="after">
    {#if !search.active}
      <div class="choices row">
        {#if mainAction() !== 'nest'}
          <Button
            icon={canImprove ? undefined : RefreshCw}
            title="Nest all that is not cut or locked again, and compare it with the layout shown"
            onclick={() => fieldsAreValid() && nest('locked')}
          >
            Nest afresh
          </Button>
        {/if}
        {#if canImprove || mainAction() === 'nest'}
          <Button
            icon={mainAction() === 'nest' ? TrendingUp : undefined}
            title="Search on from the layout shown"
            disabled={!canImprove}
            onclick={() => fieldsAreValid() && nest('all')}
          >
            Keep improving
          </Button>
        {/if}
      </div>
    {/if}
    <Progress />
  </div>
</section>

<style>
  section {
    gap: 8px;
    padding: 6px 14px 8px;
    border-top: 1px solid var(--border);
    background: var(--raised);
  }
  .after {
    display: flex;
    flex-direction: column;
    gap: 6px;
    min-height: 58px;
  }
  .choices > :global(button) {
    flex: 1;
  }
</style>
