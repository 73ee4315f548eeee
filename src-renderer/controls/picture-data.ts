import type { Box } from '../../src-core/geometry/box';
import type { Path } from '../../src-core/geometry/path';
import { posePath } from '../../src-core/geometry/pose';
import { svgPathData } from '../../src-core/geometry/svg-path';

/**
 * The `d` of an SVG path to draw under scale(1 -1), with the upper left corner of `box` at the origin: SVG has too few
 * digits for a part that is drawn far from it.
 */
export function pictureData(paths: readonly Path[], { minX, maxY }: Box): string {
  return paths
    .map((path) => svgPathData(posePath(path, { x: -minX, y: -maxY, rotation: 0, mirrored: false })))
    .join('');
}
