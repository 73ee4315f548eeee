<script lang="ts">
  import { CircleCheck, TriangleAlert, Undo2 } from 'lucide';
  import { counted } from '../../src-core/counted';
  import type { WarningKind } from '../../src-core/drawing/drawing';
  import type { DrawnShape } from '../../src-core/drawing/drawn-shapes';
  import { sizeText } from '../../src-core/formats/report/wording';
  import { mergeBoxes } from '../../src-core/geometry/box';
  import { pathBox } from '../../src-core/geometry/path';
  import type { Point } from '../../src-core/geometry/point';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import Icon from '../controls/Icon.svelte';
  import Spinner from '../controls/Spinner.svelte';
  import { settings } from '../state/settings';
  import DrawingView from './DrawingView.svelte';
  import { imports } from './imports.svelte';
  import ReadingOptions from './ReadingOptions.svelte';
  import type { Review } from './review.svelte';
  import ShapeRoles from './ShapeRoles.svelte';
  import WarningList from './WarningList.svelte';

  /** The first answer to these changes the reading. That to any other confirms or overrules a guess. */
  const ADVISED: WarningKind[] = ['gap', 'units'];

  const { reviews }: { reviews: Review[] } = $props();
  let chosen = $state.raw<Review | null>(null);
  const review = $derived(chosen && reviews.includes(chosen) ? chosen : reviews[0]);
  const drawing = $derived(review.source.drawing);
  const count = $derived(drawing.parts.reduce((total, { quantity }) => total + quantity, 0));
  const holes = $derived(drawing.parts.reduce((total, part) => total + part.quantity * part.geometry.holes.length, 0));
  const outlines = $derived(drawing.parts.flatMap(({ geometry, copies }) => [geometry, ...copies]));
  const box = $derived(count > 0 ? mergeBoxes(outlines.map(({ outline }) => pathBox(outline))) : drawing.box);
  // Each new reading starts with the whole drawing in view.
  let focus = $derived.by((): Point | null => (void drawing, null));
  let selected = $derived.by((): DrawnShape[] => (void drawing, []));
  const rows = $derived(review.rows);
  const advised = $derived(
    rows.find(({ kind, severity, fixes }) => severity === 'problem' && fixes.length > 0 && ADVISED.includes(kind))
      ?.fixes[0],
  );

  function close(): void {
    imports.settle(reviews.filter(({ again }) => again));
    imports.reviewing = false;
  }
</script>

<Dialog title="Review {drawing.name}" width={reviews.length > 1 ? 1280 : 1100} onclose={close}>
  <div class="review">
    {#if reviews.length > 1}
      <ul class="files" aria-label="Drawings to review">
        {#each reviews as each (each)}
          {@const { name, needsReview } = each.source.drawing}
          <li>
            <button class="row" title={name} aria-current={each === review} onclick={() => (chosen = each)}>
              <Icon icon={needsReview ? TriangleAlert : CircleCheck} size={15} /><span class="clip">{name}</span>
            </button>
          </li>
        {/each}
      </ul>
    {/if}
    <div class="picture grow">
      <p class="row" role="status">
        <strong>{count > 0 ? `${counted(count, 'part')}, ${counted(holes, 'hole')}` : 'No parts'}</strong>
        <span class="grow muted">{sizeText(box, settings.value.unit)}{count > 1 ? ' overall' : ''}</span>
        {#if review.busy}<Spinner />{/if}
      </p>
      {#key review}<DrawingView {drawing} {rows} {focus} {selected} onselect={(shapes) => (selected = shapes)} />{/key}
      <ShapeRoles {review} {selected} />
    </div>
    {#key review}
      <div class="side stack">
        <WarningList {review} {rows} {advised} {focus} onfocus={(place) => (focus = place)} />
        <ReadingOptions {review} {selected} />
      </div>
    {/key}
  </div>
  {#snippet footer()}
    <Button kind="quiet" icon={Undo2} disabled={!review.changed} onclick={() => review.undo()}>Undo fix</Button>
    {#if review.hasChoices}<Button kind="quiet" disabled={review.busy} onclick={() => review.startAgain()}>
        Start again
      </Button>{/if}
    <span class="grow"></span>
    {#if drawing.needsReview && drawing.loose.length > 0}
      <span class="muted">Lines that are in no part will not be cut.</span>
    {/if}
    {#if !review.again}<Button onclick={() => imports.settle([review])}>Leave out</Button>{/if}
    <Button
      kind={advised ? 'plain' : 'primary'}
      disabled={count === 0 || review.busy}
      onclick={() => imports.accept(review)}
    >
      {#if review.again}{review.changed ? 'Apply' : 'Keep as it is'}{:else}Add {count > 0
          ? counted(count, 'part')
          : 'parts'}{/if}
    </Button>
  {/snippet}
</Dialog>

<style>
  .review {
    display: flex;
    gap: 16px;
    height: min(620px, 100vh - 200px);
  }
  .files {
    flex: 0 0 190px;
    overflow: hidden auto;
  }
  .files button {
    width: 100%;
    height: 36px;
    border: 0;
    border-radius: var(--radius);
    outline-offset: -2px;
    background: none;
    cursor: pointer;
  }
  .files [aria-current='true'] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 600;
  }
  .picture {
    display: grid;
    grid-template-rows: auto minmax(0, 1fr) auto;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px;
  }
  .side {
    flex: 0 0 350px;
    padding: 2px;
    overflow: hidden auto;
  }
</style>
