<!-- Asked before a search, when the job counts on sheets that the library does not have. -->
<script lang="ts">
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { view } from '../state/view.svelte';
  import { differenceText, stockCheck } from './stock-check.svelte';

  const { onanswer }: { onanswer: () => void } = $props();
  const lines = stockCheck.shortages.map(differenceText);

  function answer(choose: () => void): void {
    const goOn = onanswer;
    choose();
    view.closeDialog();
    goOn();
  }
</script>

<Dialog title="The library has less stock" width={520} onclose={view.closeDialog}>
  <ul class="stack">
    {#each lines as line, i (i)}<li>{line}</li>{/each}
  </ul>
  {#snippet footer()}
    <Button onclick={() => answer(stockCheck.keepJobCounts)}>Nest with the job’s counts</Button>
    <Button kind="primary" onclick={() => answer(stockCheck.takeLibraryCounts)} data-autofocus>
      Nest with the library’s counts
    </Button>
  {/snippet}
</Dialog>
