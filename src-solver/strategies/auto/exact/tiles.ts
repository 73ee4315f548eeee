// Exact fits are a matter of straight edges and true corners, so these searches work on the outlines as drawn.
import { boxCorners, boxHeight, boxWidth } from '../../../../src-core/geometry/box';
import { posePath } from '../../../../src-core/geometry/pose';
import { counterClockwise, type Ring, ringArea } from '../../../../src-core/geometry/ring';
import { dropStraightCorners } from '../../../geometry/winding';
import type { Bin } from '../../../model/bin';
import type { Orientation } from '../../../model/collider';
import type { Item } from '../../../model/item';
import type { Problem } from '../../../model/problem';
import { EPSILONS, ROUNDING } from '../../../tolerances';
import { TUNING } from '../tuning';

export interface Tile {
  item: Item;
  orientation: Orientation;
  /** Counter-clockwise, about the point by which it is placed. It includes half the spacing. */
  ring: Ring;
  area: number;
}

/** Lengths that differ by less than this are equal. */
export function toleranceOf({ engine }: Problem): number {
  return EPSILONS.equalEdges * engine.epsilon;
}

/** The straight-edged items in each orientation. With spacing, only rectangles keep their shape as they grow. */
export function tilesOf(problem: Problem, bin: Bin): Tile[] {
  return problem.items.flatMap((item) => {
    const { outline } = item.collider.shape;
    if (item.filler || outline.vertices.length > TUNING.exactFits.mostCorners) return [];
    return problem.choicesOn(item, bin).flatMap((orientation): Tile[] => {
      const { box, degrees: rotation, mirrored } = orientation;
      const { spacing } = problem;
      const boxed =
        item.grossArea >
        (spacing > 0 ? TUNING.exactFits.leastBoxFullness : 1 - ROUNDING) *
          (boxWidth(box) - spacing) *
          (boxHeight(box) - spacing);
      if (!boxed && (spacing > 0 || outline.vertices.some(({ bulge }) => bulge !== 0))) return [];
      const drawn = boxed ? boxCorners(box) : posePath(outline, { x: 0, y: 0, rotation, mirrored }).vertices;
      const ring = dropStraightCorners(counterClockwise(drawn.map(({ x, y }) => ({ x, y }))), toleranceOf(problem));
      return [{ item, orientation, ring, area: ringArea(ring) }];
    });
  });
}

/** Equal vectors give equal keys. The odd offset keeps round numbers away from the edges of the cells. */
export function vectorKey(x: number, y: number, tolerance: number): number {
  const cell = 16 * tolerance;
  return (Math.imul(Math.floor(x / cell + 0.37), 0x2c1b3c6d) + Math.imul(Math.floor(y / cell + 0.37), 0x297a2d39)) >> 1;
}
