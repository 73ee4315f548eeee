<script lang="ts">
  import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide';
  import type { Snippet } from 'svelte';
  import Icon from './Icon.svelte';

  const ICONS = { info: Info, done: CircleCheck, warning: TriangleAlert, error: CircleAlert };

  interface Props {
    kind: keyof typeof ICONS;
    /** Never folded to a line among other banners. */
    whole?: boolean;
    children: Snippet;
    actions?: Snippet;
  }

  const { kind, whole = false, children, actions }: Props = $props();
</script>

<div class="banner row {kind}" class:whole role={kind === 'error' ? 'alert' : 'status'}>
  <span class="icon"><Icon icon={ICONS[kind]} /></span>
  <div class="text grow">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .banner {
    align-items: start;
    padding: 3px 4px 3px 10px;
    border: 1px solid color-mix(in srgb, var(--tone) 35%, transparent);
    border-radius: var(--radius);
    overflow-wrap: anywhere;
  }
  .icon {
    display: flex;
    margin-top: calc((var(--control) - 17px) / 2);
    color: var(--tone);
  }
  .text {
    margin: calc((var(--control) - 1.4em) / 2) 4px calc((var(--control) - 1.4em) / 2) 0;
  }
  .info {
    --tone: var(--accent);
    background: var(--accent-soft);
  }
  .done {
    --tone: var(--ok);
    background: var(--ok-soft);
  }
  .warning {
    --tone: var(--warn);
    background: var(--warn-soft);
  }
  .error {
    --tone: var(--danger);
    background: var(--danger-soft);
  }
</style>
