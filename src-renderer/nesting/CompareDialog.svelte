<script lang="ts">
  import { Play, Square } from 'lucide';
  import { onDestroy } from 'svelte';
  import { percentText } from '../../src-core/formats/report/wording';
  import { withoutDrawings } from '../../src-core/job/job';
  import { adoptLayout } from '../../src-core/production/nesting';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Spinner from '../controls/Spinner.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { areaText } from '../state/words';
  import { work } from '../state/work.svelte';
  import { Comparison, type Trial } from './comparison.svelte';
  import { AREA_DECIMALS, type Score } from './score';
  import { verdict } from './verdict.svelte';

  const comparison = new Comparison(withoutDrawings(work.remaining), verdict.obstacle ? null : work.nested);
  const tried = $derived(comparison.trials.some(({ strategy, result }) => strategy && result));
  const priced = $derived(comparison.trials.some(({ result }) => result && result.metrics.cost !== null));
  const columns = $derived([
    'Left over',
    'Sheets',
    'Utilisation',
    'Stock used up',
    'Offcut',
    ...(priced ? ['Cost'] : []),
  ]);
  /** A gain too small to show in the figures is no reason to change a layout, so the first of such equals wins. */
  const winner = $derived.by(() => {
    const { best, trials } = comparison;
    if (!best || best.missing > 0) return best;
    return trials.find(({ result }) => result && figures(result).join() === figures(best).join())?.result;
  });
  let seconds = $state(5);

  onDestroy(() => comparison.stop());

  function figures({
    missing,
    consumed,
    metrics: { sheets, sheetArea, utilisation, cost },
  }: Score): (string | number)[] {
    const areas = [consumed, sheetArea - consumed].map((area) => areaText(area, settings.value.unit, AREA_DECIMALS));
    return [missing, sheets, percentText(utilisation), ...areas, ...(priced ? [cost?.toFixed(2) ?? 'Not set'] : [])];
  }

  function take(result: Trial['result']): void {
    if (result && result.layout !== work.nested?.layout)
      work.setLayout(adoptLayout(work.plan, work.production, result.layout));
    view.closeDialog();
  }
</script>

<Dialog title="Compare methods" width={860} onclose={view.closeDialog}>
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
          {@const best = tried && result === winner}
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
      Utilisation is the share of the stock that becomes parts. The offcut is the largest piece that one straight cut
      gives back, and the rest is used up. The best method places the most of the order, then costs least, then leaves
      the most to use again.
    </p>
  </div>
  {#snippet footer()}
    <Button onclick={view.closeDialog}>Cancel</Button>
    <Button kind="primary" disabled={!tried} onclick={() => take(winner)}>Take the best</Button>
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
    width: 200px;
    font-weight: 500;
  }
  .best {
    background: var(--ok-soft);
  }
  strong {
    color: var(--ok);
  }
</style>
