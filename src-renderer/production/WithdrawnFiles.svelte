<!-- Exported files that the job has moved on from. Each stays listed until the operator says what became of it. -->
<script lang="ts">
  import { copiesToCut } from '../../src-core/production/cuts';
  import { withFilesRemoved } from '../../src-core/production/exports';
  import type { FileRecord } from '../../src-core/production/production';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { work } from '../state/work.svelte';
  import { markCut } from './cut-actions';

  const { files }: { files: FileRecord[] } = $props();
  const numbers = $derived(
    [...new Set(files.flatMap(({ sheets }) => sheets.map(({ number }) => number)))].sort((a, b) => a - b),
  );

  const removeAll = (): void =>
    work.setProduction(
      withFilesRemoved(
        work.production,
        files.map(({ name }) => name),
      ),
    );

  function cutLabel({ sheets }: FileRecord, { number, copies }: FileRecord['sheets'][number]): string {
    if (copies > 1) return `A copy of sheet ${number} is already cut`;
    return sheets.length > 1 ? `Sheet ${number} is already cut` : 'It is already cut';
  }
</script>

<Banner kind="warning" whole>
  <strong>
    Do not cut the earlier {files.length > 1 ? 'files' : 'file'} of {numbers.length > 1 ? 'sheets' : 'sheet'}
    {numbers.join(', ')}:
  </strong>
  <ul aria-label="Files that must no longer be cut">
    {#each files as file (file.name)}
      <li class="row">
        <span class="grow">{file.name}</span>
        {#each file.sheets.filter(({ number }) => copiesToCut(work.state, number) > 0) as sheet (sheet.number)}
          <button type="button" class="small" onclick={() => markCut(sheet.number)}>{cutLabel(file, sheet)}</button>
        {/each}
      </li>
    {/each}
  </ul>
  {#snippet actions()}
    <Button onclick={removeAll}>I have removed {files.length > 1 ? 'them' : 'it'}</Button>
  {/snippet}
</Banner>

<style>
  ul {
    max-height: 78px;
    overflow: auto;
  }
  li {
    flex-wrap: wrap;
    gap: 0 10px;
  }
  button {
    min-height: 24px;
    padding: 0;
    border: 0;
    background: none;
    text-decoration: underline;
    cursor: pointer;
  }
</style>
