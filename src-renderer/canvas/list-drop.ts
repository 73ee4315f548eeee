// A part dragged from the parts list onto the sheet or a thumbnail.
import { boxCentre } from '../../src-core/geometry/box';
import type { JobSheet } from '../../src-core/production/job-sheets';
import type { LayoutState } from './layout-state.svelte';
import { draggedPart } from './part-drag';

/** Accepts the drag, if it carries a part, and gives that part's id. */
export function acceptPart(event: DragEvent, { view }: LayoutState): number | null {
  const part = view.busy ? null : draggedPart(event);
  if (part !== null) event.preventDefault();
  return part;
}

/** With no sheet to drop it on, the part starts one. */
export function dropPart(event: DragEvent, state: LayoutState, onto: JobSheet | undefined): void {
  const part = acceptPart(event, state);
  if (part === null) return;
  const { edits } = state;
  const { carried, landing } = edits.carrying;
  const near = carried && landing ? boxCentre(carried.judge.group.boxAt(landing)) : undefined;
  edits.carrying.putBack();
  if (onto?.index === null) edits.session.refuseCut(onto.number);
  else edits.placeLeftOver(part, onto?.index ?? 'new', near);
  state.focusSheet();
}
