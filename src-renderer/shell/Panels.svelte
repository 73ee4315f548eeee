<!-- The three steps around the sheet. In a narrow window they share one column, and show one at a time. -->
<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Button from '../controls/Button.svelte';
  import { fieldsAreValid } from '../controls/field';
  import MachineSettings from '../machine/MachineSettings.svelte';
  import Advanced from '../nesting/Advanced.svelte';
  import NestPanel from '../nesting/NestPanel.svelte';
  import PartsPanel from '../parts/PartsPanel.svelte';
  import NestButton from '../production/NestButton.svelte';
  import { type Step, view } from '../state/view.svelte';
  import StockPanel from '../stock/StockPanel.svelte';
  import Centre from './Centre.svelte';

  const STEPS = [
    ['parts', '1 Parts'],
    ['stock', '2 Stock'],
    ['nest', '3 Nest'],
  ] as const;

  const narrow = new MediaQuery('(max-width: 1099px)');
  const hides = (step: Step): boolean => narrow.current && view.step !== step;

  function show(step: Step): void {
    // A wrong value on a hidden panel would stop Nest with nothing to show for it.
    if (fieldsAreValid()) view.step = step;
  }
</script>

<div class={['panels', { narrow: narrow.current }]}>
  {#if narrow.current}
    <nav class="columns" aria-label="Steps">
      {#each STEPS as [step, name] (step)}
        <Button kind="quiet" aria-pressed={view.step === step} onclick={() => show(step)}>{name}</Button>
      {/each}
    </nav>
  {/if}
  <aside class="parts" aria-label="Parts of the job" tabindex="-1" data-panel hidden={hides('parts')}>
    <PartsPanel />
  </aside>
  <Centre />
  <aside
    class="stock"
    aria-label="Stock and nesting"
    tabindex="-1"
    data-panel
    hidden={!hides('parts') && narrow.current}
  >
    <div class="settings" hidden={hides('stock')}>
      <StockPanel />
      <MachineSettings />
      <Advanced />
    </div>
    <div hidden={hides('nest')}><NestPanel /></div>
  </aside>
  {#if hides('nest')}<footer class="columns"><NestButton /></footer>{/if}
</div>

<style>
  .panels {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / clamp(316px, 22vw, 380px) minmax(0, 1fr) clamp(290px, 19vw, 330px);
    min-height: 0;
  }
  aside {
    display: flex;
    flex-direction: column;
    min-height: 0;
    background: var(--surface);
  }
  .parts {
    border-right: 1px solid var(--border);
  }
  .stock {
    border-left: 1px solid var(--border);
  }
  .settings {
    position: relative;
    flex: 1;
    padding: 6px 14px;
    overflow: hidden auto;
  }
  nav {
    gap: 2px;
    padding: 3px 14px;
    border-bottom: 1px solid var(--border);
  }
  footer {
    padding: 5px 14px;
    border-top: 1px solid var(--border);
  }
  .narrow {
    grid-template: auto minmax(0, 1fr) auto / 316px minmax(0, 1fr);
  }
  .narrow > :not(:global(main)) {
    grid-column: 1;
    border-right: 1px solid var(--border);
    border-left: 0;
    background: var(--surface);
  }
  .narrow > aside {
    overflow: hidden auto;
  }
  .narrow > :global(main) {
    grid-area: 1 / 2 / -1;
  }
</style>
