<script lang="ts">
  import { Play, Square, TrendingUp } from 'lucide';
  import Button from '../controls/Button.svelte';
  import { fieldsAreValid } from '../controls/field';
  import Segmented from '../controls/Segmented.svelte';
  import StepTitle from '../controls/StepTitle.svelte';
  import { COMMANDS, runCommand } from '../shell/commands';
  import { changeSettings, settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { EFFORT_SECONDS } from './method.svelte';
  import Progress from './Progress.svelte';
  import { search } from './search.svelte';
  import { verdict } from './verdict.svelte';

  const time = (seconds: number | null): string =>
    seconds === null ? 'stopped' : seconds < 60 ? `${seconds} s` : `${seconds / 60} min`;
  const EFFORTS = [
    ['quick', 'Quick', time(EFFORT_SECONDS.quick)],
    ['normal', 'Normal', time(EFFORT_SECONDS.normal)],
    ['thorough', 'Thorough', time(EFFORT_SECONDS.thorough)],
    ['endless', 'Until', time(EFFORT_SECONDS.endless)],
  ] as const;

  function press({ detail: clicks }: MouseEvent): void {
    // The second half of a double click would undo the first.
    if (clicks < 2) runCommand('nest-or-stop');
  }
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
  <Button
    large
    kind={search.active ? 'danger' : 'primary'}
    icon={search.active ? Square : Play}
    disabled={work.job.parts.length === 0}
    title={work.job.parts.length === 0 ? 'Add parts first.' : COMMANDS['nest-or-stop'].keys}
    onclick={press}
  >
    {search.stopping ? 'Stopping…' : search.active ? 'Stop' : 'Nest'}
  </Button>
  <div class="after">
    {#if !search.active}
      <Button
        icon={TrendingUp}
        title="Search on from the layout shown"
        disabled={verdict.obstacle !== null}
        onclick={() => fieldsAreValid() && search.start('all')}
      >
        Keep improving
      </Button>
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
</style>
