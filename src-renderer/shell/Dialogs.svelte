<script lang="ts">
  import SaveQuestion from '../files/SaveQuestion.svelte';
  import { imports } from '../importing/imports.svelte';
  import ReviewDialog from '../importing/ReviewDialog.svelte';
  import { revising } from '../parts/revising.svelte';
  import RevisionDialog from '../parts/RevisionDialog.svelte';
  import { view } from '../state/view.svelte';
</script>

<!-- A block of its own for each dialog, so that one which is closing can still read its props. -->
{#each view.dialog ? [view.dialog] : [] as shown (shown)}<shown.component {...shown.props} />{/each}
{#if imports.reviewing}
  <ReviewDialog reviews={imports.reviews} />
{:else if revising.found}
  <RevisionDialog found={revising.found} />
{/if}
{#if view.answerSave}<SaveQuestion />{/if}
