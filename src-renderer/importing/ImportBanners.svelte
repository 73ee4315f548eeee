<script lang="ts">
  import { X } from 'lucide';
  import { counted } from '../../src-core/counted';
  import { drawingNames, placeOf } from '../../src-core/intake/intake';
  import { messageText } from '../../src-core/message';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import Details from '../controls/Details.svelte';
  import ListDialog from '../lists/ListDialog.svelte';
  import NameOfferBanner from '../lists/NameOfferBanner.svelte';
  import { settings } from '../state/settings';
  import { imports } from './imports.svelte';
</script>

{#if imports.reviews.length > 0 && !imports.reviewing}
  <Banner kind="warning">
    Not in the job yet: {counted(imports.reviews.length, 'drawing')} to review.
    {#snippet actions()}
      <Button onclick={() => (imports.reviewing = true)}>Review</Button>
      <Button kind="quiet" onclick={() => imports.settle(imports.reviews)}>Leave out</Button>
    {/snippet}
  </Banner>
{/if}
{#if imports.missing.length > 0}
  <Banner kind="warning">
    Not in the job yet: {counted(imports.missing.length, 'row')} with no drawing.
    <Details lines={imports.missing.map((listed) => `${drawingNames(listed.row)[0]} (${placeOf(listed)})`)} />
    {#snippet actions()}
      <Button onclick={() => imports.pick('parts')}>Find drawings</Button>
      <Button kind="quiet" onclick={() => (imports.missing = [])}>Leave out</Button>
    {/snippet}
  </Banner>
{/if}
<NameOfferBanner />
{#if imports.passedOver.length > 0}
  <Banner kind="info">
    {counted(imports.passedOver.length, 'note')} on what was read and what was not used.
    <Details lines={imports.passedOver.map((words) => messageText(words, settings.value.unit))} />
    {#snippet actions()}
      <Button kind="quiet" icon={X} label="Dismiss what was not used" onclick={() => (imports.passedOver = [])} />
    {/snippet}
  </Banner>
{/if}
{#if imports.question}
  {#key imports.question}<ListDialog review={imports.question.review} onanswer={imports.question.answer} />{/key}
{/if}
