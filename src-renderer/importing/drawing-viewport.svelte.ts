import { type Box, boxCentre, boxHeight, boxWidth } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';

const EDGE_PX = 30;
const MOST_ZOOM = 2000;

/** Which stretch of a drawing is in view. It is held in shares of the whole, so it outlasts a change of unit. */
export class DrawingViewport {
  width = $state(600);
  height = $state(400);
  zoom = $state(1);
  /** From the drawing's middle to the view's, in pixels at a zoom of 1. */
  private shift = $state.raw<Point>({ x: 0, y: 0 });

  constructor(private readonly box: () => Box) {}

  /** Pixels to the millimetre. */
  get scale(): number {
    return this.fit * this.zoom;
  }

  private get fit(): number {
    const box = this.box();
    const room = (pixels: number): number => Math.max(1, pixels - 2 * EDGE_PX);
    return Math.min(room(this.width) / (boxWidth(box) || 1), room(this.height) / (boxHeight(box) || 1));
  }

  private get centre(): Point {
    const { x, y } = boxCentre(this.box());
    return { x: x + this.shift.x / this.fit, y: y + this.shift.y / this.fit };
  }

  toScreen({ x, y }: Point): Point {
    const { centre, scale } = this;
    return { x: this.width / 2 + (x - centre.x) * scale, y: this.height / 2 - (y - centre.y) * scale };
  }

  toDrawing({ x, y }: Point): Point {
    const { centre, scale } = this;
    return { x: centre.x + (x - this.width / 2) / scale, y: centre.y - (y - this.height / 2) / scale };
  }

  /** With no place, the whole drawing. */
  show(place: Point | null, zoom = 1): void {
    const middle = boxCentre(this.box());
    const { x, y } = place ?? middle;
    this.zoom = zoom;
    this.shift = { x: (x - middle.x) * this.fit, y: (y - middle.y) * this.fit };
  }

  /** Moves the picture by so many pixels. */
  pan(dx: number, dy: number): void {
    this.shift = { x: this.shift.x - dx / this.zoom, y: this.shift.y + dy / this.zoom };
  }

  /** What is under `pixel` stays there. */
  zoomBy(factor: number, pixel: Point = { x: this.width / 2, y: this.height / 2 }): void {
    const held = this.toDrawing(pixel);
    this.zoom = Math.min(MOST_ZOOM, this.zoom * factor);
    const moved = this.toScreen(held);
    if (this.zoom <= 1) this.show(null);
    else this.pan(pixel.x - moved.x, pixel.y - moved.y);
  }
}
