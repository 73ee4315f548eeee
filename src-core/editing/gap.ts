// The least distance between two things on a sheet, on their true lines and arcs.
import { highest } from '../collections';
import type { Box } from '../geometry/box';
import { boxSearch } from '../geometry/box-search';
import { type Path, pathBox } from '../geometry/path';
import { distance, type Point } from '../geometry/point';
import { firstSpan, singleSpans } from '../geometry/single-spans';
import { distanceToSpan, pointAt, type Span, spanDistance } from '../geometry/span';

export interface Gap {
  from: Point;
  to: Point;
  length: number;
}

const SAMPLES = 32;
const REFINEMENTS = 5;
/** Millimetres. Distances this close count as equal. */
const TIE = 1e-9;

/** Each side has at least one path. A path of one vertex, closed, is a point. */
export function gapBetween(first: Path[], second: Path[]): Gap {
  const [own, other] = [boxedSpans(first), boxedSpans(second)];
  const search = boxSearch(other);
  let best = { a: own[0].span, b: other[0].span, length: spanDistance(own[0].span, other[0].span) };
  for (const { span, box } of own)
    for (const i of search(box, best.length + 2 * TIE)) {
      const length = spanDistance(span, other[i].span);
      // Edges that face each other tie with those that only end beside them.
      const faces = length < best.length + TIE && middlesApart(span, other[i].span) < middlesApart(best.a, best.b);
      if (faces || length < best.length - TIE) best = { a: span, b: other[i].span, length };
    }
  const from = nearestOn(best.a, (point) => distanceToSpan(point, best.b));
  return { from, to: nearestOn(best.b, (point) => distance(point, from)), length: best.length };
}

export function pointPath(point: Point): Path {
  return { vertices: [{ ...point, bulge: 0 }], closed: true };
}

/** The one line or arc of a path that is nearest to the point. */
export function nearestEdge(path: Path, point: Point): Path {
  return highest(singleSpans(path), (edge) => -distanceToSpan(point, firstSpan(edge)));
}

function middlesApart(a: Span, b: Span): number {
  return distance(pointAt(a, 0.5), pointAt(b, 0.5));
}

function boxedSpans(paths: Path[]): { span: Span; box: Box }[] {
  return paths.flatMap(singleSpans).map((edge) => ({ span: firstSpan(edge), box: pathBox(edge) }));
}

/** Between parallel edges many points are nearest, and the middle one of them is given. */
function nearestOn(span: Span, distanceOf: (point: Point) => number): Point {
  let [low, high] = [0, 1];
  for (let round = 0; round < REFINEMENTS; round++) {
    const step = (high - low) / SAMPLES;
    const fractions = Array.from({ length: SAMPLES + 1 }, (_, k) => low + k * step);
    const distances = fractions.map((fraction) => distanceOf(pointAt(span, fraction)));
    const least = Math.min(...distances);
    const nearest = fractions.filter((_, k) => distances[k] < least + TIE);
    const middle = nearest[nearest.length >> 1];
    [low, high] = [Math.max(0, middle - step), Math.min(1, middle + step)];
  }
  return pointAt(span, (low + high) / 2);
}
