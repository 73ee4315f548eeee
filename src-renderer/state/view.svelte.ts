import type { Component } from 'svelte';

type DialogProps = Record<string, unknown>;

interface ShownDialog {
  component: Component<DialogProps>;
  props: DialogProps;
}

export type Step = 'parts' | 'stock' | 'nest';

export type SaveAnswer = 'save' | 'discard' | 'cancel';

/** What the window is showing. None of it belongs to the job. */
class View {
  dialog = $state.raw<ShownDialog | null>(null);
  /** The one that a narrow window shows. */
  step = $state<Step>('parts');
  /** Set while the operator is being asked about unsaved work. */
  answerSave = $state<((answer: SaveAnswer) => void) | null>(null);
  /** The id of the part under the pointer in the list. */
  pointedInList = $state<number | null>(null);
  pointedOnSheet = $state<number | null>(null);
  /** The `orderKey` of the order that the list and the sheets pick out, or null for all. */
  order = $state<string | null>(null);
  /** The operator is in the job's name field, where a name taken from an import would replace their typing. */
  naming = false;
  /** Why the host cannot be reached. */
  disconnected = $state<string | null>(null);

  /** Takes the place of the dialog that is open. The component closes itself with `closeDialog`. */
  showDialog<Props extends object>(component: Component<Props>, props?: Props): void {
    this.dialog = { component, props: props ?? {} } as ShownDialog;
  }

  readonly closeDialog = (): void => void (this.dialog = null);
}

export const view = new View();
