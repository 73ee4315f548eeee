<script lang="ts">
  import Labelled from './Labelled.svelte';

  interface Props {
    label: string;
    /** As YYYY-MM-DD, or empty. */
    value: string;
    oncommit: (day: string) => void;
  }

  const { label, value, oncommit }: Props = $props();

  /** The input reports every key, and a year that is half typed is below its `min`. */
  function commit({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.validity.valid && input.value !== value) oncommit(input.value);
  }
</script>

<Labelled {label}>
  {#snippet children(id)}
    <input
      {id}
      type="date"
      min="2000-01-01"
      max="2999-12-31"
      {value}
      onchange={commit}
      onblur={({ currentTarget }) => (currentTarget.value = value)}
    />
  {/snippet}
</Labelled>
