import type { ParametricCurve } from '../../drawing/fit-arcs';
import type { Point } from '../../geometry/point';
import type { SplineData, Vector } from './entities';
import { throughFitPoints } from './fit-points';

const MAX_DEGREE = 25;

/** The curve of a spline, with its points moved by `map`. Null when its numbers make no curve. */
export function splineCurve(stored: SplineData, map: (point: Vector) => Point): ParametricCurve | null {
  const spline = stored.controlPoints.length > 1 ? stored : throughFitPoints(stored);
  let points = spline.controlPoints.map(map);
  let weights = spline.weights.length === 0 ? points.map(() => 1) : spline.weights;
  // Only the ratios of the weights matter.
  if (weights.every((weight) => weight < 0)) weights = weights.map((weight) => -weight);
  let { knots } = spline;
  const degree = Math.min(spline.degree, points.length - 1);
  if (!(degree >= 1 && degree <= MAX_DEGREE) || weights.length !== points.length) return null;

  if (knots.length === 0) knots = evenKnots(points.length, degree, spline.closed);
  if (spline.closed && knots.length === points.length + 1) {
    // One period is stored, so the first points and knots come round again.
    knots = unrollKnots(knots, degree);
    points = [...points, ...points.slice(0, degree)];
    weights = [...weights, ...weights.slice(0, degree)];
  } else if (knots.length === points.length + degree - 1) knots = [knots[0], ...knots, knots[knots.length - 1]];

  const rising = knots.every((knot, i) => i === 0 || knot >= knots[i - 1] - 1e-9);
  if (knots.length !== points.length + degree + 1 || !rising || weights.some((weight) => weight < 0)) return null;
  const tiny = (knots[points.length] - knots[degree]) * 1e-11;
  const spans = points.map((_, i) => i).filter((i) => i >= degree && knots[i + 1] - knots[i] > tiny);
  if (spans.length === 0) return null;

  // The parameter counts knot spans, so that a very short one is sampled as well as any other.
  const scratch = new Float64Array(3 * (degree + 1));
  const at = (t: number): Point => {
    const index = Math.min(Math.floor(t), spans.length - 1);
    const span = spans[index];
    for (let j = 0; j <= degree; j++) {
      const i = span - degree + j;
      scratch[3 * j] = points[i].x * weights[i];
      scratch[3 * j + 1] = points[i].y * weights[i];
      scratch[3 * j + 2] = weights[i];
    }
    return deBoor(scratch, knots, span, knots[span] + (t - index) * (knots[span + 1] - knots[span]));
  };
  return { at, breaks: [...spans.keys(), spans.length] };
}

/** `values` holds the span's weighted control points as x, y, w, and is used up. */
function deBoor(values: Float64Array, knots: number[], span: number, u: number): Point {
  const degree = values.length / 3 - 1;
  for (let round = 1; round <= degree; round++) {
    for (let j = degree; j >= round; j--) {
      const low = knots[span - degree + j];
      const share = (u - low) / (knots[span + 1 + j - round] - low);
      for (let k = 3 * j; k < 3 * j + 3; k++) values[k] = values[k - 3] + share * (values[k] - values[k - 3]);
    }
  }
  const weight = values[3 * degree + 2];
  return { x: values[3 * degree] / weight, y: values[3 * degree + 1] / weight };
}

function evenKnots(count: number, degree: number, periodic: boolean): number[] {
  if (periodic) return Array.from({ length: count + 1 }, (_, i) => i);
  return Array.from({ length: count + degree + 1 }, (_, i) => Math.max(0, Math.min(count - degree, i - degree)));
}

function unrollKnots(knots: number[], degree: number): number[] {
  const period = knots[knots.length - 1] - knots[0];
  const before = knots.slice(-1 - degree, -1).map((knot) => knot - period);
  return [...before, ...knots, ...knots.slice(1, degree + 1).map((knot) => knot + period)];
}
