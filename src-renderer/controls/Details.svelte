<script lang="ts">
  const MOST = 200;
  const { lines }: { lines: string[] } = $props();
</script>

<!-- It scrolls, so the keyboard must be able to reach it. -->
<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<ul class="small" tabindex="0" aria-label="Details">
  {#each lines.slice(0, MOST) as line, i (i)}<li>{line}</li>{/each}
  {#if lines.length > MOST}<li>and {lines.length - MOST} more</li>{/if}
</ul>

<style>
  ul {
    max-height: 96px;
    overflow: auto;
  }
  li {
    margin-top: 3px;
  }
</style>
