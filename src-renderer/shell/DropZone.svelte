<!-- The whole window takes dropped files. One file that is dropped on a part's row is offered as its revision. -->
<script lang="ts">
  import { fileKind } from '../../src-core/formats/file-kinds';
  import { receiveFiles } from '../files/receive';
  import { replaceDrawing } from '../parts/replace-drawing';
  import { host } from '../state/host';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';

  let depth = $state(0);
  let row = $state.raw<{ id: number; box: DOMRect } | null>(null);
  const partName = $derived(work.job.parts.find(({ id }) => id === row?.id)?.name);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function rowUnder({ target, dataTransfer }: DragEvent): typeof row {
    const element = target instanceof Element ? target.closest<HTMLElement>('[data-part]') : null;
    if (!element || (dataTransfer?.items.length ?? 0) > 1) return null;
    return { id: Number(element.dataset.part), box: element.getBoundingClientRect() };
  }

  /** Where the page shifts under the pointer, this is the last event before the drop, so it must accept it too. */
  function ondragenter(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    depth++;
  }

  function ondragover(event: DragEvent): void {
    if (!hasFiles(event)) return;
    event.preventDefault();
    row = rowUnder(event);
  }

  async function ondrop(event: DragEvent): Promise<void> {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    const target = rowUnder(event);
    [depth, row] = [0, null];
    view.closeDialog();
    const picked = await host.readDrop(event.dataTransfer);
    const isOneDrawing = picked.files.length === 1 && fileKind(picked.files[0].name) === 'drawing';
    await (target && isOneDrawing ? replaceDrawing(target.id, picked) : receiveFiles(picked, { dropped: true }));
  }
</script>

<svelte:window
  {ondragenter}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  {ondragover}
  {ondrop}
/>

{#if depth > 0 && row}
  {@const { top, left, width, height } = row.box}
  <div
    class="on-row"
    style:top="{top}px"
    style:left="{left}px"
    style:width="{width}px"
    style:height="{height}px"
    aria-hidden="true"
  >
    <span class="clip">Drop to replace {partName}</span>
  </div>
{:else if depth > 0}
  <div aria-hidden="true">
    Drop to add to the job
    <small>DXF, SVG or DWG drawings, part lists and folders</small>
    {#if work.job.parts.length > 0}<small>Drop a drawing on a part in the list to replace it</small>{/if}
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: 10px;
    z-index: 10;
    display: grid;
    place-content: center;
    border: 3px dashed var(--accent);
    border-radius: 14px;
    background: color-mix(in srgb, var(--accent-soft) 80%, transparent);
    color: var(--accent);
    font-size: 24px;
    font-weight: 600;
    text-align: center;
    pointer-events: none;
  }
  .on-row {
    padding: 0 10px;
    border-radius: var(--radius);
    background: var(--accent-soft);
    font-size: inherit;
  }
  small {
    font-size: 15px;
    font-weight: 500;
  }
</style>
