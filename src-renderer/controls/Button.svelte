<script lang="ts">
  import type { IconNode } from 'lucide';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import Icon from './Icon.svelte';

  interface Props extends HTMLButtonAttributes {
    kind?: 'plain' | 'primary' | 'quiet' | 'danger' | 'link';
    icon?: IconNode;
    /** The name and tooltip of a button that shows only its icon. */
    label?: string;
    large?: boolean;
  }

  const { kind = 'plain', icon, label, large = false, children, ...rest }: Props = $props();
</script>

<button type="button" class={[kind, { large, square: !children }]} aria-label={label} title={label} {...rest}>
  {#if icon}<Icon {icon} size={large ? 19 : 17} />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 7px;
    height: var(--control);
    padding: 0 12px;
    border: 1px solid var(--border-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
  }
  .square {
    width: var(--control);
    padding: 0;
  }
  .large {
    height: calc(var(--control) + 12px);
    padding: 0 20px;
    font-size: 15.5px;
    font-weight: 600;
  }
  .quiet {
    border-color: transparent;
    background: none;
  }
  button:hover:enabled {
    background: var(--hover);
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: var(--accent-hover);
  }
  .link {
    align-self: start;
    height: 26px;
    padding: 0 4px 0 0;
    border: 0;
    background: none;
    color: var(--accent);
  }
  .danger {
    border-color: var(--danger);
    background: var(--danger-soft);
    color: var(--danger);
  }
  .danger:hover:enabled {
    background: var(--danger);
    color: var(--on-accent);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  button:disabled {
    opacity: 0.42;
    cursor: default;
  }
</style>
