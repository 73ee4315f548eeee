<!-- Drawings that needed no review, but where something was assumed or passed over. -->
<script lang="ts">
  import { X } from 'lucide';
  import { counted } from '../../src-core/counted';
  import type { Fix } from '../../src-core/drawing/options';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { messageText } from '../../src-core/message';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import { imports } from './imports.svelte';
  import { Review } from './review.svelte';
  import { keptOf, notesOf, type Source } from './source';

  const MOST_DRAWINGS = 50;
  const MOST_NOTES_EACH = 5;

  const { unit } = $derived(settings.value);
  const sources = $derived.by(() => {
    const inJob = new Set(imports.noted.length > 0 ? work.job.parts.map(({ source }) => source?.drawing) : []);
    return imports.noted.filter((source) => inJob.has(keptOf(source).id));
  });

  async function apply(source: Source, { options }: Fix): Promise<void> {
    const review = new Review(source, true);
    await review.change(options);
    if (review.problem || review.source.drawing.needsReview) imports.review([review]);
    else imports.accept(review);
  }
</script>

{#if sources.length > 0}
  <Banner kind="info">
    Added, with notes on {counted(sources.length, 'drawing')}.
    <!-- It scrolls, so the keyboard must be able to reach it. -->
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <ul class="small" tabindex="0" aria-label="Notes">
      {#each sources.slice(0, MOST_DRAWINGS) as source (source)}
        {#each notesOf(source).slice(0, MOST_NOTES_EACH) as { kind, words, fix }, i (i)}
          <li>
            <strong>{source.file.name}:</strong>
            {messageText(words, unit)}
            {#if fix && kind === 'units'}<button onclick={() => apply(source, fix)}>
                {messageText(fix.words, unit)}
              </button>{/if}
          </li>
        {/each}
      {/each}
    </ul>
    {#snippet actions()}
      <Button onclick={() => imports.review(sources.map((source) => new Review(source, true)))}>Look</Button>
      <Button kind="quiet" icon={X} label="Dismiss the notes" onclick={() => (imports.noted = [])} />
    {/snippet}
  </Banner>
{/if}

<style>
  ul {
    max-height: 110px;
    overflow: auto;
  }
  li {
    margin-top: 4px;
  }
  button {
    padding: 3px 0;
    border: 0;
    background: none;
    color: var(--accent);
    font-weight: 600;
    text-decoration: underline;
    cursor: pointer;
  }
</style>
