<script lang="ts">
  import { FilePlus2 } from 'lucide';
  import type { Shape } from '../../src-core/geometry/shape';
  import { createStock, type Stock, type StockForm } from '../../src-core/job/stock';
  import { reader } from '../background/background';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { fieldsAreValid } from '../controls/field';
  import Segmented from '../controls/Segmented.svelte';
  import Select from '../controls/Select.svelte';
  import { usualSheet } from '../files/new-job';
  import { usualOptions } from '../importing/imports.svelte';
  import { sameData } from '../state/draft';
  import { host } from '../state/host';
  import { messageOf } from '../state/notices.svelte';
  import { settings } from '../state/settings';
  import { withoutExtension } from '../state/words';
  import { KIND_NAMES, stockSize } from './describe';
  import { saveToLibrary } from './library';
  import StockDetails from './StockDetails.svelte';
  import StockSize from './StockSize.svelte';
  import { usualSheets } from './usual-sizes';

  const KINDS = Object.entries(KIND_NAMES) as [StockForm['kind'], string][];
  const units = settings.value.unit === 'mm' ? (['mm', 'in'] as const) : (['in', 'mm'] as const);
  const SIZES = new Map(
    units.flatMap((unit) => usualSheets(unit).map((form) => [stockSize(form, unit), form] as const)),
  );

  const { onuse }: { onuse: (stock: Stock) => void } = $props();
  let fields: HTMLElement;
  let kind = $state<StockForm['kind']>('sheet');
  let stock = $state.raw(createStock(0, usualSheet()));
  let problem = $state('');
  const ready = $derived(stock.form.kind === kind);

  const onchange = (change: Partial<Stock>): void => void (stock = { ...stock, ...change });

  function setKind(chosen: StockForm['kind']): void {
    [kind, problem] = [chosen, ''];
    const sheet = usualSheet();
    if (kind !== 'remnant') onchange({ form: kind === 'roll' ? { kind, width: sheet.width } : sheet, count: null });
  }

  async function readRemnant(): Promise<void> {
    try {
      const { files, problems } = await host.pickFiles('drawing');
      problem = problems.join(' ');
      if (files.length === 0) return;
      const [{ name, bytes }] = files;
      const shape: Shape = await reader.run(
        'remnantOf',
        await reader.run('importDrawing', name, bytes, usualOptions()),
      );
      onchange({ form: { kind: 'remnant', shape }, name: withoutExtension(name), count: 1 });
    } catch (error) {
      problem = messageOf(error);
    }
  }
</script>

<div class="stack" bind:this={fields}>
  <Segmented label="Kind of stock" value={kind} options={KINDS} onchange={setKind} />
  {#if kind === 'sheet'}
    <Select
      label="Usual sizes"
      placeholder="Other size"
      value={[...SIZES].find(([, form]) => sameData(form, stock.form))?.[0]}
      options={[...SIZES.keys()].map((size) => [size, size] as const)}
      onchange={(size) => onchange({ form: SIZES.get(size) })}
    />
  {:else if kind === 'remnant'}
    {#if !ready}<p class="muted">A drawing of the outline. Parts keep clear of any holes in it.</p>{/if}
    <Button icon={FilePlus2} onclick={readRemnant}>Choose a DXF</Button>
  {/if}
  {#if problem}<Banner kind="error">{problem}</Banner>{/if}
  {#if ready}
    <StockSize {stock} {onchange} />
    <StockDetails {stock} {onchange} />
    <div class="columns">
      <Button onclick={() => fieldsAreValid(fields) && saveToLibrary(stock)}>Save to library</Button>
      <Button kind="primary" onclick={() => fieldsAreValid(fields) && onuse(stock)}>Use in this job</Button>
    </div>
  {/if}
</div>
