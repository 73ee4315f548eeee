<!-- Which pages to print, and on what. -->
<script lang="ts">
  import { PAPER_SIZES, type PageSetup } from '../../src-core/bridge';
  import type { PrintoutKind, SheetChoice } from '../../src-core/formats/report/printout';
  import Segmented from '../controls/Segmented.svelte';
  import Select from '../controls/Select.svelte';
  import { work } from '../state/work.svelte';
  import { changePaperwork, paperwork } from './paperwork-settings';

  interface Props {
    kind: PrintoutKind;
    sheets: SheetChoice;
    paper: PageSetup['paper'];
  }

  let { kind = $bindable(), sheets = $bindable(), paper }: Props = $props();

  const KINDS = [
    ['floor', 'Shop floor'],
    ['labels', 'Labels'],
    ['orders', 'Orders'],
    ['quote', 'Quote'],
  ] as const;
  const LABEL_OPTIONS = [
    ['piece', 'A label for each piece'],
    ['part', 'A label for each part'],
  ] as const;
  const sheetOptions = $derived<[string, string][]>([
    ['all', 'All sheets'],
    ['to-cut', 'Sheets still to cut'],
    ...work.sheets.map(({ number }): [string, string] => [String(number), `Sheet ${number}`]),
  ]);

  function chooseSheets(value: string): void {
    sheets = value === 'all' || value === 'to-cut' ? value : Number(value);
  }
</script>

<div class="row">
  <Segmented label="Pages" value={kind} options={KINDS} onchange={(next) => (kind = next)} />
  <span class="grow"></span>
  {#if kind === 'labels'}
    <Select
      bare
      label="Labels for"
      value={paperwork.value.labelsFor}
      options={LABEL_OPTIONS}
      onchange={(labelsFor) => changePaperwork({ labelsFor })}
    />
  {/if}
  {#if kind === 'floor' || kind === 'labels'}
    <Select bare label="Sheets to print" value={String(sheets)} options={sheetOptions} onchange={chooseSheets} />
  {/if}
  <Select
    bare
    label="Paper"
    value={paper}
    options={PAPER_SIZES.map((size) => [size, size] as const)}
    onchange={(size) => changePaperwork({ paper: size })}
  />
</div>
