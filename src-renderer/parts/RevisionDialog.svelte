<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { counted } from '../../src-core/counted';
  import { type Part, partNumber } from '../../src-core/job/part';
  import { messageText } from '../../src-core/message';
  import type { FoundRevisions, Revision } from '../../src-core/revision/find-revisions';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';
  import RevisionPicture from './RevisionPicture.svelte';
  import { revising } from './revising.svelte';

  const { found }: { found: FoundRevisions } = $props();
  const changed = $derived(found.revisions.filter(({ words }) => words.length > 0));
  const unchanged = $derived(found.revisions.length - changed.length);
  const unticked = new SvelteSet<Revision>();
  const ticked = $derived(changed.filter((revision) => !unticked.has(revision)));

  const title = (part: Part): string => [`#${partNumber(part)} ${part.name}`, part.order].filter(Boolean).join(', ');
  const names = (parts: Part[]): string => parts.map(({ name }) => name).join(', ');
</script>

<Dialog title={changed.length > 1 ? 'Replace drawings' : 'Replace a drawing'} width={700} onclose={revising.leaveOut}>
  <div class="stack">
    {#each changed as revision (revision)}
      {@const { old, revised } = revision}
      {@const cut = work.progress.get(old.id)?.cut ?? 0}
      <section class="row" aria-label={title(old)}>
        <RevisionPicture {revision} />
        <div class="grow">
          {#if changed.length > 1}
            <Checkbox
              label={title(old)}
              checked={!unticked.has(revision)}
              onchange={(on) => (on ? unticked.delete(revision) : unticked.add(revision))}
            />
          {:else}
            <h3>{title(old)}</h3>
          {/if}
          <p class="muted small">From {revised.source?.file}</p>
          <ul>
            {#each revision.words as words, i (i)}<li>{messageText(words, settings.value.unit)}</li>{/each}
            {#if old.source && revised.source && old.source.copies !== revised.source.copies}
              <li>The drawing now holds {revised.source.copies} of it, not {old.source.copies}.</li>
            {/if}
          </ul>
          {#if cut > 0}<p class="cut">{cut} already cut to the old drawing. They still count as made.</p>{/if}
        </div>
      </section>
    {/each}
    {#if unchanged > 0}<p>Nothing differs in {counted(unchanged, 'part')}.</p>{/if}
    {#if found.added.length > 0}<p>New in the drawing, and added by Replace: {names(found.added)}.</p>{/if}
    {#if found.dropped.length > 0}<p>No longer in the drawing, but left in the job: {names(found.dropped)}.</p>{/if}
    {#if changed.length > 0}
      <p class="muted small">
        <span class="new">Bold blue</span> lines are new, and <span class="gone">dashed red</span> ones are gone. The quantity,
        material and number stay, and so does every place where the part still fits.
      </p>
    {/if}
  </div>
  {#snippet footer()}
    <Button onclick={() => revising.addBeside()}>Add as {found.known.length > 1 ? 'new parts' : 'a new part'}</Button>
    <span class="grow"></span>
    <Button onclick={revising.leaveOut}>Cancel</Button>
    <Button kind="primary" disabled={ticked.length + found.added.length === 0} onclick={() => revising.replace(ticked)}>
      Replace
    </Button>
  {/snippet}
</Dialog>

<style>
  section {
    gap: 24px;
    padding: 4px 2px 14px;
    border-bottom: 1px solid var(--border);
  }
  ul {
    margin: 6px 0;
    padding-left: 18px;
    list-style: disc;
  }
  .cut {
    color: var(--warn);
    font-weight: 500;
  }
  .new {
    color: var(--accent);
    font-weight: 600;
  }
  .gone {
    color: var(--danger);
  }
</style>
