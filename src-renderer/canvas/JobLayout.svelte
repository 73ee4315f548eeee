<!-- The layout view of the open job. -->
<script lang="ts">
  import type { Layout } from '../../src-core/job/layout';
  import { orderProgress } from '../../src-core/production/progress';
  import { search } from '../nesting/search.svelte';
  import { verdict } from '../nesting/verdict.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import LayoutView from './LayoutView.svelte';
  import type { PartChanges } from './props';

  const orders = $derived(orderProgress(work.state, work.progress));
  const unit = $derived(settings.value.unit);

  function onedit(layout: Layout, { allowed = [], extra }: PartChanges): void {
    // A drag from the list never tells its row that the pointer has left.
    view.pointedInList = null;
    if (allowed.length === 0 && !extra) return work.setLayout(layout);
    const parts = work.job.parts.map((part) => {
      const widened = allowed.find(({ id }) => id === part.id);
      const more = Math.ceil((extra?.get(part.id) ?? 0) / work.job.sets);
      if (!widened && !more) return part;
      const { rotation, mirror } = widened ?? part;
      return { ...part, rotation, mirror, quantity: part.quantity + more };
    });
    work.edit({ parts }, layout);
  }
</script>

<LayoutView
  jobId={work.production.id}
  plan={work.plan}
  sheets={work.sheets}
  faults={verdict.found ?? []}
  outOfDate={verdict.outOfDate}
  {orders}
  order={view.order}
  {unit}
  cutOptions={settings.value.export}
  highlighted={view.pointedInList}
  busy={Boolean(search.active)}
  {onedit}
  onpoint={(part) => (view.pointedOnSheet = part)}
  onorder={(order) => (view.order = order)}
/>
