import type { Point } from '../../src-core/geometry/point';
import { MM_PER_UNIT } from '../../src-core/units';
import type { LayoutState } from './layout-state.svelte';
import { markSpoilt } from './spoilt';
import { flip, QUARTER_TURN, rotate, tilt, TILT } from './turns';

export const ZOOM_STEP = 1.4;
const PAN_PIXELS = 60;
const NUDGE_MM = { mm: 1, in: MM_PER_UNIT.in / 16 };

export const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: 1 },
  ArrowDown: { x: 0, y: -1 },
};

export const KEY_HELP: [keys: string, action: string][] = [
  ['N, Shift+N', 'Select the next or previous part'],
  ['A, Ctrl+A', 'Select the next part as well, or all parts'],
  ['Shift+click, Shift+drag', 'Add a part, or all in a box, to the selection'],
  ['B, double-click', 'Select the whole block of parts that share edges'],
  ['Arrows', 'Nudge by 1 mm (1/16 in): ten times with Shift, a tenth with Ctrl. With nothing selected, pan'],
  ['Ctrl+Shift+arrow', 'Push until it meets a neighbour'],
  ['Alt while dragging', 'Do not snap to a shared edge'],
  ['Space', 'Pick the selection up to carry it over others with the arrows, and put it down'],
  ['R, Shift+R', `Rotate left or right by ${QUARTER_TURN}°, also while dragging`],
  ['T, Shift+T', `Tilt left or right by ${TILT}°`],
  ['F', 'Flip'],
  ['E', 'Type an exact position or angle'],
  ['G', 'Repeat as a row or grid'],
  ['D', 'Measure a gap'],
  ['C', 'Play the cutting order'],
  ['M', 'Move to another sheet. You can also drag onto a thumbnail'],
  ['Delete', 'Take off the sheet'],
  ['P', 'Place a left-over part. You can also drag it from the list'],
  ['L, Shift+L', 'Lock or unlock the selection, or the sheet'],
  ['X, Shift+X', 'On a cut sheet, mark the selection as spoilt, or as good'],
  ['Enter', 'Take the way out that a refusal offers'],
  ['Esc', 'Put back, close the tool, or select nothing'],
  ['+, −, 0', 'Zoom in, zoom out, fit'],
  ['Page Up, Page Down', 'Previous or next sheet'],
];

type Command = () => unknown;

/** What the key does on the sheet, or null if it is someone else's. */
export function keyCommand(event: KeyboardEvent, state: LayoutState): Command | null {
  const { view, edits } = state;
  const { viewport } = view;
  const { carrying, session } = edits;
  if (event.altKey) return null;
  if (event.key in ARROWS) return arrowCommand(event, state);

  // A keyboard of another script gives its own letters, so the key's position stands in.
  const foreign = event.key.length === 1 && event.key > '\u024f' && event.code.startsWith('Key');
  const key = (foreign ? event.code.slice(3) : event.key).toLowerCase();
  if (event.ctrlKey || event.metaKey)
    return key === 'a' && !carrying.carried
      ? () => (view.select(view.scene?.parts ?? []), session.clearNotice())
      : null;
  const sign = event.shiftKey ? -1 : 1;
  const whileLooking: Record<string, Command | undefined> = {
    '+': () => viewport.zoomBy(ZOOM_STEP),
    '=': () => viewport.zoomBy(ZOOM_STEP),
    '-': () => viewport.zoomBy(1 / ZOOM_STEP),
    '0': () => viewport.fit(),
    pageup: () => view.step(-1),
    pagedown: () => view.step(1),
  };
  const whileCarrying: typeof whileLooking = {
    r: () => rotate(edits, sign),
    t: () => tilt(edits, sign),
    f: () => flip(edits),
    ' ': () => (carrying.carried ? carrying.drop() : (session.clearNotice(), carrying.lift())),
    enter: session.notice?.offers?.find(({ changesJob }) => !changesJob)?.run ?? (() => carrying.drop()),
    escape: () => escape(state),
  };
  const otherwise: typeof whileLooking = {
    n: () => (view.selectNext(sign), session.clearNotice()),
    a: () => (view.selectNext(sign, view.selection), session.clearNotice()),
    l: () => (event.shiftKey ? edits.toggleSheetLock() : edits.togglePartLock()),
    e: () => state.openTool('position'),
    g: () => state.openTool('repeat'),
    d: () => view.toggleTool('measure'),
    b: () => (view.selectBlocks(), session.clearNotice()),
    c: () => view.toggleTool('player'),
    x: () => markSpoilt(view, !event.shiftKey),
    m: () => state.askWhereTo(),
    p: () => state.askWhatToPlace(),
    delete: () => edits.takeOff(),
    backspace: () => edits.takeOff(),
  };
  if (view.busy || (!view.sheet && key !== 'p')) return whileLooking[key] ?? null;
  return whileLooking[key] ?? whileCarrying[key] ?? (carrying.carried ? null : otherwise[key]) ?? null;
}

function arrowCommand(event: KeyboardEvent, { view, edits }: LayoutState): Command {
  const { x, y } = ARROWS[event.key];
  const control = event.ctrlKey || event.metaKey;
  if (view.selection.length === 0) return () => view.viewport.pan(-x * PAN_PIXELS, y * PAN_PIXELS);
  if (control && event.shiftKey) return () => (edits.finish(), edits.push({ x, y }));
  const stride = edits.carrying.carried && !control ? 10 : 1;
  const step = NUDGE_MM[view.unit] * stride * (event.shiftKey ? 10 : control ? 0.1 : 1);
  return () => edits.nudge({ x: x * step, y: y * step });
}

function escape({ view, edits }: LayoutState): void {
  edits.session.clearNotice();
  if (edits.carrying.carried) edits.carrying.putBack();
  else if (view.tool) view.tool = null;
  else view.select([]);
}
