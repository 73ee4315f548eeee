// The moves of the head between cuts, as SVG path data.
import { openPath } from '../../../src-core/cutting/contours';
import type { CutPlan } from '../../../src-core/cutting/cut-plan';
import { endOf } from '../../../src-core/cutting/order-cuts';
import { svgPathData } from '../../../src-core/geometry/svg-path';

/** From the end of the cut before, to where this one is pierced. */
export function travelData({ home, cuts }: CutPlan, index: number): string {
  const { path, pierce = path.vertices[0] } = cuts[index];
  return svgPathData(openPath([index > 0 ? endOf(cuts[index - 1].path) : home, pierce]));
}

/** The lead-in, where there is one, and then the cut. */
export function cutData({ cuts }: CutPlan, index: number): string {
  const { path, pierce } = cuts[index];
  return (pierce ? svgPathData(openPath([pierce, path.vertices[0]])) : '') + svgPathData(path);
}
