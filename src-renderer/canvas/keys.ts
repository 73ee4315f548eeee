import type { Point } from '../../src-core/geometry/point';
import { MM_PER_UNIT } from '../../src-core/units';
import type { HandEdits } from './hand-edits.svelte';
import type { SheetView } from './sheet-view.svelte';

export const ZOOM_STEP = 1.4;
/** Degrees. A part whose rule lacks such a step turns to the next angle that it has. */
export const TURN_STEP = 90;
const FINE_TURN_STEP = 5;
const PAN_PIXELS = 60;
const NUDGE_MM = { mm: 1, in: MM_PER_UNIT.in / 16 };

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

export const KEY_HELP: [keys: string, action: string][] = [
  ['N, Shift+N', 'Select the next or previous part'],
  ['Shift+click, Ctrl+A', 'Select several parts or all, to lock or take off'],
  ['Arrows', 'Nudge by 1 mm (1/16 in): ten times with Shift, a tenth with Ctrl. With nothing selected, pan'],
  ['Space', 'Pick the part up to carry it over others with the arrows, and put it down'],
  ['R, Shift+R', `Rotate left or right by ${TURN_STEP}°, also while dragging`],
  ['T, Shift+T', `Tilt left or right by ${FINE_TURN_STEP}°, or to the next angle allowed`],
  ['F', 'Flip'],
  ['M', 'Move to another sheet. You can also drag the part onto a thumbnail'],
  ['Delete', 'Take off the sheet'],
  ['P', 'Place a left-over part'],
  ['L, Shift+L', 'Lock or unlock the selected parts, or the sheet'],
  ['Esc', 'Put back, or select nothing'],
  ['+, −, 0', 'Zoom in, zoom out, fit'],
  ['Page Up, Page Down', 'Previous or next sheet'],
];

export interface KeyTarget {
  view: SheetView;
  edits: HandEdits;
  ask: (what: 'move' | 'place') => void;
}

/** What the key does on the sheet, or null if it is someone else's. */
export function keyCommand(event: KeyboardEvent, { view, edits, ask }: KeyTarget): (() => unknown) | null {
  const { viewport } = view;
  const control = event.ctrlKey || event.metaKey;
  const arrow = ARROWS[event.key];
  if (event.altKey) return null;
  if (arrow && !view.single) return () => viewport.pan(-arrow.x * PAN_PIXELS, arrow.y * PAN_PIXELS);
  if (arrow) {
    const step = NUDGE_MM[view.unit] * (event.shiftKey ? 10 : control ? 0.1 : 1) * (edits.carried && !control ? 10 : 1);
    return () => edits.nudge({ x: arrow.x * step, y: arrow.y * step });
  }

  // A keyboard of another script gives its own letters, so the key's position stands in.
  const foreign = event.key.length === 1 && event.key > '\u024f' && event.code.startsWith('Key');
  const key = (foreign ? event.code.slice(3) : event.key).toLowerCase();
  if (control) return key === 'a' ? () => view.select(view.scene?.parts ?? []) : null;
  const sign = event.shiftKey ? -1 : 1;
  const looking: Record<string, (() => unknown) | undefined> = {
    '+': () => viewport.zoomBy(ZOOM_STEP),
    '=': () => viewport.zoomBy(ZOOM_STEP),
    '-': () => viewport.zoomBy(1 / ZOOM_STEP),
    '0': () => viewport.fit(),
    pageup: () => view.step(-1),
    pagedown: () => view.step(1),
  };
  const carrying: typeof looking = {
    r: () => edits.rotate(sign * TURN_STEP),
    t: () => edits.rotate(sign * FINE_TURN_STEP),
    f: () => edits.flip(),
    ' ': () => (edits.carried ? edits.drop() : edits.lift()),
    enter: () => edits.drop(),
    escape: () => (edits.carried ? edits.putBack() : (view.select([]), edits.hush())),
  };
  const editing: typeof looking = {
    n: () => (view.selectNext(sign), edits.hush()),
    l: () => (event.shiftKey ? edits.toggleSheetLock() : edits.togglePartLock()),
    m: () => ask('move'),
    p: () => ask('place'),
    delete: () => edits.takeOff(),
    backspace: () => edits.takeOff(),
  };
  if (!view.editable) return looking[key] ?? null;
  return looking[key] ?? carrying[key] ?? (edits.carried ? null : editing[key]) ?? null;
}
