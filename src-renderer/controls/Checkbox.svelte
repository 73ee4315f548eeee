<script lang="ts">
  interface Props {
    label: string;
    hint?: string;
    /** Undefined when the things it stands for differ. */
    checked: boolean | undefined;
    onchange: (checked: boolean) => void;
  }

  const { label, hint, checked, onchange }: Props = $props();
</script>

<label class="row">
  <input type="checkbox" bind:checked={() => checked ?? false, onchange} indeterminate={checked === undefined} />
  <span>
    {label}
    {#if hint}<span class="hint muted small">{hint}</span>{/if}
  </span>
</label>

<style>
  label {
    min-height: 26px;
    cursor: pointer;
  }
  .hint {
    display: block;
  }
</style>
