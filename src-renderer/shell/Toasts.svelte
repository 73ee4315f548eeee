<!-- Passing news. It floats, so that the sheet does not jump. -->
<script lang="ts">
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { imports } from '../importing/imports.svelte';
  import { fades, notices } from '../state/notices.svelte';
  import NoticeBanner from './NoticeBanner.svelte';
</script>

<div class="toasts stack" aria-live="polite">
  {#if imports.progress}
    <div class="toast late">
      <Banner kind="info">
        {imports.progress}
        {#snippet actions()}<Button onclick={() => imports.cancel()}>Cancel</Button>{/snippet}
      </Banner>
    </div>
  {/if}
  {#each notices.shown.filter(fades) as notice (notice)}<div class="toast"><NoticeBanner {notice} /></div>{/each}
</div>

<style>
  .toasts {
    position: absolute;
    inset: auto 0 min(150px, 16vh);
    z-index: 5;
    gap: 6px;
    width: min(560px, 100% - 24px);
    margin: auto;
    pointer-events: none;
  }
  .toasts :global(button) {
    pointer-events: auto;
  }
  .toast {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
  /* Most imports are over before this could be read. */
  .late {
    animation: appear 0.3s step-end;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
</style>
