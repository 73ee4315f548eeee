<!-- The sheets that no longer pass the verifier, and the files that they were exported as. -->
<script lang="ts">
  import { messageText } from '../../src-core/message';
  import Banner from '../controls/Banner.svelte';
  import Details from '../controls/Details.svelte';
  import { verdict } from '../nesting/verdict.svelte';
  import { settings } from '../state/settings';
  import { work } from '../state/work.svelte';

  const sheets = $derived(work.sheets.filter(({ index }) => index !== null && verdict.outOfDate.has(index)));
  const numbers = $derived(sheets.map(({ number }) => number).join(', '));
  const files = $derived([...new Set(sheets.flatMap(({ file }) => file ?? []))]);
  const faults = $derived([...new Set(verdict.found?.map(({ words }) => messageText(words, settings.value.unit)))]);
</script>

{#if faults.length > 0}
  <Banner kind="warning">
    {sheets.length > 1 ? `Sheets ${numbers} are` : sheets.length > 0 ? `Sheet ${numbers} is` : 'The layout is'} out of date,
    and cannot be exported until the layout is updated.
    {#if files.length > 0}<strong>Hold back {files.length > 1 ? `their ${files.length} files` : files[0]}.</strong>{/if}
    <Details lines={files.length > 1 ? [...files, ...faults] : faults} />
  </Banner>
{/if}
