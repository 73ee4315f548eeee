// Where a closed contour may begin. Every contour here has the material on its left and the scrap on its right.
import { FULL_TURN, pointOnCircle } from '../geometry/arc';
import type { Path, Vertex } from '../geometry/path';
import { direction, type Point } from '../geometry/point';
import { createSpan, pointAt, type Span } from '../geometry/span';
import { circleOf, spansOf } from './contours';
import { evenSample } from './even-sample';

/** In radians. A smaller turn is no corner. */
const LEAST_CORNER = Math.PI / 9;
/** Of one contour, for the order to choose from. */
const MOST_STARTS = 24;
const CIRCLE_STARTS = 8;
/** Along each span, where no vertex or middle will do. */
const LAST_RESORT_FRACTIONS = [1, 2, 3, 5, 6, 7].map((eighths) => eighths / 8);

export interface Start {
  at: Point;
  /** The index of the span that it is on, and how far along it. */
  span: number;
  fraction: number;
  /** Where its lead-in begins. */
  pierce?: Point;
}

/** Gives the pierce point of a lead-in that reaches `at` from this direction, or null where it would not be clear. */
export type LeadInTest = (at: Point, radians: number) => Point | null;

interface Candidate extends Start {
  /** The directions into the scrap that a lead-in may take, the best first. */
  outwards: number[];
}

/** With no machine, any vertex will do. A circle is written as a CIRCLE, which always begins at its right. */
export function vertexStarts(contour: Path): readonly Start[] {
  if (circleOf(contour)) return circleCandidates(contour).slice(0, 1);
  return evenSample([...contour.vertices.keys()], MOST_STARTS).map((span) => ({
    at: contour.vertices[span],
    span,
    fraction: 0,
  }));
}

/** Those of the best kind that has any: outer corners, inner corners, then the rest. Empty where no lead-in fits. */
export function leadInStarts(contour: Path, test: LeadInTest): readonly Start[] {
  for (const candidates of candidatesByKind(contour)) {
    const starts = candidates.flatMap(({ at, span, fraction, outwards }) => {
      for (const radians of outwards) {
        const pierce = test(at, radians);
        if (pierce) return { at, span, fraction, pierce };
      }
      return [];
    });
    if (starts.length > 0) return evenSample(starts, MOST_STARTS);
  }
  return [];
}

/** The same contour, beginning at this start. */
export function startingAt<P extends Path>(contour: P, { at, span, fraction }: Start): P {
  const { vertices } = contour;
  const circle = circleOf(contour);
  if (circle) {
    const opposite = { x: 2 * circle.centre.x - at.x, y: 2 * circle.centre.y - at.y };
    return { ...contour, vertices: [at, opposite].map(({ x, y }) => ({ x, y, bulge: Math.sign(vertices[0].bulge) })) };
  }
  const rest = [...vertices.slice(span + 1), ...vertices.slice(0, span)];
  if (fraction === 0) return { ...contour, vertices: [vertices[span], ...rest] };
  const part = ({ x, y }: Point, share: number): Vertex => ({
    x,
    y,
    bulge: Math.tan(share * Math.atan(vertices[span].bulge)),
  });
  return { ...contour, vertices: [part(at, 1 - fraction), ...rest, part(vertices[span], fraction)] };
}

function* candidatesByKind(contour: Path): Generator<Candidate[]> {
  if (circleOf(contour)) {
    yield circleCandidates(contour);
    return yield circleCandidates(contour, CIRCLE_STARTS ** 2);
  }
  const spans = spansOf(contour);
  const atVertices = spans.map((own, span) => {
    const [arriving, leaving] = [heading(spans.at(span - 1) ?? own, 1), heading(own, 0)];
    const turn = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
    const bisector = arriving + turn / 2 - Math.PI / 2;
    // An outer corner can also be met along the line of either of its edges.
    const outwards = turn >= LEAST_CORNER ? [bisector, leaving + Math.PI, arriving] : [bisector];
    return { at: own.from, span, fraction: 0, outwards, turn };
  });
  const along = (fraction: number): Candidate[] =>
    spans.map((own, span) => ({
      at: pointAt(own, fraction),
      span,
      fraction,
      outwards: [heading(own, fraction) - Math.PI / 2],
    }));
  yield atVertices.filter(({ turn }) => turn >= LEAST_CORNER);
  yield atVertices.filter(({ turn }) => turn <= -LEAST_CORNER);
  yield [...atVertices.filter(({ turn }) => Math.abs(turn) < LEAST_CORNER), ...along(0.5)];
  yield LAST_RESORT_FRACTIONS.flatMap(along);
}

function circleCandidates(contour: Path, count = CIRCLE_STARTS): Candidate[] {
  const [from, to] = contour.vertices;
  const { arc } = createSpan(from, to, from.bulge);
  if (!arc) return [];
  return Array.from({ length: count }, (_, k) => {
    const radians = (k * FULL_TURN) / count;
    const outwards = [arc.sweep > 0 ? radians : radians + Math.PI];
    return { at: pointOnCircle(arc.centre, arc.radius, radians), span: 0, fraction: 0, outwards };
  });
}

/** The direction of travel, in radians. */
function heading({ from, to, arc }: Span, fraction: number): number {
  return direction(from, to) + (arc ? arc.sweep * (fraction - 0.5) : 0);
}
