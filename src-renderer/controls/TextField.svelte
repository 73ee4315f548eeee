<!-- Commits on Enter or on leaving. When `oncommit` throws an InputError, the text stays and the message shows. -->
<script lang="ts">
  import { flushSync } from 'svelte';
  import { on } from 'svelte/events';
  import { InputError } from '../../src-core/input-error';
  import { type FieldOptions, reveal } from './field';
  import Labelled from './Labelled.svelte';

  interface Props extends FieldOptions {
    value: string;
    suffix?: string;
    suggestions?: string[];
    oncommit: (text: string) => void;
    /** Called with 1 or -1 for the up and down keys. */
    onstep?: (direction: number) => void;
  }

  const { label, bare, value, suffix, suggestions, autofocus, oncommit, onstep, ...rest }: Props = $props();
  const shown = $derived(value);
  // An edit belongs to the value it began from, so undo or a change of unit drops it.
  let edit = $derived.by((): { text: string; error: string } | null => (void shown, null));

  function commit(): void {
    if (!edit) return;
    const { text } = edit;
    try {
      if (text !== value) oncommit(text);
      edit = null;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      edit = { text, error: error.message };
    }
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape' && edit) {
      event.preventDefault();
      edit = null;
    } else if (onstep && (event.key === 'ArrowUp' || event.key === 'ArrowDown')) {
      event.preventDefault();
      commit();
      onstep(event.key === 'ArrowUp' ? 1 : -1);
    }
  }
</script>

<Labelled {label} {bare}>
  {#snippet children(id)}
    <div class="box">
      <input
        {id}
        type="text"
        autocomplete="off"
        spellcheck="false"
        class:suffixed={suffix}
        value={edit?.text ?? value}
        list={suggestions && `${id}-list`}
        data-autofocus={autofocus || undefined}
        aria-invalid={Boolean(edit?.error)}
        aria-describedby={edit?.error ? `${id}-error` : undefined}
        oninput={(event) => (edit = { text: event.currentTarget.value, error: edit?.error ?? '' })}
        onfocus={(event) => event.currentTarget.select()}
        onchange={commit}
        data-editing={edit ? '' : undefined}
        {onkeydown}
        {@attach (input) => on(input, 'commit', () => flushSync(commit))}
        {...rest}
      />
      {#if suffix}<span class="muted small" aria-hidden="true">{suffix}</span>{/if}
    </div>
    {#if edit?.error}
      <p id="{id}-error" class={['small', { floating: bare }]} role="alert" {@attach reveal}>{edit.error}</p>
    {/if}
    {#if suggestions}
      <datalist id="{id}-list">
        {#each suggestions as suggestion (suggestion)}<option value={suggestion}></option>{/each}
      </datalist>
    {/if}
  {/snippet}
</Labelled>

<style>
  .box {
    position: relative;
  }
  input.suffixed {
    padding-right: 32px;
  }
  span {
    position: absolute;
    top: 50%;
    translate: 0 -50%;
    right: 8px;
    pointer-events: none;
  }
  input[aria-invalid='true'] {
    border-color: var(--danger);
    outline-color: var(--danger);
  }
  p {
    margin-top: 3px;
    color: var(--danger);
    overflow-wrap: anywhere;
  }
  .floating {
    position: absolute;
    right: 0;
    z-index: 3;
    width: 220px;
    padding: 6px 8px;
    border: 1px solid var(--danger);
    border-radius: var(--radius);
    background: var(--danger-soft);
  }
</style>
