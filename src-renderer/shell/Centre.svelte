<script lang="ts">
  import { search } from '../nesting/search.svelte';
  import Totals from '../nesting/Totals.svelte';
  import { work } from '../state/work.svelte';
  import Banners from './Banners.svelte';
  import Toasts from './Toasts.svelte';
  import Welcome from './Welcome.svelte';

  const { nested, metrics } = $derived(work);
  // The canvas and Paper.js are two fifths of the window's code, and the first paint needs neither.
  const canvas = import('../canvas/JobLayout.svelte');
</script>

<main tabindex="-1" data-panel>
  {#if nested && metrics}<Totals {nested} {metrics} />{:else if work.job.parts.length > 0}
    <p class="next">
      {#if search.active}Placing the parts…{:else}Set the quantities and the sheet size, then press <strong>
          Nest
        </strong>.{/if}
    </p>{/if}
  <Banners />
  <div class="stage">
    {#if work.job.parts.length === 0}
      <Welcome />
    {:else}
      {#await canvas then { default: JobLayout }}<JobLayout />{/await}
    {/if}
  </div>
  <Toasts />
</main>

<style>
  main {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .next {
    padding: 9px 14px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    font-size: 14.5px;
  }
  .stage {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    overflow: auto;
  }
</style>
