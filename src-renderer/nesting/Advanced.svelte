<script lang="ts">
  import { Scale } from 'lucide';
  import { STRATEGIES, STRATEGY_NAMES } from '../../src-core/job/strategies';
  import Button from '../controls/Button.svelte';
  import Fold from '../controls/Fold.svelte';
  import Select from '../controls/Select.svelte';
  import { readyToNest } from '../production/start-search';
  import { view } from '../state/view.svelte';
  import { work } from '../state/work.svelte';
  import CompareDialog from './CompareDialog.svelte';
  import { method } from './method.svelte';
  import { search } from './search.svelte';

  const METHODS = STRATEGY_NAMES.map((name) => [name, STRATEGIES[name].label] as const);
  const { label, summary, variants } = $derived(STRATEGIES[method.strategy]);
</script>

<Fold title="Advanced" hint={method.strategy === 'auto' ? '' : label}>
  <Select label="Method" value={method.strategy} options={METHODS} onchange={(name) => method.choose(name)} />
  <p class="muted small">{summary}</p>
  {#each variants as { name, label, values } (name)}
    <Select
      {label}
      value={method.variants[name] ?? values[0]}
      options={values.map((value) => [value, value.replace(/^by-/, 'chosen by ')] as const)}
      onchange={(value) => method.choose(method.strategy, { ...method.variants, [name]: value })}
    />
  {/each}
  <Button
    icon={Scale}
    disabled={work.job.parts.length === 0 || search.active !== null}
    onclick={() => readyToNest() && view.showDialog(CompareDialog)}
  >
    Compare methods
  </Button>
</Fold>
