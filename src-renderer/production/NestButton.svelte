<!-- The main button. Once there is a layout, it disturbs that as little as it can. -->
<script lang="ts">
  import { Play, Square } from 'lucide';
  import Button from '../controls/Button.svelte';
  import { COMMANDS, runCommand } from '../shell/commands';
  import { work } from '../state/work.svelte';
  import { mainAction } from './main-action';
  import { search } from '../nesting/search.svelte';

  const LABELS = { nest: 'Nest', place: 'Place what is missing', update: 'Update the layout' };
  const { large = false }: { large?: boolean } = $props();

  function press({ detail: clicks }: MouseEvent): void {
    // The second half of a double click would undo the first.
    if (clicks < 2) void runCommand('nest-or-stop');
  }
</script>

<Button
  {large}
  kind={search.active ? 'danger' : 'primary'}
  icon={search.active ? Square : Play}
  disabled={work.job.parts.length === 0}
  title={work.job.parts.length === 0 ? 'Add parts first.' : COMMANDS['nest-or-stop'].keys}
  onclick={press}
>
  {search.stopping ? 'Stopping…' : search.active ? 'Stop' : LABELS[mainAction()]}
</Button>
