<script lang="ts">
  import { ZoomIn } from 'lucide';
  import type { Point } from '../../src-core/geometry/point';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { messageText } from '../../src-core/message';
  import { settings } from '../state/settings';
  import type { Review } from './review.svelte';

  const MOST = 200;

  const { review, focus, onfocus }: { review: Review; focus: Point | null; onfocus: (place: Point | null) => void } =
    $props();
  const { warnings, needsReview } = $derived(review.source.drawing);
  const { unit } = $derived(settings.value);
</script>

{#if review.problem}<Banner kind="error">{review.problem}</Banner>{/if}
{#if !needsReview}<Banner kind="done">Nothing needs mending.</Banner>{/if}
{#if warnings.length > 0}
  <ol class="stack" aria-label="Warnings">
    {#each warnings.slice(0, MOST) as { severity, words, place, fix }, i (i)}
      <li class="row {severity}">
        <span class="tag small">{i + 1}</span>
        <div class="grow stack">
          <p>
            {#if severity === 'note'}<span class="muted">Note:</span>{/if}
            {messageText(words, unit)}
          </p>
          {#if fix || place}
            <div class="row actions">
              {#if fix}
                <Button
                  kind={fix === review.advisedFix ? 'primary' : 'plain'}
                  disabled={review.busy}
                  onclick={() => review.change(fix.options)}
                >
                  {messageText(fix.words, unit)}
                </Button>
              {/if}
              {#if place}
                <Button
                  kind="quiet"
                  icon={ZoomIn}
                  aria-pressed={focus === place}
                  onclick={() => onfocus(focus === place ? null : place)}
                >
                  Show
                </Button>
              {/if}
            </div>
          {/if}
        </div>
      </li>
    {/each}
    {#if warnings.length > MOST}<li class="muted">and {warnings.length - MOST} more</li>{/if}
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
</style>
