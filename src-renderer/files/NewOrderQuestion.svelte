<!-- Asked when a job that has reached the table is saved as another file: its past must not count for a new order. -->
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
    <p>
      This job has {counted(work.production.files.length, 'exported file')} and {counted(
        work.production.cuts.length,
        'cut sheet',
      )}.
    </p>
    <p>A new order starts with nothing nested or cut. In the same order, the parts already cut count as made.</p>
  </div>
  {#snippet footer()}
    <Button onclick={view.closeDialog} data-autofocus>Cancel</Button>
    <span class="grow"></span>
    <Button onclick={() => answer('same')}>The same order</Button>
    <Button kind="primary" onclick={() => answer('new')}>A new order</Button>
  {/snippet}
</Dialog>
