// Which angles are worth trying for a collider.
import { boxAround, boxHeight, boxWidth } from '../../src-core/geometry/box';
import { flattenPath, forEachSpan, pathBox } from '../../src-core/geometry/path';
import { distance, type Point } from '../../src-core/geometry/point';
import { normaliseDegrees, poseMapper } from '../../src-core/geometry/pose';
import { convexHull, type Ring } from '../../src-core/geometry/ring';
import type { Shape } from '../../src-core/geometry/shape';
import { discOf } from '../geometry/disc';
import { ROUNDING } from '../tolerances';

export interface Turn {
  degrees: number;
  mirrored: boolean;
}

/** The room on a sheet for a true outline. */
export interface Opening {
  length: number;
  width: number;
}

const RIGHT_ANGLES = [0, 90, 180, 270];
const LONG_EDGES = 8;

/** Drops the turns that give the same outline and holes as an earlier one, as a rectangle's half turn does. */
export function distinctTurns(shape: Shape, turns: Turn[], seen = new Set<string>()): Turn[] {
  const landmarks: Point[] = [];
  for (const path of [shape.outline, ...shape.holes]) {
    const disc = discOf(path);
    if (disc) landmarks.push(disc.centre);
    else
      forEachSpan(path, (a, b) => {
        const crown = { x: (a.x + b.x + a.bulge * (b.y - a.y)) / 2, y: (a.y + b.y - a.bulge * (b.x - a.x)) / 2 };
        landmarks.push(a, crown);
      });
  }
  const size = boxWidth(pathBox(shape.outline)) + boxHeight(pathBox(shape.outline));
  return turns.filter(({ degrees, mirrored }) => {
    const map = poseMapper({ x: 0, y: 0, rotation: degrees, mirrored });
    // The sum of an asymmetric function over the landmarks is a hash of their positions.
    let sum = 0;
    for (const { x, y } of landmarks.map(map)) sum += Math.sin(1 + (9.1 * x + 13.7 * y) / size);
    const signature = sum.toFixed(7);
    return !seen.has(signature) && seen.add(signature);
  });
}

/** For a part that may take any angle: those to start from, and more for when the search has time for them. */
export function promisingAngles(shape: Shape, openings: Opening[], extraStep: number): [number[], number[]] {
  const box = pathBox(shape.outline);
  const hull = convexHull(flattenPath(shape.outline, 1e-4 * (boxWidth(box) + boxHeight(box))));
  const area = (degrees: number): number => {
    const { length, width } = extent(hull, degrees);
    return length * width;
  };
  const levelling = levellingAngles(hull);
  const tightest = levelling.reduce((best, degrees) => (area(degrees) < area(best) ? degrees : best), 0);
  const square = (degrees: number): number[] => RIGHT_ANGLES.map((right) => normaliseDegrees(degrees + right));
  const first = area(tightest) < 0.97 * area(0) ? [...square(tightest), ...RIGHT_ANGLES] : [...RIGHT_ANGLES];
  for (const opening of openings) {
    if (first.some((degrees) => overhang(hull, degrees, opening) <= ROUNDING)) continue;
    const diagonal = bestFittingAngle(hull, opening);
    if (overhang(hull, diagonal, opening) <= ROUNDING) first.push(diagonal, diagonal + 180);
  }
  const steps = Array.from({ length: 360 / extraStep }, (_, k) => k * extraStep);
  return [first, extraStep < 90 ? [...square(levelling[0]), ...steps] : []];
}

/** The turns that lay the hull's longest edges flat, longest first. */
function levellingAngles(hull: Ring): number[] {
  return hull
    .map((from, i) => [from, hull[(i + 1) % hull.length]])
    .sort((a, b) => distance(b[0], b[1]) - distance(a[0], a[1]))
    .slice(0, LONG_EDGES)
    .map(([from, to]) => normaliseDegrees((-Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI));
}

function extent(hull: Ring, degrees: number): Opening {
  const box = boxAround(hull.map(poseMapper({ x: 0, y: 0, rotation: degrees, mirrored: false })));
  return { length: boxWidth(box), width: boxHeight(box) };
}

function overhang(hull: Ring, degrees: number, opening: Opening): number {
  const { length, width } = extent(hull, degrees);
  return Math.max(length - opening.length, width - opening.width);
}

/** Scans whole degrees, then closes in on the best. */
function bestFittingAngle(hull: Ring, opening: Opening): number {
  let [best, least] = [0, Infinity];
  const consider = (degrees: number): void => {
    const over = overhang(hull, degrees, opening);
    if (over < least) [best, least] = [degrees, over];
  };
  for (let degrees = 0; degrees < 180; degrees++) consider(degrees);
  for (let step = 0.5; step > 1e-7; step /= 2) [best - step, best + step].forEach(consider);
  return normaliseDegrees(best) % 180;
}
