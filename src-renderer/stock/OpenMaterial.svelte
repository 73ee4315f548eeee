<!-- The nest puts such parts wherever they cost least, which may be aluminium where steel was meant. -->
<script lang="ts">
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { selection } from '../parts/selection.svelte';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import { partsOfOpenMaterial } from './materials';

  const parts = $derived(partsOfOpenMaterial(work.job));

  function select(): void {
    view.closeDialog();
    view.step = 'parts';
    selection.showAll();
    selection.set(parts);
  }
</script>

{#if parts.length > 0}
  <Banner kind="warning">
    {parts.length === 1 ? parts[0].name : `${parts.length} kinds of part`} may be cut from more than one material or thickness.
    {#snippet actions()}<Button onclick={select}>Set material</Button>{/snippet}
  </Banner>
{/if}
