import { type Box, boxAround, boxHolds } from '../../src-core/geometry/box';
import { distance, type Point } from '../../src-core/geometry/point';
import type { ScenePart } from '../../src-core/job/sheet-scene';
import { toSheet } from './camera';
import type { HandEdits } from './hand-edits';
import { partAt } from './hit-test';
import type { Measuring } from './measuring.svelte';
import type { SheetView } from './sheet-view.svelte';

/** Pixels. */
const CLICK_SLOP = 4;
const HIT_REACH = 3;
const SNAP_REACH = 7;
const WHEEL_LINE = 33;

interface Press {
  id: number;
  /** On the screen. */
  last: Point;
  /** On the sheet. */
  grip: Point;
  part: ScenePart | null;
  /** Shift or Ctrl was held, so the selection grows. */
  adding: boolean;
  mode: 'click' | 'pan' | 'carry' | 'box';
}

/** Mouse, pen and finger on the sheet. */
export class PointerGestures {
  private over = $state.raw<ScenePart | null>(null);
  readonly hovered = $derived.by(() =>
    this.over && this.view.scene?.parts[this.over.index] === this.over ? this.over : null,
  );
  panning = $state(false);
  /** The selecting box that is being drawn, on the sheet. */
  box = $state.raw<Box | null>(null);
  /** The position in the strip of the thumbnail that carried parts are over. */
  overSheet = $state<number | null>(null);
  private press: Press | null = null;

  constructor(
    private readonly view: SheetView,
    private readonly edits: HandEdits,
    private readonly measuring: Measuring,
  ) {}

  down(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (this.press) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    this.edits.finish();
    this.edits.carrying.putBack();
    const last = position(event);
    this.press = {
      id: event.pointerId,
      last,
      grip: this.onSheet(last),
      part: event.button === 0 && !this.view.busy ? this.partUnder(last) : null,
      adding: event.shiftKey || event.ctrlKey || event.metaKey,
      mode: event.button ? 'pan' : 'click',
    };
  }

  move(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { press } = this;
    const point = position(event);
    if (!press) return this.hover(this.partUnder(point));
    if (press.id !== event.pointerId) return;
    if (press.mode === 'click') {
      if (distance(point, press.last) < CLICK_SLOP) return;
      press.mode = this.startDrag(press);
    }
    const grip = this.onSheet(point);
    if (press.mode === 'pan') {
      this.panning = true;
      this.view.viewport.pan(point.x - press.last.x, point.y - press.last.y);
    } else if (press.mode === 'box') this.box = boxAround([press.grip, grip]);
    else {
      const { carrying } = this.edits;
      carrying.moveBy({ x: grip.x - press.grip.x, y: grip.y - press.grip.y }, this.snapReach(event));
      press.grip = grip;
      this.overSheet = carrying.carried && point.y > this.view.viewport.height ? thumbnailUnder(event) : null;
    }
    press.last = point;
  }

  up(event: PointerEvent): void {
    const { press, box, view } = this;
    if (press?.id !== event.pointerId) return;
    if (press.mode === 'click') this.click(press);
    else if (press.mode === 'carry') this.putDown();
    else if (box) {
      const inside = view.scene?.parts.filter((part) => boxHolds(box, part.box)) ?? [];
      view.select(press.adding ? [...view.selection.filter((part) => !boxHolds(box, part.box)), ...inside] : inside);
    }
    this.cancel();
  }

  cancel(): void {
    if (this.press?.mode === 'carry') this.edits.carrying.putBack();
    [this.press, this.panning, this.box, this.overSheet] = [null, false, null, null];
  }

  /** Where on the sheet the event happened. */
  placeOf(event: MouseEvent & { currentTarget: HTMLElement }): Point {
    return this.onSheet(position(event));
  }

  /** In millimetres. Alt turns snapping off. */
  snapReach({ altKey }: MouseEvent): number {
    return altKey ? 0 : SNAP_REACH / this.view.viewport.camera.scale;
  }

  wheel(event: WheelEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE);
    // A pinch on a touchpad arrives as a fine wheel with Ctrl held.
    const rate = event.ctrlKey ? 0.01 : 0.002;
    this.view.viewport.zoomBy(Math.exp(-Math.max(-0.5, Math.min(0.5, pixels * rate))), position(event));
  }

  hover(part: ScenePart | null): void {
    this.over = part;
    this.view.pointOut(part);
  }

  /** A drag from bare sheet draws a box while all of the sheet is in sight. Zoomed in, it is wanted for panning. */
  private startDrag({ part, adding }: Press): Press['mode'] {
    const { view, edits } = this;
    if (view.busy || view.tool === 'measure') return 'pan';
    edits.session.clearNotice();
    if (adding) return 'box';
    if (!part) return view.viewport.showsAll ? 'box' : 'pan';
    if (!view.selection.includes(part)) view.select([part]);
    return edits.carrying.lift() ? 'carry' : 'pan';
  }

  private click({ part, grip, adding }: Press): void {
    const { view } = this;
    this.edits.session.clearNotice();
    if (view.tool === 'measure') this.measuring.pick(grip);
    else if (!adding) view.select(part ? [part] : []);
    else if (part) view.toggle(part);
  }

  private putDown(): void {
    const { overSheet, view, edits } = this;
    if (overSheet === null) return edits.carrying.drop();
    if (!edits.carrying.carried || overSheet === view.position) return;
    const { index, number } = view.sheets[overSheet];
    if (index === null) edits.session.refuseCut(number);
    else edits.moveToSheet(index);
  }

  private onSheet(point: Point): Point {
    return toSheet(this.view.viewport.camera, point);
  }

  private partUnder(point: Point): ScenePart | null {
    const { scene, viewport } = this.view;
    return scene && partAt(scene, this.onSheet(point), HIT_REACH / viewport.camera.scale);
  }
}

function position(event: MouseEvent & { currentTarget: HTMLElement }): Point {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

function thumbnailUnder({ clientX, clientY }: MouseEvent): number | null {
  const sheet = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-position]')?.dataset.position;
  return sheet === undefined ? null : Number(sheet);
}
