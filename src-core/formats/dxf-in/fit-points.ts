import type { SplineData, Vector } from './entities';
import { lengthOf, withLength } from './frame';

/** Each sweep at least halves the error of the slopes. */
const SWEEPS = 40;

const step = (from: Vector, by: number, along: Vector): Vector => ({
  x: from.x + by * along.x,
  y: from.y + by * along.y,
  z: from.z + by * along.z,
});

/**
 * The control points of a spline that stores only points to pass through. It is the cubic that CAD programs draw:
 * straight at an end that has no tangent, with its knots spaced by the chords' lengths to this `power`.
 */
export function throughFitPoints(spline: SplineData, power = 1): SplineData {
  const points = spline.fitPoints.filter((point, i, all) => i === 0 || lengthOf(step(point, -1, all[i - 1])) > 1e-9);
  if (points.length < 2) return { ...spline, controlPoints: [] };
  if (spline.closed && lengthOf(step(points[0], -1, points[points.length - 1])) > 1e-9) points.push(points[0]);
  const chords = points.slice(1).map((point, i) => step(point, -1, points[i]));
  const slopes = solveSlopes(chords, spline, power);

  const controlPoints = [points[0]];
  const knots = [0, 0, 0, 0];
  chords.forEach((chord, i) => {
    const third = lengthOf(chord) ** power / 3;
    controlPoints.push(step(points[i], third, slopes[i]), step(points[i + 1], -third, slopes[i + 1]), points[i + 1]);
    knots.push(i + 1, i + 1, i + 1);
  });
  return { ...spline, degree: 3, closed: false, weights: [], controlPoints, knots: [...knots, chords.length] };
}

/** The first derivatives that make the second ones agree at every point, by Gauss-Seidel. */
function solveSlopes(chords: Vector[], { closed, startTangents, endTangents }: SplineData, power: number): Vector[] {
  const last = chords.length;
  const spacing = (chord: Vector): number => lengthOf(chord) ** power;
  const meanSlope = (chord: Vector): Vector => withLength(chord, lengthOf(chord) / spacing(chord));
  // Spaced by chord length, a tangent is only a direction.
  const given = [startTangents[0], endTangents[0]].map((t) =>
    t && lengthOf(t) > 0 ? (power === 1 ? withLength(t, 1) : t) : null,
  );
  const slopes = [...chords, chords[last - 1]].map(meanSlope);
  const slopeAt = (i: number): Vector => {
    const fixed = i === 0 ? given[0] : i === last ? given[1] : null;
    if (fixed) return fixed;
    const sides = [];
    if (i > 0 || closed) sides.push({ chord: chords[(i + last - 1) % last], far: slopes[(i + last - 1) % last] });
    if (i < last || closed) sides.push({ chord: chords[i % last], far: slopes[(i % last) + 1] });
    const total = sides.reduce((sum, { chord }) => sum + 2 / spacing(chord), 0);
    let slope = { x: 0, y: 0, z: 0 };
    for (const { chord, far } of sides)
      slope = step(slope, -1 / spacing(chord) / total, step(far, -3, meanSlope(chord)));
    return slope;
  };
  for (let sweep = 0; sweep < SWEEPS; sweep++) for (let i = 0; i <= last; i++) slopes[i] = slopeAt(i);
  return slopes;
}
