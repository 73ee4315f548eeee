<script lang="ts" generics="T extends string">
  import Labelled from './Labelled.svelte';

  interface Props {
    label: string;
    bare?: boolean;
    disabled?: boolean;
    /** Undefined shows the placeholder. */
    value: T | undefined;
    placeholder?: string;
    options: readonly (readonly [value: T, text: string])[];
    onchange: (value: T) => void;
  }

  const { label, bare, disabled, value, placeholder, options, onchange }: Props = $props();
</script>

<Labelled {label} {bare}>
  {#snippet children(id)}
    <select {id} {disabled} bind:value={() => value ?? ('' as T), onchange}>
      {#if value === undefined}<option value="" disabled>{placeholder}</option>{/if}
      {#each options as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  {/snippet}
</Labelled>
