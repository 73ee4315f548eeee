<script lang="ts">
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { type SaveAnswer, view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';

  const recordsAtRisk = $derived(work.production.sheets.length > 0 && work.production !== work.saved?.production);

  function answer(choice: SaveAnswer): void {
    view.answerSave?.(choice);
    view.answerSave = null;
  }
</script>

<Dialog title="Save your changes?" width={440} onclose={() => answer('cancel')}>
  <p>“{work.title}” has changes that are not saved. They will be lost if you do not save them.</p>
  {#if recordsAtRisk}<p><strong>So will the record of which sheets were exported and cut.</strong></p>{/if}
  {#snippet footer()}
    <Button onclick={() => answer('discard')}>Don’t save</Button>
    <span class="grow"></span>
    <Button onclick={() => answer('cancel')}>Cancel</Button>
    <Button kind="primary" onclick={() => answer('save')} data-autofocus>Save</Button>
  {/snippet}
</Dialog>
