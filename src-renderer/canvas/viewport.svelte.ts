import { type Box, boxCentre, boxesMeet, boxHolds } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';
import { type Camera, fitCamera, type Size, toScreen, visibleBox, zoomCamera } from './camera';

/** Pixels. */
const PADDING = 8;
const MOST_PIXELS_PER_MM = 200;
const NOTHING: Box = { minX: 0, minY: 0, maxX: 1, maxY: 1 };

/** Fits the sheet, whatever its size or the window's, until the operator moves the view. Then it stays put. */
export class Viewport {
  width = $state(0);
  height = $state(0);
  private chosen = $state.raw<Camera | null>(null);
  readonly size: Size = $derived({ width: this.width, height: this.height });
  private readonly fitted = $derived.by(() => fitCamera(this.sheetBox() ?? NOTHING, this.size, PADDING));
  readonly camera = $derived(this.chosen ?? this.fitted);
  readonly showsAll = $derived.by(() => boxHolds(visibleBox(this.camera, this.size), this.sheetBox() ?? NOTHING));

  constructor(private readonly sheetBox: () => Box | undefined) {}

  fit(): void {
    this.chosen = null;
  }

  /** In pixels. */
  pan(dx: number, dy: number): void {
    this.chosen = { ...this.camera, x: this.camera.x + dx, y: this.camera.y + dy };
  }

  zoomBy(factor: number, pivot: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const [least, most] = [this.fitted.scale / 4, Math.max(MOST_PIXELS_PER_MM, 4 * this.fitted.scale)];
    this.chosen = zoomCamera(this.camera, pivot, Math.max(least, Math.min(most, this.camera.scale * factor)));
  }

  /** Brings a box that is out of sight to the middle. */
  reveal(box: Box): void {
    if (boxesMeet(box, visibleBox(this.camera, this.size), -PADDING / 4 / this.camera.scale)) return;
    const { x, y } = toScreen(this.camera, boxCentre(box));
    this.pan(this.width / 2 - x, this.height / 2 - y);
  }
}
