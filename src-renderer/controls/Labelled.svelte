<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    /** Keeps the label for screen readers only. */
    bare?: boolean;
    /** Receives the id to give the control. */
    children: Snippet<[string]>;
  }

  const { label, bare = false, children }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id} class={bare ? 'visually-hidden' : 'muted small clip'}>{label}</label>
  {@render children(id)}
</div>

<style>
  div {
    position: relative;
    min-width: 0;
  }
  label {
    display: block;
    margin-bottom: 3px;
  }
</style>
