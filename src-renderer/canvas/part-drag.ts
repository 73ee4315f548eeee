// A part on its way from the parts list to a sheet, by the browser's drag and drop.

const DRAG_TYPE = 'application/x-nestwright-part';

/** The browser hides a drag's data until the drop, and the sheet needs the part before that, to show it. */
let dragged: number | null = null;

export function startPartDrag(event: DragEvent, partId: number): void {
  if (!event.dataTransfer) return;
  event.dataTransfer.setData(DRAG_TYPE, String(partId));
  event.dataTransfer.effectAllowed = 'copy';
  dragged = partId;
}

/** The id of the part that this drag carries, or null for any other drag. */
export function draggedPart(event: DragEvent): number | null {
  return event.dataTransfer?.types.includes(DRAG_TYPE) ? dragged : null;
}
