<script lang="ts">
  import { ChevronRight } from 'lucide';
  import type { Snippet } from 'svelte';
  import { reveal } from './field';
  import Icon from './Icon.svelte';

  const { title, hint = '', children }: { title: string; hint?: string; children: Snippet } = $props();
</script>

<details ontoggle={({ currentTarget }) => reveal(currentTarget)}>
  <summary class="row">
    <span class="arrow"><Icon icon={ChevronRight} size={15} /></span>
    {title}
    <span class="hint grow clip muted small">{hint}</span>
  </summary>
  <div class="stack">{@render children()}</div>
</details>

<style>
  summary {
    gap: 4px;
    height: 30px;
    border-radius: var(--radius);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .arrow {
    display: flex;
  }
  [open] .arrow {
    rotate: 90deg;
  }
  .hint {
    font-weight: 400;
    text-align: right;
  }
  div {
    gap: 8px;
    padding: 2px 0 8px;
  }
</style>
