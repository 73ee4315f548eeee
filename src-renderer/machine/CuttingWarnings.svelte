<script lang="ts">
  import type { ExportedFile } from '../../src-core/formats/export/options';
  import { messageText } from '../../src-core/message';
  import Banner from '../controls/Banner.svelte';
  import Details from '../controls/Details.svelte';
  import { settings } from '../state/settings';

  const { files }: { files: Pick<ExportedFile, 'warnings'>[] } = $props();
  const [first, ...others] = $derived(
    files.flatMap(({ warnings }) => warnings.map((words) => messageText(words, settings.value.unit))),
  );
</script>

{#if first}
  <Banner kind="warning">
    {first}
    {#if others.length > 0}<Details lines={others} />{/if}
  </Banner>
{/if}
