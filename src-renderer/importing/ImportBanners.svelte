<script lang="ts">
  import { counted } from '../../src-core/counted';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import { imports } from './imports.svelte';
</script>

{#if imports.reviews.length > 0 && !imports.reviewing}
  <Banner kind="warning">
    Not in the job yet: {counted(imports.reviews.length, 'drawing')} to review.
    {#snippet actions()}
      <Button onclick={() => (imports.reviewing = true)}>Review</Button>
      <Button kind="quiet" onclick={() => imports.settle(imports.reviews)}>Leave out</Button>
    {/snippet}
  </Banner>
{/if}
{#if imports.missing.length > 0}
  <Banner kind="warning">
    Not in the job yet: {counted(imports.missing.length, 'row')} with no drawing.
    <Details lines={imports.missing.map(({ list, row, file }) => `${file} (${list}, row ${row.row})`)} />
    {#snippet actions()}
      <Button onclick={() => imports.pick('parts')}>Find drawings</Button>
      <Button kind="quiet" onclick={() => (imports.missing = [])}>Leave out</Button>
    {/snippet}
  </Banner>
{/if}
