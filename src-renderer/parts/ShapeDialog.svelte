<script lang="ts">
  import { circlePath } from '../../src-core/geometry/path';
  import { InputError } from '../../src-core/input-error';
  import { createPart, discGeometry, plainGeometry, rectangleGeometry } from '../../src-core/job/part';
  import { formatLength } from '../../src-core/units';
  import Button from '../controls/Button.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { fieldsAreValid } from '../controls/field';
  import LengthField from '../controls/LengthField.svelte';
  import NumberField from '../controls/NumberField.svelte';
  import Segmented from '../controls/Segmented.svelte';
  import TextField from '../controls/TextField.svelte';
  import Thumbnail from '../controls/Thumbnail.svelte';
  import { settings } from '../state/settings';
  import { view } from '../state/view.svelte';
  import { rectangleName } from '../state/words';
  import { work } from '../state/work.svelte';

  const KINDS = [
    ['rectangle', 'Rectangle'],
    ['disc', 'Disc or ring'],
  ] as const;

  const { unit } = settings.value;
  const round = unit === 'mm' ? 100 : 101.6;
  let form: HTMLFormElement;
  let kind = $state<'rectangle' | 'disc'>('rectangle');
  let length = $state(2 * round);
  let width = $state(round);
  let diameter = $state(round);
  let hole = $state<number | null>(null);
  let quantity = $state(1);
  let name = $state('');

  const geometry = $derived.by(() => {
    if (kind === 'rectangle') return rectangleGeometry(length, width);
    const holes = hole ? [circlePath({ x: diameter / 2, y: diameter / 2 }, hole / 2)] : [];
    return plainGeometry(discGeometry(diameter).outline, holes);
  });
  const usualName = $derived(
    kind === 'rectangle'
      ? rectangleName(length, width, unit)
      : `${hole ? 'Ring' : 'Disc'} Ø${formatLength(diameter, unit)}`,
  );

  function setDisc(outer: number, inner: number | null): void {
    if (inner !== null && inner >= outer) throw new InputError('The hole must be smaller than the disc.');
    [diameter, hole] = [outer, inner];
  }

  function add(event: SubmitEvent): void {
    event.preventDefault();
    if (!fieldsAreValid(form)) return;
    work.addParts([createPart(0, name.trim() || usualName, geometry, { quantity })]);
    view.closeDialog();
  }
</script>

<Dialog title="Add a shape" width={520} onclose={view.closeDialog}>
  <form id="shape" class="row" bind:this={form} onsubmit={add}>
    <div class="stack grow">
      <Segmented label="Shape" value={kind} options={KINDS} onchange={(chosen) => (kind = chosen)} />
      <div class="columns">
        {#if kind === 'rectangle'}
          <LengthField autofocus label="Length" value={length} {unit} oncommit={(mm) => (length = mm)} />
          <LengthField label="Width" value={width} {unit} oncommit={(mm) => (width = mm)} />
        {:else}
          <LengthField label="Diameter" value={diameter} {unit} oncommit={(mm) => setDisc(mm, hole)} />
          <LengthField
            label="Hole"
            placeholder="None"
            value={hole}
            {unit}
            allowZero
            oncommit={(mm) => setDisc(diameter, mm || null)}
            onclear={() => (hole = null)}
          />
        {/if}
      </div>
      <div class="columns">
        <NumberField whole label="Quantity" value={quantity} min={1} oncommit={(count) => (quantity = count)} />
        <TextField label="Name" placeholder={usualName} value={name} oncommit={(text) => (name = text)} />
      </div>
    </div>
    <Thumbnail shape={geometry} size={120} />
  </form>
  {#snippet footer()}
    <Button onclick={view.closeDialog}>Cancel</Button>
    <Button kind="primary" type="submit" form="shape">Add part</Button>
  {/snippet}
</Dialog>

<style>
  form {
    gap: 24px;
  }
</style>
