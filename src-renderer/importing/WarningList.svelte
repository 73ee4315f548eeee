<script lang="ts">
  import { ZoomIn } from 'lucide';
  import type { Fix } from '../../src-core/drawing/options';
  import type { WarningRow } from '../../src-core/drawing/warning-rows';
  import type { Point } from '../../src-core/geometry/point';
  import { messageText } from '../../src-core/message';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import { settings } from '../state/settings';
  import type { Review } from './review.svelte';

  interface Props {
    review: Review;
    rows: WarningRow[];
    /** The one that the operator most likely wants. */
    advised: Fix | undefined;
    focus: Point | null;
    onfocus: (place: Point | null) => void;
  }

  const { review, rows, advised, focus, onfocus }: Props = $props();
  const { unit } = $derived(settings.value);
</script>

{#if review.problem}<Banner kind="error">{review.problem}</Banner>{/if}
{#if !review.source.drawing.needsReview}<Banner kind="done">Nothing needs mending.</Banner>{/if}
{#if rows.length > 0}
  <ol class="stack" aria-label="Warnings">
    {#each rows as { kind, severity, sentences, places, fixes }, i (kind + severity)}
      {@const shown = focus ? places.indexOf(focus) : -1}
      {@const others = fixes.slice(severity === 'problem' ? 1 : 0)}
      <li class="row {severity}">
        <span class="tag small">{i + 1}</span>
        <div class="grow stack">
          <p>
            {#if severity === 'note'}<span class="muted">Note:</span>{/if}
            {messageText(sentences[0], unit)}
          </p>
          {#if sentences.length > 1}
            <Details lines={sentences.slice(1).map((words) => messageText(words, unit))} />
          {/if}
          {#if fixes.length + places.length > 0}
            <div class="row actions">
              {#if severity === 'problem' && fixes.length > 0}
                <Button
                  kind={fixes[0] === advised ? 'primary' : 'plain'}
                  disabled={review.busy}
                  onclick={() => review.change(fixes[0].options)}
                >
                  {messageText(fixes[0].words, unit)}
                </Button>
              {/if}
              {#if places.length > 0}
                <Button
                  kind="quiet"
                  icon={ZoomIn}
                  aria-pressed={shown >= 0}
                  onclick={() => onfocus(places[shown + 1] ?? null)}
                >
                  {shown >= 0 && places.length > 1 ? `${shown + 1} of ${places.length}` : 'Show'}
                </Button>
              {/if}
            </div>
            {#if others.length > 0}
              <div class="row actions others small">
                <span class="muted">Or:</span>
                {#each others as { label, words, options } (label)}
                  <Button kind="link" disabled={review.busy} onclick={() => review.change(options)}>
                    {messageText(words, unit)}
                  </Button>
                {/each}
              </div>
            {/if}
          {/if}
        </div>
      </li>
    {/each}
  </ol>
{/if}

<style>
  li {
    align-items: start;
    padding: 9px 10px;
    border-radius: var(--radius);
    background: var(--raised);
  }
  .stack {
    gap: 7px;
  }
  .problem {
    background: var(--warn-soft);
  }
  .tag {
    flex: none;
    min-width: 20px;
    border-radius: 10px;
    background: var(--muted);
    color: var(--surface);
    font-weight: 700;
    line-height: 20px;
    text-align: center;
  }
  .problem .tag {
    background: var(--warn);
  }
  .actions {
    flex-wrap: wrap;
    gap: 4px;
  }
  .actions :global(button) {
    flex: 0 1 auto;
    height: auto;
    min-height: var(--control);
    white-space: normal;
  }
  .others {
    gap: 0 12px;
  }
  .others :global(button) {
    min-height: 24px;
    text-align: left;
  }
</style>
