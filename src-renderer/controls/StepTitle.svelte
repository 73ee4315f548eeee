<script lang="ts">
  import type { Snippet } from 'svelte';

  const { step, title, children }: { step: number; title: string; children?: Snippet } = $props();
</script>

<div class="row">
  <span class="small" aria-hidden="true">{step}</span>
  <h2 class="grow">{title}</h2>
  {@render children?.()}
</div>

<style>
  div {
    flex: none;
    height: var(--control);
  }
  span {
    display: grid;
    place-content: center;
    width: 22px;
    height: 22px;
    border-radius: 50%;
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 700;
  }
  h2 {
    font-size: 15px;
  }
</style>
