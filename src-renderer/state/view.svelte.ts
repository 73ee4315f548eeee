export type DialogName = 'shape' | 'stock' | 'export' | 'report' | 'compare' | 'open' | 'help';

export type SaveAnswer = 'save' | 'discard' | 'cancel';

/** What the window is showing. None of it belongs to the job. */
class View {
  dialog = $state<DialogName | null>(null);
  /** Set while the operator is being asked about unsaved work. */
  answerSave = $state<((answer: SaveAnswer) => void) | null>(null);
  /** The id of the part under the pointer in the list. */
  pointedInList = $state<number | null>(null);
  pointedOnSheet = $state<number | null>(null);
  /** The operator is in the job's name field, where a name taken from an import would replace their typing. */
  naming = false;
  /** Why the host cannot be reached. */
  disconnected = $state<string | null>(null);

  readonly closeDialog = (): void => void (this.dialog = null);
}

export const view = new View();
