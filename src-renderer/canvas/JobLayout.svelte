<!-- The layout view of the open job. -->
<script lang="ts">
  import { search } from '../nesting/search.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { saveRemnant } from '../stock/library';
  import LayoutView from './LayoutView.svelte';

  const { nested } = $derived(work);
  const job = $derived(nested?.job ?? work.job);
  const layout = $derived(nested?.layout ?? null);
  const unit = $derived(settings.value.unit);
  const highlighted = $derived(view.pointedInList);
</script>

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
