<!-- Asked when a job with cut sheets is saved under a new name: its cuts must not count for a new order. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { counted } from '../../src-core/counted';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';

  /** Only the first answer counts. */
  const { onanswer }: { onanswer: (answer: 'new' | 'same' | 'cancel') => void } = $props();

  function answer(choice: 'new' | 'same'): void {
    onanswer(choice);
    view.closeDialog();
  }

  onDestroy(() => onanswer('cancel'));
</script>

<Dialog title="Is this a new order?" width={520} onclose={view.closeDialog}>
  <div class="stack">
    <p>This job has {counted(work.production.cuts.length, 'cut sheet')} from before it was named “{work.title}”.</p>
    <p>A new order starts with nothing cut. In the same order, the parts already cut count as made.</p>
  </div>
  {#snippet footer()}
    <Button onclick={view.closeDialog} data-autofocus>Cancel</Button>
    <span class="grow"></span>
    <Button onclick={() => answer('same')}>The same order</Button>
    <Button kind="primary" onclick={() => answer('new')}>A new order</Button>
  {/snippet}
</Dialog>
