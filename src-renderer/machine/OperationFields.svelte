<script lang="ts">
  import { type Machine, type Operation, OPERATIONS, type OperationStyle } from '../../src-core/cutting/machine';
  import Fold from '../controls/Fold.svelte';
  import Select from '../controls/Select.svelte';
  import TextField from '../controls/TextField.svelte';
  import { colourOptions, OPERATION_WORDS } from './words';

  const { styles, onchange }: { styles: Machine['styles']; onchange: (styles: Machine['styles']) => void } = $props();
  const own = $derived(OPERATIONS.filter((operation) => styles[operation]?.layer ?? styles[operation]?.color));
  const change = (operation: Operation, edit: OperationStyle): void =>
    onchange({ ...styles, [operation]: { ...styles[operation], ...edit } });
</script>

<Fold title="Layers and colours" hint={own.map((operation) => OPERATION_WORDS[operation].name).join(', ')}>
  {#each OPERATIONS as operation (operation)}
    {@const { name, usualLayer } = OPERATION_WORDS[operation]}
    <div class="columns">
      <span class="name">{name}</span>
      <TextField
        bare
        label="{name}: layer"
        placeholder={usualLayer}
        value={styles[operation]?.layer ?? ''}
        oncommit={(layer) => change(operation, { layer: layer.trim() || undefined })}
      />
      <Select
        bare
        label="{name}: colour"
        value={String(styles[operation]?.color ?? 0)}
        options={colourOptions(operation)}
        onchange={(color) => change(operation, { color: Number(color) || undefined })}
      />
    </div>
  {/each}
</Fold>

<style>
  .name {
    align-self: center;
  }
</style>
