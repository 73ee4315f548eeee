import { distance, type Point } from '../../src-core/geometry/point';
import type { ScenePart } from '../../src-core/job/sheet-scene';
import { toSheet } from './camera';
import type { HandEdits } from './hand-edits.svelte';
import { pieceAt } from './hit-test';
import type { SheetView } from './sheet-view.svelte';

/** Pixels. */
const CLICK_SLOP = 4;
const HIT_REACH = 3;
const WHEEL_LINE = 33;

interface Press {
  id: number;
  /** On the screen and on the sheet. */
  last: Point;
  grip: Point;
  piece: ScenePart | null;
  mode: 'click' | 'pan' | 'carry';
}

/** Mouse, pen and finger on the sheet: a drag carries the part under it if it may, and otherwise pans. */
export class PointerGestures {
  private over = $state.raw<ScenePart | null>(null);
  readonly hovered = $derived.by(() =>
    this.over && this.view.scene?.parts[this.over.index] === this.over ? this.over : null,
  );
  panning = $state(false);
  /** The thumbnail that a carried part is over. */
  overSheet = $state<number | null>(null);
  private press: Press | null = null;

  constructor(
    private readonly view: SheetView,
    private readonly edits: HandEdits,
  ) {}

  down(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (this.press) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    this.edits.finish();
    this.edits.putBack();
    const last = position(event);
    const piece = event.button === 0 && this.view.editable ? this.pieceUnder(last) : null;
    this.press = { id: event.pointerId, last, grip: this.onSheet(last), piece, mode: event.button ? 'pan' : 'click' };
  }

  move(event: PointerEvent & { currentTarget: HTMLElement }): void {
    const { press } = this;
    const point = position(event);
    if (!press) return this.hover(this.pieceUnder(point));
    if (press.id !== event.pointerId) return;
    if (press.mode === 'click') {
      if (distance(point, press.last) < CLICK_SLOP) return;
      if (press.piece) this.view.select([press.piece]);
      press.mode = press.piece && this.edits.lift() ? 'carry' : 'pan';
    }
    if (press.mode === 'pan') {
      this.panning = true;
      this.view.viewport.pan(point.x - press.last.x, point.y - press.last.y);
    } else {
      const grip = this.onSheet(point);
      this.edits.carryBy({ x: grip.x - press.grip.x, y: grip.y - press.grip.y });
      press.grip = grip;
      this.overSheet = this.edits.carried && point.y > this.view.viewport.height ? thumbnailUnder(event) : null;
    }
    press.last = point;
  }

  up(event: PointerEvent): void {
    const { press, overSheet, view, edits } = this;
    if (press?.id !== event.pointerId) return;
    if (press.mode === 'click') {
      edits.hush();
      if (press.piece && (event.shiftKey || event.ctrlKey || event.metaKey)) view.toggle(press.piece);
      else view.select(press.piece ? [press.piece] : []);
    } else if (edits.carried && overSheet === null) edits.drop();
    else if (edits.carried && overSheet !== null && overSheet !== view.index) edits.moveToSheet(overSheet);
    this.cancel();
  }

  cancel(): void {
    if (this.press?.mode === 'carry') this.edits.putBack();
    [this.press, this.panning, this.overSheet] = [null, false, null];
  }

  wheel(event: WheelEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE);
    // A pinch on a touchpad arrives as a fine wheel with Ctrl held.
    const rate = event.ctrlKey ? 0.01 : 0.002;
    this.view.viewport.zoomBy(Math.exp(-Math.max(-0.5, Math.min(0.5, pixels * rate))), position(event));
  }

  hover(piece: ScenePart | null): void {
    this.over = piece;
    this.view.pointOut(piece);
  }

  private onSheet(point: Point): Point {
    return toSheet(this.view.viewport.camera, point);
  }

  private pieceUnder(point: Point): ScenePart | null {
    const { scene, viewport } = this.view;
    return scene && pieceAt(scene, this.onSheet(point), HIT_REACH / viewport.camera.scale);
  }
}

function position(event: MouseEvent & { currentTarget: HTMLElement }): Point {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

function thumbnailUnder({ clientX, clientY }: MouseEvent): number | null {
  const sheet = document.elementFromPoint(clientX, clientY)?.closest<HTMLElement>('[data-sheet]')?.dataset.sheet;
  return sheet === undefined ? null : Number(sheet);
}
