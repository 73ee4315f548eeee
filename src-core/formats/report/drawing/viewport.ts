import { type Box, boxHeight, boxWidth } from '../../../geometry/box';
import type { Point } from '../../../geometry/point';

/** In points. */
export interface Size {
  width: number;
  height: number;
}

/** The largest scale, in points to the millimetre, at which the box fits the room. */
export function scaleToFit(box: Box, room: Size): number {
  return Math.min(room.width / boxWidth(box), room.height / boxHeight(box));
}

/** A region of a sheet as a drawing shows it: in points, with y down, and `border` points all round. */
export class Viewport implements Size {
  readonly width: number;
  readonly height: number;

  constructor(
    readonly region: Box,
    readonly scale: number,
    private readonly border: number,
  ) {
    this.width = Math.ceil(boxWidth(region) * scale + 2 * border);
    this.height = Math.ceil(boxHeight(region) * scale + 2 * border);
  }

  readonly point = ({ x, y }: Point): Point => ({
    x: this.border + (x - this.region.minX) * this.scale,
    y: this.border + (this.region.maxY - y) * this.scale,
  });

  box({ minX, minY, maxX, maxY }: Box): Box {
    const [from, to] = [this.point({ x: minX, y: maxY }), this.point({ x: maxX, y: minY })];
    return { minX: from.x, minY: from.y, maxX: to.x, maxY: to.y };
  }

  get frame(): Box {
    return { minX: 0, minY: 0, maxX: this.width, maxY: this.height };
  }
}
