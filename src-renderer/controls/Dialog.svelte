<!-- A modal dialog, open for as long as it is mounted. Escape and the close button call `onclose`. -->
<script lang="ts">
  import { X } from 'lucide';
  import { onMount, type Snippet } from 'svelte';
  import Button from './Button.svelte';

  interface Props {
    title: string;
    /** In pixels. It shrinks to fit the window. */
    width?: number;
    onclose: () => void;
    children: Snippet;
    footer?: Snippet;
  }

  const { title, width = 480, onclose, children, footer }: Props = $props();
  const titleId = $props.id();
  let dialog: HTMLDialogElement;

  onMount(() => {
    const opener = document.activeElement;
    dialog.showModal();
    (dialog.querySelector<HTMLElement>('[data-autofocus]') ?? dialog).focus();
    return () => {
      dialog.close();
      if (opener instanceof HTMLElement) opener.focus();
    };
  });

  function cancel(event: Event): void {
    event.preventDefault();
    onclose();
  }
</script>

<dialog bind:this={dialog} style:width="{width}px" aria-labelledby={titleId} tabindex="-1" oncancel={cancel}>
  <div class="head row">
    <h2 id={titleId} class="grow clip">{title}</h2>
    <Button kind="quiet" icon={X} label="Close" onclick={onclose} />
  </div>
  <div class="body">{@render children()}</div>
  {#if footer}<div class="foot row">{@render footer()}</div>{/if}
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    max-width: calc(100vw - 40px);
    max-height: calc(100vh - 40px);
    padding: 0;
    border: 1px solid var(--border);
    border-radius: 10px;
    outline: none;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: var(--text);
  }
  dialog::backdrop {
    background: rgb(10 15 25 / 50%);
  }
  .head {
    padding: 10px 10px 10px 20px;
    border-bottom: 1px solid var(--border);
    font-size: 16px;
  }
  .body {
    min-height: 0;
    padding: 16px 20px;
    overflow: auto;
    overflow-wrap: anywhere;
  }
  .foot {
    justify-content: flex-end;
    padding: 12px 20px;
    border-top: 1px solid var(--border);
    background: var(--raised);
  }
  @media (max-height: 600px) {
    dialog[open] {
      max-width: calc(100vw - 16px);
      max-height: calc(100vh - 16px);
    }
    .head,
    .foot {
      padding-block: 5px;
    }
    .body {
      padding-block: 10px;
    }
  }
</style>
