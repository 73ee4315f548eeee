<!-- The whole window takes dropped files. -->
<script lang="ts">
  import { receiveFiles } from '../files/receive';
  import { host } from '../state/host';
  import { view } from '../state/view.svelte';

  let depth = $state(0);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  async function ondrop(event: DragEvent): Promise<void> {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    depth = 0;
    view.closeDialog();
    await receiveFiles(await host.readDrop(event.dataTransfer));
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && depth++}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0}<div aria-hidden="true">Drop to add to the job</div>{/if}

<style>
  div {
    position: fixed;
    inset: 10px;
    z-index: 10;
    display: grid;
    place-content: center;
    border: 3px dashed var(--accent);
    border-radius: 14px;
    background: color-mix(in srgb, var(--accent-soft) 88%, transparent);
    color: var(--accent);
    font-size: 24px;
    font-weight: 600;
    pointer-events: none;
  }
</style>
