/** Whether undo and redo belong to this field's text. Once a field has committed, they belong to the job again. */
export function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('[data-editing], [type="search"]');
}
