// The room that a part usually takes from others: its spacing, and most of its holes and some of its hollows too.
import { sumOf } from '../../src-core/collections';
import { distance, distanceToSegment } from '../../src-core/geometry/point';
import { convexHull, type Ring, ringArea } from '../../src-core/geometry/ring';
import type { Item } from './item';
import type { Problem } from './problem';

/** The share that usually stays empty, of an open hollow in an outline and of a hole that some part fits. */
const EMPTY_SHARE = { hollow: 0.4, hole: 0.8 };
/** A hollow's mouth, over the root of its area. One this narrow is as good as a hole, and one this wide is open. */
const MOUTH = { narrow: 0.2, wide: 0.6 };
/** A part seldom fits a hole if its hull takes more than this share of it. */
const FITTING_SHARE = 0.6;
/** A corner this near an edge of the hull, as a share of that edge, lies on it. */
const ON_HULL = 0.01;

const known = new WeakMap<Problem, number[]>();

/** By item. */
export function footprintsOf(problem: Problem): number[] {
  let footprints = known.get(problem);
  if (!footprints) {
    const hulls = problem.items.map(({ collider }) => convexHull(collider.polygons.polygon.outer));
    const leastHull = problem
      .remaining()
      .reduce((least, count, index) => (count > 0 ? Math.min(least, ringArea(hulls[index])) : least), Infinity);
    footprints = problem.items.map((item) => footprintOf(item, hulls[item.index], leastHull / FITTING_SHARE));
    known.set(problem, footprints);
  }
  return footprints;
}

function footprintOf({ collider }: Item, hull: Ring, leastHole: number): number {
  const { outer, holes } = collider.polygons.polygon;
  const usedOfHole = (area: number): number => (area > leastHole ? (1 - EMPTY_SHARE.hole) * area : 0);
  const usedOfHollow = (hollow: Ring): number => {
    const area = Math.abs(ringArea(hollow));
    if (area === 0) return 0;
    const mouth = distance(hollow[0], hollow[hollow.length - 1]) / Math.sqrt(area);
    const openness = mouth < MOUTH.wide ? Math.max(0, mouth - MOUTH.narrow) / (MOUTH.wide - MOUTH.narrow) : 1;
    return openness * (1 - EMPTY_SHARE.hollow) * area + (1 - openness) * usedOfHole(area);
  };
  return (
    ringArea(hull) - sumOf(hollowsOf(outer, hull), usedOfHollow) - sumOf(holes, (hole) => usedOfHole(-ringArea(hole)))
  );
}

/** The stretches of a ring that leave its hull, each with the ends of its mouth. */
function hollowsOf(ring: Ring, hull: Ring): Ring[] {
  const hullCorners = new Set(hull);
  const corners = [...ring.keys()].filter((index) => hullCorners.has(ring[index]));
  const twice = [...ring, ...ring];
  return corners.flatMap((from, rank) => {
    const stretch = twice.slice(from, (corners[rank + 1] ?? corners[0] + ring.length) + 1);
    const [start, end] = [stretch[0], stretch[stretch.length - 1]];
    const isOnHull = (index: number): boolean =>
      distanceToSegment(stretch[index], start, end) <= ON_HULL * distance(start, end);
    const ends = [...stretch.keys()].filter(isOnHull);
    return ends
      .slice(1)
      .map((to, before) => stretch.slice(ends[before], to + 1))
      .filter(({ length }) => length > 2);
  });
}
