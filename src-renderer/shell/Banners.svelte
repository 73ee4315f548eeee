<!-- Whatever the operator must see before cutting. -->
<script lang="ts">
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import ImportBanners from '../importing/ImportBanners.svelte';
  import ImportNotes from '../importing/ImportNotes.svelte';
  import LeftOvers from '../nesting/LeftOvers.svelte';
  import { search, startFrom } from '../nesting/search.svelte';
  import { verdict } from '../nesting/verdict.svelte';
  import { fades, notices } from '../state/notices.svelte';
  import { messageIn } from '../state/message-unit';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import OpenMaterial from '../stock/OpenMaterial.svelte';
  import { runCommand } from './commands';
  import NoticeBanner from './NoticeBanner.svelte';
</script>

{#snippet nestAgain()}<Button onclick={() => runCommand('nest-or-stop')}>Nest again</Button>{/snippet}

<div class="stack">
  {#if view.disconnected}<Banner kind="error">{view.disconnected}</Banner>{/if}
  {#each notices.shown.filter((notice) => !fades(notice)) as notice (notice)}<NoticeBanner {notice} />{/each}
  <ImportBanners /><ImportNotes /><OpenMaterial />
  {#if work.nested && !search.active}
    {#if work.stale}
      <Banner kind="warning" actions={nestAgain}>
        The job has changed, so this layout cannot be exported.
        {#if startFrom('locked')}What is locked will stay.{/if}
      </Banner>
    {:else if verdict.faults?.length}
      <Banner kind="error" actions={nestAgain}>
        This layout has faults, so it cannot be exported.
        <Details lines={verdict.faults.map((fault) => messageIn(settings.value.unit, fault))} />
      </Banner>
    {:else}
      <LeftOvers nested={work.nested} />
    {/if}
  {/if}
</div>

<style>
  div {
    flex: none;
    gap: 6px;
    max-height: 45%;
    overflow: auto;
  }
  div:has(:global(.banner)) {
    padding: 6px 8px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
</style>
