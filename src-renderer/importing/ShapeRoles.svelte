<!-- Gives the selected shapes a role, whatever was guessed. -->
<script lang="ts">
  import { counted } from '../../src-core/counted';
  import type { DrawnShape } from '../../src-core/drawing/drawn-shapes';
  import type { ShapeRole } from '../../src-core/drawing/options';
  import { choiceOf } from '../../src-core/drawing/parts/chosen-shapes';
  import Button from '../controls/Button.svelte';
  import { shared } from '../controls/field';
  import type { Review } from './review.svelte';

  const ROLES: [role: ShapeRole, name: string, hint: string][] = [
    ['part', 'Part', 'Its outline is cut, and it is nested'],
    ['hole', 'Hole', 'It is cut out of the part around it'],
    ['slit', 'Slit', 'It is cut through, and nothing is nested in it'],
    ['mark', 'Mark', 'It stays with its part, and is not cut through'],
    ['nothing', 'Nothing', 'It is left out'],
  ];

  const { review, selected }: { review: Review; selected: DrawnShape[] } = $props();
  const present = $derived(shared(selected, ({ role }) => role));

  function choose(role: ShapeRole): void {
    const { mmPerUnit } = review.source.drawing;
    void review.change({ shapes: selected.map(({ stroke }) => choiceOf(stroke, role, mmPerUnit)) });
  }
</script>

<div class="row" role="group" aria-label="Role of the selected shapes">
  <span class="grow" class:muted={selected.length === 0} aria-live="polite">
    {selected.length > 0 ? `Make ${counted(selected.length, 'shape')}:` : 'Click a shape, or drag a box, to make it:'}
  </span>
  {#each ROLES as [role, name, hint] (role)}
    <Button
      title={hint}
      aria-pressed={role === present}
      disabled={selected.length === 0 || review.busy}
      onclick={() => choose(role)}
    >
      {name}
    </Button>
  {/each}
</div>

<style>
  div {
    flex-wrap: wrap;
    gap: 6px;
  }
</style>
