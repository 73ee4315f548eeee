import { type Box, boxHeight, boxWidth } from '../../src-core/geometry/box';
import type { Point } from '../../src-core/geometry/point';

/** Maps sheet millimetres (y up) to screen pixels (y down). `x` and `y` are where the sheet's origin shows. */
export interface Camera extends Point {
  scale: number;
}

export interface Size {
  width: number;
  height: number;
}

export function fitCamera(box: Box, { width, height }: Size, padding: number): Camera {
  const room = (pixels: number): number => Math.max(1, pixels - 2 * padding);
  const scale = Math.min(room(width) / boxWidth(box), room(height) / boxHeight(box));
  return { scale, x: (width - scale * (box.minX + box.maxX)) / 2, y: (height + scale * (box.minY + box.maxY)) / 2 };
}

export function toScreen(camera: Camera, { x, y }: Point): Point {
  return { x: camera.x + x * camera.scale, y: camera.y - y * camera.scale };
}

export function toSheet(camera: Camera, { x, y }: Point): Point {
  return { x: (x - camera.x) / camera.scale, y: (camera.y - y) / camera.scale };
}

/** What is under `pivot` stays there. */
export function zoomCamera(camera: Camera, pivot: Point, scale: number): Camera {
  const factor = scale / camera.scale;
  return { scale, x: pivot.x + (camera.x - pivot.x) * factor, y: pivot.y + (camera.y - pivot.y) * factor };
}

export function visibleBox(camera: Camera, { width, height }: Size): Box {
  const low = toSheet(camera, { x: 0, y: height });
  const high = toSheet(camera, { x: width, y: 0 });
  return { minX: low.x, minY: low.y, maxX: high.x, maxY: high.y };
}

/** For an SVG group that is drawn in sheet coordinates. */
export function cameraTransform({ scale, x, y }: Camera): string {
  return `matrix(${scale},0,0,${-scale},${x},${y})`;
}

/** The CSS transform that makes a picture painted for one camera stand in for another. */
export function standInTransform(painted: Camera, wanted: Camera): string {
  const factor = wanted.scale / painted.scale;
  return `matrix(${factor},0,0,${factor},${wanted.x - factor * painted.x},${wanted.y - factor * painted.y})`;
}
