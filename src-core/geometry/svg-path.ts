import { arcOfBulge } from './arc';
import { forEachSpan, type Path } from './path';
import type { Point } from './point';
import type { Shape } from './shape';

/** The `d` of an SVG path, with true arcs, in the path's own coordinates: y runs up, so draw it under scale(1 -1). */
export function svgPathData(path: Path, decimals = 4): string {
  if (path.vertices.length === 0) return '';
  const number = (value: number): number => Number(value.toFixed(decimals));
  const at = ({ x, y }: Point): string => `${number(x)} ${number(y)}`;
  // SVG finds an arc's centre from its ends and radius, which rounding upsets near a half or a whole turn.
  const span = (from: Point, to: Point, bulge: number): string => {
    if (Math.abs(bulge) < 1e-8) return `L${at(to)}`;
    if (Math.abs(bulge) < 0.7) {
      const radius = number(arcOfBulge(from, to, bulge).radius);
      return `A${radius} ${radius} 0 0 ${bulge > 0 ? 1 : 0} ${at(to)}`;
    }
    const apex = { x: (from.x + to.x + bulge * (to.y - from.y)) / 2, y: (from.y + to.y - bulge * (to.x - from.x)) / 2 };
    const half = Math.tan(Math.atan(bulge) / 2);
    return span(from, apex, half) + span(apex, to, half);
  };
  let data = `M${at(path.vertices[0])}`;
  forEachSpan(path, (from, to) => (data += span(from, to, from.bulge)));
  return path.closed ? `${data}Z` : data;
}

/** Outline and holes as one path, to fill by the even-odd rule. */
export function svgShapeData({ outline, holes }: Shape, decimals = 4): string {
  return [outline, ...holes].map((path) => svgPathData(path, decimals)).join('');
}
