// A program that outlines its strokes draws each line as its two edges, a hair apart.
import { highest } from '../../collections';
import { counted } from '../../counted';
import { boxAt, boxHolds, growBox } from '../../geometry/box';
import { pathLength } from '../../geometry/path';
import { distance, type Point } from '../../geometry/point';
import { pointAt } from '../../geometry/span';
import { roughLength, say } from '../../message';
import { BoxIndex } from '../box-index';
import type { ImportWarning } from '../drawing';
import { createFix, type ImportOptions } from '../options';
import { Contour } from '../outlines/contour';
import { atPlaces, note, problem } from '../warning';
import type { Nested } from './hierarchy';

// Millimetres between the two lines.
/** No part is as thin as this, so it is merged before the operator answers. */
const HAIR = 0.6;
const WIDEST_STROKE = 1.1;
/** A mitred corner lies this many gaps from the other line's. */
const MITRE = 3;
/** A shape is many times as large as the stroke that draws it. */
const LEAST_GAPS_ACROSS = 8;

const MERGE = createFix('Take each pair as one line', { doubledLines: 'merge' });
const KEEP = createFix('Keep both lines', { doubledLines: 'keep' });

interface Pair {
  outer: Nested;
  inner: Nested;
  gap: number;
}

/** The contours with each doubled line made one, or null if there is none to merge. */
export function mergeDoubledLines(
  nested: Nested[],
  answer: ImportOptions['doubledLines'],
): { contours: Contour[] | null; warnings: ImportWarning[] } {
  const pairs = answer === 'keep' ? [] : findPairs(nested);
  if (pairs.length === 0) return { contours: null, warnings: [] };
  const widest = highest(pairs, ({ gap }) => gap).gap;
  const merges = answer === 'merge' || widest <= HAIR;
  const subject = say`Drawn as two lines ${roughLength(widest)} apart: ${counted(pairs.length, 'shape')}.`;
  const outcome = merges ? 'Each is taken as one line, down the middle.' : 'Each is taken as a part that thin.';
  const warning = (answer ? note : problem)(
    'doubled',
    say`${subject} ${outcome}`,
    null,
    ...(answer ? [KEEP] : [MERGE, KEEP]),
  );
  const warnings = [
    atPlaces(
      warning,
      pairs.map(({ outer }) => outer.contour.stroke.vertices[0]),
    ),
  ];
  if (!merges) return { contours: null, warnings };

  const replaced = new Map<Nested, Contour[]>();
  for (const pair of pairs) replaced.set(pair.outer, [middleLine(pair)]).set(pair.inner, []);
  return { contours: nested.flatMap((item) => replaced.get(item) ?? item.contour), warnings };
}

/** Only those that would be hairline parts. A close pair in sound material is a hole with an island. */
function findPairs(nested: Nested[]): Pair[] {
  return nested.flatMap((outer) => {
    const [inner] = outer.children;
    if (outer.depth % 2 === 1 || outer.children.length !== 1) return [];
    if (!boxHolds(growBox(inner.contour.box, MITRE * WIDEST_STROKE), outer.contour.box)) return [];
    const gap =
      (2 * (outer.contour.area - inner.contour.area)) /
      (pathLength(outer.contour.stroke) + pathLength(inner.contour.stroke));
    if (gap > WIDEST_STROKE || inner.contour.size < LEAST_GAPS_ACROSS * gap) return [];
    const follows = outer.contour.pieces.every((piece) => inner.contour.nearestPoint(pointAt(piece, 0.5), MITRE * gap));
    return follows ? { outer, inner, gap } : [];
  });
}

/** Moves the corners of the simpler line half way to the other. */
function middleLine({ outer, inner, gap }: Pair): Contour {
  const [simple, other] = [inner.contour, outer.contour].sort(
    (a, b) => a.stroke.vertices.length - b.stroke.vertices.length,
  );
  const corners = new BoxIndex(other.stroke.vertices, boxAt);
  const sameCorners = simple.stroke.vertices.length === other.stroke.vertices.length;
  const facing = (vertex: Point): Point => {
    const near = sameCorners ? corners.near(boxAt(vertex), MITRE * gap) : [];
    if (near.length > 0) return highest(near, (corner) => -distance(corner, vertex));
    return other.nearestPoint(vertex, MITRE * gap) ?? vertex;
  };
  const vertices = simple.stroke.vertices.map((vertex) => {
    const { x, y } = facing(vertex);
    return { x: (vertex.x + x) / 2, y: (vertex.y + y) / 2, bulge: vertex.bulge };
  });
  const middle = new Contour({ ...simple.stroke, vertices });
  return middle.knots(1).length === 0 && middle.area > inner.contour.area ? middle : outer.contour;
}
