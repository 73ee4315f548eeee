<script lang="ts">
  import { FilePlus2 } from 'lucide';
  import { sumOf } from '../../src-core/collections';
  import { counted } from '../../src-core/counted';
  import { orderKey, orderProgress } from '../../src-core/production/progress';
  import Button from '../controls/Button.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import StepTitle from '../controls/StepTitle.svelte';
  import { runCommand } from '../shell/commands';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import EarlierPartsDialog from './EarlierPartsDialog.svelte';
  import { orderName } from './order-text';
  import OrderList from './OrderList.svelte';
  import PartList from './PartList.svelte';
  import PartSettings from './PartSettings.svelte';
  import { selection } from './selection.svelte';
  import ShapeDialog from './ShapeDialog.svelte';

  const { job } = $derived(work);
  const total = $derived(sumOf([...work.progress.values()], ({ remaining }) => remaining));
  const hasOrders = $derived(job.parts.some(orderName));
  const orders = $derived(hasOrders ? orderProgress(work.state, work.progress) : []);
  const all = $derived(selection.ids.size > 0 && selection.ids.size === selection.listed.length);
  /** In a low window, the settings of the selected parts need the room. */
  const yields = $derived(selection.parts.length > 0);
  const selectionKey = $derived([...selection.ids].join());

  // A search or an order left over from before would hide the parts that come next.
  $effect(() => {
    if (job.parts.length === 0) selection.query = '';
    if (!orders.some((order) => orderKey(order) === view.order)) view.order = null;
  });
</script>

<div class="top stack" class:yields>
  <StepTitle step={1} title="Parts">
    {#if job.parts.length > 0}
      <span class="muted small" role="status">
        {counted(job.parts.length, 'kind')}, {total} to cut
      </span>
    {/if}
  </StepTitle>
  <div class="row add">
    <Button icon={FilePlus2} title="DXF, SVG, DWG and part lists" onclick={() => runCommand('add-files')}>
      Add files
    </Button>
    <Button title="Every drawing in a folder" onclick={() => runCommand('add-folder')}>Folder</Button>
    <Button title="A rectangle or a disc, with no drawing" onclick={() => view.showDialog(ShapeDialog)}>Shape</Button>
    <Button title="Parts used before" onclick={() => view.showDialog(EarlierPartsDialog)}>Earlier</Button>
  </div>
</div>
{#if job.parts.length === 0}
  <p class="none muted">The parts that you add are listed here, with their quantities.</p>
{:else}
  {#if hasOrders}<OrderList {orders} />{/if}
  <div class="row find">
    <input
      type="checkbox"
      aria-label="Select all"
      title="Select all"
      checked={all}
      indeterminate={!all && selection.ids.size > 0}
      onchange={() => selection.set(all ? [] : selection.listed)}
    />
    <input type="search" aria-label="Search parts" placeholder="Search parts" bind:value={selection.query} />
    <span class="muted small" aria-hidden="true">Quantity</span>
  </div>
  <PartList showsProgress={hasOrders || work.production.cuts.length > 0} />
  {#key selectionKey}
    {#if selection.parts.length > 0}<PartSettings />{/if}
  {/key}
  <div class="row sets" class:yields>
    <span class="grow">Number of sets <span class="muted small">multiplies all</span></span>
    <NumberField bare whole label="Number of sets" value={job.sets} min={1} oncommit={(sets) => work.edit({ sets })} />
  </div>
{/if}

<style>
  .top {
    gap: 4px;
    padding: 6px 14px 4px;
  }
  .add {
    gap: 4px;
  }
  .add :global(button) {
    flex: auto;
    gap: 5px;
    padding: 0 6px;
  }
  .none {
    margin: auto 40px;
    text-align: center;
  }
  .find {
    gap: 10px;
    padding: 4px 18px 8px 14px;
    border-bottom: 1px solid var(--border);
  }
  .sets {
    position: relative;
    padding: 5px 14px;
    border-top: 1px solid var(--border);
  }
  .sets :global(input) {
    width: 60px;
    text-align: right;
  }
  .sets :global(.floating) {
    bottom: 100%;
  }
  @media (max-height: 600px) {
    .yields {
      display: none;
    }
    .find {
      padding-block: 4px;
    }
  }
</style>
