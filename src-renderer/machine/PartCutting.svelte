<script lang="ts">
  import { cuttingOf } from '../../src-core/cutting/settings';
  import type { Part } from '../../src-core/job/part';
  import Checkbox from '../controls/Checkbox.svelte';
  import { shared } from '../controls/field';
  import { work } from '../state/work.svelte';

  const { parts }: { parts: Part[] } = $props();
  const { kerf, commonLines } = $derived(cuttingOf(work.job));

  /** A part that agrees with the job follows it from then on. */
  function change(shares: boolean): void {
    work.changeParts(
      parts.map(({ id }) => id),
      { commonLines: shares === commonLines ? undefined : shares },
    );
  }
</script>

{#if kerf > 0}
  <Checkbox
    label="May share edges"
    hint="Common lines"
    checked={shared(parts, (part) => part.commonLines ?? commonLines)}
    onchange={change}
  />
{/if}
