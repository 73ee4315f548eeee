<!-- Reads a remnant's outline from a drawing, and offers the importer's fixes for its size and gaps. -->
<script lang="ts">
  import { FilePlus2 } from 'lucide';
  import type { Snippet } from 'svelte';
  import type { NamedBytes } from '../../src-core/bridge';
  import type { ImportWarning } from '../../src-core/drawing/drawing';
  import { applyFix, type ImportOptions } from '../../src-core/drawing/options';
  import type { Shape } from '../../src-core/geometry/shape';
  import { wordsOf } from '../../src-core/input-error';
  import { type Message, messageText } from '../../src-core/message';
  import { reader } from '../background/background';
  import Banner from '../controls/Banner.svelte';
  import Button from '../controls/Button.svelte';
  import { usualOptions } from '../importing/imports.svelte';
  import { host } from '../state/host';
  import { settings } from '../state/settings';

  interface Props {
    /** Null when the drawing gives no remnant. */
    onread: (shape: Shape | null, fileName: string) => void;
    /** Another way to the outline, shown beside this one. */
    children: Snippet;
  }

  const { onread, children }: Props = $props();
  const MOST_WARNINGS = 3;

  const { unit } = $derived(settings.value);
  let reading = $state.raw<{ file: NamedBytes; options: ImportOptions; warnings: ImportWarning[] } | null>(null);
  let problem = $state.raw<Message>('');
  const repeated = $derived(reading?.warnings.some(({ message }) => messageText(problem).includes(message)));

  export function forget(): void {
    [reading, problem] = [null, ''];
  }

  async function read(file: NamedBytes, options: ImportOptions): Promise<void> {
    forget();
    onread(null, file.name);
    try {
      const drawing = await reader.run('importDrawing', file.name, file.bytes, options);
      const doubts = drawing.warnings.filter(({ kind, severity }) => severity === 'problem' || kind === 'units');
      reading = { file, options, warnings: doubts.slice(0, MOST_WARNINGS) };
      onread(await reader.run('remnantOf', drawing), file.name);
    } catch (error) {
      problem = wordsOf(error);
    }
  }

  async function choose(): Promise<void> {
    const { files, problems } = await host.pickFiles('drawing');
    // A colour that marks parts may draw a remnant's defects.
    if (files.length > 0) await read(files[0], { ...usualOptions(), usualColourRoles: {} });
    else if (problems.length > 0) problem = problems.join(' ');
  }
</script>

<div class="columns">
  {@render children()}
  <Button icon={FilePlus2} onclick={() => choose().catch((error) => (problem = wordsOf(error)))}>
    Choose a drawing
  </Button>
</div>
{#if problem && !repeated}<Banner kind="error">{messageText(problem, unit)}</Banner>{/if}
{#if reading}
  {@const { file, options, warnings } = reading}
  {#each warnings as { kind, severity, words, fix }, i (i)}
    <Banner kind={severity === 'problem' ? 'warning' : 'info'}>
      {messageText(words, unit)}
      <!-- Taking the holes of an open outline as parts would make material of a defect. -->
      {#if fix && kind !== 'orphans'}
        <p><Button onclick={() => read(file, applyFix(options, fix))}>{messageText(fix.words, unit)}</Button></p>
      {/if}
    </Banner>
  {/each}
{/if}
