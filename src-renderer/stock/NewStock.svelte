<script lang="ts">
  import { Ruler } from 'lucide';
  import type { Shape } from '../../src-core/geometry/shape';
  import { createStock, type Stock, type StockForm } from '../../src-core/job/stock';
  import { sameData } from '../../src-core/same-data';
  import Button from '../controls/Button.svelte';
  import { fieldsAreValid } from '../controls/field';
  import Segmented from '../controls/Segmented.svelte';
  import Select from '../controls/Select.svelte';
  import { usualSheet } from '../files/new-job';
  import { settings } from '../state/settings';
  import { withoutExtension } from '../state/words';
  import { KIND_NAMES, stockSize } from './describe';
  import { saveToLibrary } from './library';
  import MeasureDialog from './MeasureDialog.svelte';
  import RemnantReader from './RemnantReader.svelte';
  import StockDetails from './StockDetails.svelte';
  import StockSize from './StockSize.svelte';
  import { TypedRemnant } from './typed-remnant.svelte';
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
  const typed = new TypedRemnant(settings.value.unit);
  let measuring = $state(false);
  let reader = $state<RemnantReader>();
  const ready = $derived(stock.form.kind === kind);

  const onchange = (change: Partial<Stock>): void => void (stock = { ...stock, ...change });

  function setKind(chosen: StockForm['kind']): void {
    kind = chosen;
    const sheet = usualSheet();
    const name = stock.form.kind === 'remnant' ? '' : stock.name;
    onchange({ form: kind === 'roll' ? { kind, width: sheet.width } : sheet, name, count: null, cost: null });
  }

  function takeRemnant(shape: Shape | null, fileName: string): void {
    if (kind !== 'remnant') return;
    onchange(shape ? { form: { kind, shape }, name: withoutExtension(fileName), count: 1 } : { form: usualSheet() });
  }

  function takeMeasured(shape: Shape): void {
    takeRemnant(shape, '');
    measuring = false;
    reader?.forget();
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
    {#if !ready}<p class="muted">Type its sizes from a tape measure, or choose a drawing of its outline.</p>{/if}
    <RemnantReader bind:this={reader} onread={takeRemnant}>
      <Button icon={Ruler} onclick={() => (measuring = true)}>Type its sizes</Button>
    </RemnantReader>
  {/if}
  {#if ready}
    <StockSize {stock} {onchange} />
    <StockDetails {stock} {onchange} />
    <div class="columns actions">
      <Button onclick={() => fieldsAreValid(fields) && saveToLibrary(stock)}>Save to library</Button>
      <Button kind="primary" onclick={() => fieldsAreValid(fields) && onuse(stock)}>Use in this job</Button>
    </div>
  {/if}
</div>
{#if measuring}<MeasureDialog {typed} ondone={takeMeasured} onclose={() => (measuring = false)} />{/if}

<style>
  /* In a low window, Done would otherwise be the only button in sight, and it adds nothing. */
  .actions {
    position: sticky;
    bottom: -10px;
    margin-block: -6px;
    padding-block: 6px;
    background: var(--surface);
  }
</style>
