<!-- A button above the sheet. After a click the keys go on working on the sheet. Its text goes when room is short. -->
<script lang="ts">
  import type { IconNode } from 'lucide';
  import Button from '../controls/Button.svelte';
  import type { LayoutState } from './layout-state.svelte';

  interface Props {
    shared: LayoutState;
    icon: IconNode;
    name: string;
    /** Shown beside the icon. */
    text?: string;
    tip?: string;
    pressed?: boolean;
    disabled?: boolean;
    /** It opens something that takes the focus. */
    opens?: boolean;
    run: () => unknown;
  }

  const { shared, icon, name, text, tip = name, pressed, disabled, opens = false, run }: Props = $props();

  async function onclick({ currentTarget, detail }: MouseEvent & { currentTarget: HTMLElement }): Promise<void> {
    await run();
    // From the keyboard the focus stays on the button, for as long as that is there.
    if (!opens && (detail > 0 || !currentTarget.isConnected)) shared.focusSheet();
  }
</script>

<div class:worded={text} class:crowded={shared.view.spot}>
  <Button kind="quiet" {icon} aria-label={name} title={tip} aria-pressed={pressed} {disabled} {onclick}>
    {#if text}<span>{text}</span>{/if}
  </Button>
</div>

<style>
  div {
    display: contents;
  }
  div > :global(button) {
    gap: 5px;
    padding: 0 6px;
  }
  .worded > :global(button) {
    padding: 0 7px;
  }
  @container layout-view (width < 700px) {
    .crowded span {
      display: none;
    }
  }
  @container layout-view (width < 520px) {
    span {
      display: none;
    }
  }
</style>
