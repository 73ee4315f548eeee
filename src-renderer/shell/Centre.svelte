<script lang="ts">
  import LayoutView from '../canvas/LayoutView.svelte';
  import { search } from '../nesting/search.svelte';
  import Totals from '../nesting/Totals.svelte';
  import { selection } from '../parts/selection.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { saveRemnant } from '../stock/library';
  import Banners from './Banners.svelte';
  import Toasts from './Toasts.svelte';
  import Welcome from './Welcome.svelte';

  const { nested, metrics } = $derived(work);
  const job = $derived(nested?.job ?? work.job);
  const layout = $derived(nested?.layout ?? null);
  const unit = $derived(settings.value.unit);
  const highlighted = $derived(view.pointedInList ?? (selection.parts.length === 1 ? selection.parts[0].id : null));
</script>

<main tabindex="-1" data-panel>
  {#if nested && metrics}<Totals {nested} {metrics} />{/if}
  <Banners />
  <div class="stage">
    {#if work.job.parts.length === 0}
      <Welcome />
    {:else}
      <LayoutView
        {job}
        {layout}
        {unit}
        {highlighted}
        editable={!search.active}
        onedit={(edited) => nested && work.setNested({ ...nested, layout: edited })}
        onpoint={(part) => (view.pointedOnSheet = part)}
        onsaveremnant={saveRemnant}
      />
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
  .stage {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    overflow: auto;
  }
</style>
