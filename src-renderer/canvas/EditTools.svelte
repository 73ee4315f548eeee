<script lang="ts">
  import {
    ArrowRightLeft,
    FlipHorizontal2,
    Lock,
    LockOpen,
    Maximize,
    PackageMinus,
    PackagePlus,
    RotateCcw,
    RotateCw,
    ZoomIn,
    ZoomOut,
  } from 'lucide';
  import { anglesAhead } from '../../src-core/editing/turning';
  import Button from '../controls/Button.svelte';
  import { type KeyTarget, TURN_STEP, ZOOM_STEP } from './keys';

  const { view, edits, ask, refocus }: KeyTarget & { refocus: () => void } = $props();
  const { single, selection, viewport } = $derived(view);

  const turns = $derived(single && anglesAhead(single.part, single.placement.rotation, TURN_STEP).length > 0);
  const locked = $derived(selection.length > 0 && selection.every(({ placement }) => placement.locked));
  const leftOver = $derived(view.layout.unplaced.reduce((sum, { count }) => sum + count, 0));
  const barred = (what: string): string => `This part's settings do not let it be ${what}`;

  /** After a click the keys go on working on the sheet. From the keyboard, the focus stays on the button. */
  const act = (command: () => void) => (event: MouseEvent) => {
    command();
    if (event.detail > 0 || view.selection.length === 0) refocus();
  };
</script>

<div class="row tools">
  <div class="row" role="group" aria-label="Edit by hand">
    <Button
      kind="quiet"
      icon={RotateCcw}
      label="Rotate left"
      title={single && !turns ? barred('rotated') : 'Rotate left (R). T tilts by a small step'}
      disabled={!turns}
      onclick={act(() => edits.rotate(TURN_STEP))}
    />
    <Button
      kind="quiet"
      icon={RotateCw}
      label="Rotate right"
      title={single && !turns ? barred('rotated') : 'Rotate right (Shift+R)'}
      disabled={!turns}
      onclick={act(() => edits.rotate(-TURN_STEP))}
    />
    <Button
      kind="quiet"
      icon={FlipHorizontal2}
      label="Flip"
      title={single && !single.part.mirror ? barred('flipped') : 'Flip (F)'}
      disabled={!single?.part.mirror}
      onclick={act(() => edits.flip())}
    />
    <Button
      kind="quiet"
      icon={locked ? Lock : LockOpen}
      aria-label="Lock part"
      title="Nest leaves a locked part where it is (L)"
      aria-pressed={locked}
      disabled={selection.length === 0}
      onclick={act(() => edits.togglePartLock())}
    >
      <span>Lock part</span>
    </Button>
    <Button
      kind="quiet"
      icon={ArrowRightLeft}
      aria-label="Move to sheet"
      title="Move to another sheet (M)"
      disabled={!single}
      onclick={() => ask('move')}
    >
      <span>Move to</span>
    </Button>
    <Button
      kind="quiet"
      icon={PackageMinus}
      aria-label="Take off"
      title="Take off the sheet (Delete)"
      disabled={selection.length === 0}
      onclick={act(() => edits.takeOff())}
    >
      <span>Take off</span>
    </Button>
    {#if leftOver > 0}
      <Button
        icon={PackagePlus}
        title="Place a left-over part (P)"
        disabled={!view.editable}
        onclick={() => ask('place')}
      >
        Place left-over
      </Button>
    {/if}
  </div>
  <div class="row" role="group" aria-label="Zoom">
    <Button kind="quiet" icon={ZoomOut} label="Zoom out" onclick={() => viewport.zoomBy(1 / ZOOM_STEP)} />
    <Button kind="quiet" icon={ZoomIn} label="Zoom in" onclick={() => viewport.zoomBy(ZOOM_STEP)} />
    <Button kind="quiet" icon={Maximize} label="Fit sheet" onclick={() => viewport.fit()} />
  </div>
</div>

<style>
  .tools {
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    padding: 4px 6px;
    container-type: inline-size;
    border-bottom: 1px solid var(--border);
  }
  .row {
    gap: 1px;
  }
  @container (width < 690px) {
    span {
      display: none;
    }
  }
</style>
