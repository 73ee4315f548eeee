/** What every typed field accepts, whatever it reads. */
export interface FieldOptions {
  label: string;
  bare?: boolean;
  placeholder?: string;
  title?: string;
  disabled?: boolean;
  autofocus?: boolean;
}

export function reveal(element: Element): void {
  element.scrollIntoView({ block: 'nearest' });
}

/** Whether every field inside holds a usable value. If one does not, it takes the focus. */
export function fieldsAreValid(within: ParentNode = document): boolean {
  // Leaving a field commits it, which a keyboard shortcut would otherwise skip.
  document.activeElement?.dispatchEvent(new Event('commit'));
  const wrong = within.querySelector<HTMLElement>('[aria-invalid="true"]');
  if (!wrong) return true;
  wrong.focus();
  const explanation = document.getElementById(wrong.getAttribute('aria-describedby') ?? '');
  if (explanation) reveal(explanation);
  return false;
}

/** What all the items have in common, or undefined where they differ. */
export function shared<T, V>(items: T[], read: (item: T) => V): V | undefined {
  const values = new Set(items.map(read));
  return values.size === 1 ? [...values][0] : undefined;
}
