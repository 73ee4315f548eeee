<script lang="ts">
  import { Play, Square } from 'lucide';
  import { onDestroy } from 'svelte';
  import { percentText } from '../../src-core/formats/report/wording';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Spinner from '../controls/Spinner.svelte';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { Comparison, type Trial } from './comparison.svelte';
  import type { Score } from './score';
  import { verdict } from './verdict.svelte';

  const comparison = new Comparison(work.job, verdict.obstacle ? null : work.nested);
  const tried = $derived(comparison.trials.some(({ strategy, result }) => strategy && result));
  const priced = comparison.job.stock.every(({ cost }) => cost !== null);
  const columns = ['Left over', 'Sheets', 'Utilisation', ...(priced ? ['Cost'] : []), 'F', 'K'];
  let seconds = $state(5);

  onDestroy(() => comparison.stop());

  function figures({ missing, metrics: { sheets, utilisation, cost, F, K } }: Score): (string | number)[] {
    return [
      missing,
      sheets,
      percentText(utilisation),
      ...(priced ? [(cost ?? 0).toFixed(2)] : []),
      F.toFixed(3),
      K.toFixed(2),
    ];
  }

  function take(result: Trial['result']): void {
    if (result && result.layout !== work.nested?.layout) work.setNested({ job: comparison.job, layout: result.layout });
    view.closeDialog();
  }
</script>

<Dialog title="Compare methods" width={820} onclose={view.closeDialog}>
  <div class="stack">
    <div class="row top">
      <p class="grow muted">Each method nests this job in turn. Your layout changes only if you take a result.</p>
      <div class="time">
        <NumberField label="Seconds each" value={seconds} min={1} max={600} whole oncommit={(n) => (seconds = n)} />
      </div>
      <Button
        kind={comparison.running ? 'danger' : tried ? 'plain' : 'primary'}
        icon={comparison.running ? Square : Play}
        onclick={() => (comparison.running ? comparison.stop() : comparison.start(seconds))}
      >
        {comparison.running ? 'Stop' : 'Run all'}
      </Button>
    </div>
    <table>
      <thead>
        <tr>
          <th>Method</th>
          {#each columns as name (name)}<th class="numeric">{name}</th>{/each}
          <th><span class="visually-hidden">Take</span></th>
        </tr>
      </thead>
      <tbody>
        {#each comparison.trials as { label, strategy, result, note } (strategy)}
          {@const best = tried && result === comparison.best}
          <tr class:best>
            <th scope="row">
              <span class="row">
                {label}
                {#if strategy && strategy === comparison.running}<Spinner />{/if}
                {#if best}<strong class="small">Best</strong>{/if}
              </span>
            </th>
            {#if result}
              {#each figures(result) as figure, i (i)}
                <td class="numeric">{figure}</td>
              {/each}
              <td class="numeric">
                {#if strategy}<Button aria-label="Take {label}" onclick={() => take(result)}>Take</Button>{/if}
              </td>
            {:else}
              <td colspan={columns.length + 1} class="muted">{note}</td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
    <p class="muted small">
      Utilisation, or density, is the share of the stock that becomes parts. F, up to 1, is higher when the sheets are
      fuller. K counts the sheets, and the emptiest only as far as it is used: lower is better.
    </p>
  </div>
  {#snippet footer()}
    <Button onclick={view.closeDialog}>Cancel</Button>
    <Button kind="primary" disabled={!tried} onclick={() => take(comparison.best)}>Take the best</Button>
  {/snippet}
</Dialog>

<style>
  .top {
    align-items: end;
  }
  .top p {
    align-self: center;
  }
  .time {
    width: 100px;
  }
  tbody :is(th, td) {
    height: 44px;
    padding-block: 4px;
  }
  tbody th {
    width: 220px;
    font-weight: 500;
  }
  .best {
    background: var(--ok-soft);
  }
  strong {
    color: var(--ok);
  }
</style>
