<script lang="ts">
  import { sumOf } from '../../src-core/collections';
  import { counted } from '../../src-core/counted';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Checkbox from '../controls/Checkbox.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import type { ListAnswer, ListReview } from './list-review.svelte';
  import ListChoiceFields from './ListChoiceFields.svelte';
  import ListTable from './ListTable.svelte';

  const MOST_DOUBTS = 8;

  const { review, onanswer }: { review: ListReview; onanswer: (answer: ListAnswer) => void } = $props();
  const { list } = $derived(review);
  const total = $derived(sumOf(list.rows, ({ quantity }) => quantity));
  /** The dialog's title has the list's name, and the table tells of each row that is left out. */
  const doubts = $derived(
    [...list.problems.filter((text) => text.startsWith(`${list.name}: `)), ...list.doubts.map(({ message }) => message)]
      .map((text) => text.slice(list.name.length + 2))
      .map((text) => text.charAt(0).toUpperCase() + text.slice(1)),
  );

  async function add(): Promise<void> {
    await review.confirm();
    onanswer('add');
  }
</script>

<Dialog title="Check {list.name}" width={1300} onclose={() => onanswer('later')}>
  <div class="stack">
    {#if review.problem}<Banner kind="error">{review.problem}</Banner>{/if}
    {#if review.sheets > 1}
      <Banner kind="info">
        The workbook has {review.sheets} sheets of parts. Each is shown in turn: leave out any that repeats another.
      </Banner>
    {/if}
    {#if doubts.length > 0}
      <Banner kind="warning">
        <ul>
          {#each doubts.slice(0, MOST_DOUBTS) as doubt, i (i)}<li>{doubt}</li>{/each}
          {#if doubts.length > MOST_DOUBTS}<li>and {doubts.length - MOST_DOUBTS} more</li>{/if}
        </ul>
      </Banner>
    {:else if review.sheets === 1 && list.rows.length > 0}
      <Banner kind="done">Nothing is in doubt.</Banner>
    {/if}
    <ListTable {review} />
    <ListChoiceFields {review} />
  </div>
  {#snippet footer()}
    {#if list.headingRow > 0}
      <Checkbox
        label="Remember for lists with these headings"
        checked={review.remember}
        onchange={(remember) => (review.remember = remember)}
      />
    {/if}
    <span class="grow"></span>
    <span class="muted" role="status">{counted(total, 'piece')} in all</span>
    <Button onclick={() => onanswer('leave-out')}>Leave out</Button>
    <Button kind="primary" disabled={list.rows.length === 0 || review.busy || Boolean(review.problem)} onclick={add}>
      Add {counted(list.rows.length, 'row')}
    </Button>
  {/snippet}
</Dialog>
