import { convexHull, ringArea } from '../../src-core/geometry/ring';
import { sumOf } from '../../src-core/collections';
import type { Item } from './item';
import type { Problem } from './problem';

/** The share of a hollow in an outline, and of a usable hole, that usually stays empty. */
const EMPTY_SHARE = { hollow: 0.4, hole: 0.8 };

const known = new WeakMap<Problem, number[]>();

/** By item. */
export function footprintsOf(problem: Problem): number[] {
  const footprints = known.get(problem) ?? problem.items.map(footprintOf);
  known.set(problem, footprints);
  return footprints;
}

/** The room that a part usually takes from others: its spacing, and most of its holes and some of its hollows too. */
function footprintOf({ collider }: Item): number {
  const { outer, holes } = collider.polygons.polygon;
  const area = ringArea(outer);
  const hollows = ringArea(convexHull(outer)) - area;
  return area + EMPTY_SHARE.hollow * hollows + (1 - EMPTY_SHARE.hole) * sumOf(holes, ringArea);
}
