<!-- Whatever the operator must see before cutting. Several banners fold to a line each, so that the sheet keeps its room. -->
<script lang="ts">
  import { ChevronsDown, ChevronsUp } from 'lucide';
  import Banner from '../controls/Banner.svelte';
  import Icon from '../controls/Icon.svelte';
  import ImportBanners from '../importing/ImportBanners.svelte';
  import ImportNotes from '../importing/ImportNotes.svelte';
  import ProductionBanners from '../production/ProductionBanners.svelte';
  import { fades, notices } from '../state/notices.svelte';
  import { view } from '../state/view.svelte';
  import OpenMaterial from '../stock/OpenMaterial.svelte';
  import NoticeBanner from './NoticeBanner.svelte';

  let count = $state(0);
  // The wish to read them in full is over once they have changed.
  let unfolded = $derived.by(() => (void count, false));

  /** Each banner decides for itself whether it shows, so they are counted in the page. */
  function countBanners(list: HTMLElement): () => void {
    const recount = (): void => void (count = list.querySelectorAll(':scope > .banner').length);
    const observer = new MutationObserver(recount);
    observer.observe(list, { childList: true });
    recount();
    return () => observer.disconnect();
  }
</script>

<div class={['banners', { filled: count > 0, folded: count > 1 && !unfolded, unfolded }]}>
  <div class="list stack grow" style:--lines={count > 2 ? 1 : 2} {@attach countBanners}>
    {#if view.disconnected}<Banner kind="error">{view.disconnected}</Banner>{/if}
    {#each notices.shown.filter((notice) => !fades(notice)) as notice (notice)}<NoticeBanner {notice} />{/each}
    <ImportBanners /><ImportNotes /><OpenMaterial />
    <ProductionBanners />
  </div>
  {#if count > 1}
    <button
      class="small"
      title={unfolded ? 'Fold the notices' : 'Read the notices in full'}
      aria-label="{count} notices in full"
      aria-expanded={unfolded}
      onclick={() => (unfolded = !unfolded)}
    >
      {count}
      <span class="word">notices</span>
      <Icon icon={unfolded ? ChevronsUp : ChevronsDown} size={15} />
    </button>
  {/if}
</div>

<style>
  .banners {
    display: flex;
    flex: none;
    max-height: 30%;
  }
  .filled {
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }
  .unfolded {
    max-height: 60%;
  }
  .list {
    gap: 0;
    overflow: auto;
  }
  .list > :global(.banner) {
    --control: 26px;
    flex: none;
    padding-block: 1px;
    border-width: 0 0 1px;
    border-radius: 0;
  }
  .list > :global(.error) {
    order: -2;
  }
  .list > :global(.warning) {
    order: -1;
  }
  .list > :global(.whole) {
    order: -2;
  }
  .folded .list > :global(.banner:not(.whole, :has([aria-expanded='true'])) > .text:not(:focus-within)) {
    display: -webkit-box;
    overflow: hidden;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--most-lines, var(--lines));
    line-clamp: var(--most-lines, var(--lines));
  }
  .folded .list > :global(.banner:not(.whole, :has([aria-expanded='true'])) > .text :is(ul, li, p)) {
    display: inline;
    margin-right: 0.4em;
  }
  button {
    display: flex;
    flex-direction: column;
    align-items: center;
    width: 28px;
    padding: 6px 0;
    border: 0;
    border-left: 1px solid var(--border);
    outline-offset: -2px;
    background: none;
    font-weight: 600;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  .word {
    display: none;
  }
  /* A low window has room for only the gravest. */
  @media (max-height: 600px) {
    .folded {
      --most-lines: 1;
      max-height: 30px;
    }
    .folded > button {
      flex-direction: row;
      gap: 4px;
      width: auto;
      padding: 0 8px;
      background: var(--warn-soft);
    }
    .folded .word {
      display: inline;
    }
  }
</style>
