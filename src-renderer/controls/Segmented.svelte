<script lang="ts" generics="T extends string">
  interface Props {
    label: string;
    value: T;
    disabled?: boolean;
    options: readonly (readonly [value: T, text: string, detail?: string])[];
    onchange: (value: T) => void;
  }

  const { label, value, disabled, options, onchange }: Props = $props();
  const name = $props.id();
</script>

<div role="radiogroup" aria-label={label}>
  {#each options as [option, text, detail] (option)}
    <label class:chosen={option === value}>
      <input type="radio" {name} {disabled} checked={option === value} onchange={() => onchange(option)} />
      {text}
      {#if detail}<small>{detail}</small>{/if}
    </label>
  {/each}
</div>

<style>
  div {
    display: flex;
    padding: 2px;
    border-radius: calc(var(--radius) + 1px);
    background: var(--hover);
  }
  label {
    position: relative;
    display: grid;
    flex: auto;
    place-content: center;
    min-height: calc(var(--control) - 4px);
    padding: 3px 9px;
    border: 1px solid transparent;
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 500;
    line-height: 1.2;
    text-align: center;
    white-space: nowrap;
  }
  .chosen {
    border-color: var(--border-strong);
    background: var(--surface);
    color: var(--text);
  }
  label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  input {
    position: absolute;
    width: 100%;
    height: 100%;
    opacity: 0;
    cursor: pointer;
  }
  input:disabled {
    opacity: 0;
    cursor: default;
  }
  label:has(small) {
    padding-inline: 2px;
  }
  small {
    color: var(--muted);
    font-size: 11px;
    font-weight: 400;
  }
</style>
