// Makes simple contours of a closed line that touches or retraces itself, where its meaning is beyond doubt.
import { pathLength } from '../../geometry/path';
import type { Point } from '../../geometry/point';
import { pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { sumOf } from '../../collections';
import { JOIN } from '../tolerance';
import { Contour } from './contour';
import { traceWeb } from './faces';
import { cutPiece, type Piece, pieceLength } from './piece';
import { tidyStroke } from './tidy';
import { weldThoroughly } from './weld';

interface Untangled {
  contours: Contour[];
  /** Spikes and lines that were drawn there and back. */
  rest: Piece[];
}

interface Knotted {
  contour: Contour;
  knot: Point;
}

const MOST_KNOTS = 5000;
/** Square millimetres. A smaller curl at a corner is a slip of the pen. */
const CURL = 0.05;

export function contourOf(loop: readonly Piece[]): Contour[] {
  const stroke = tidyStroke(loop, true);
  return stroke ? [new Contour(stroke)] : [];
}

/** The outer edges of whatever the contours enclose between them. */
export function outlinesOf(contours: Contour[]): Untangled {
  const index = new BoxIndex(contours, ({ box }) => box);
  const pieces = contours.flatMap((contour) => {
    const others = index.near(contour.box, JOIN);
    return contour.pieces.flatMap((piece) =>
      cutPiece(
        piece,
        others.flatMap((other) => other.meetingsWith(piece)),
      ),
    );
  });
  const { loops, rest } = traceWeb(weldThoroughly(pieces, []), 'mark');
  return { contours: loops.flatMap(contourOf).filter(({ isSliver, area }) => !isSliver && area > CURL), rest };
}

export function untangle(contour: Contour): Untangled | Knotted {
  const knots = contour.knots(MOST_KNOTS);
  if (knots.length === 0 && !contour.isSliver) return { contours: [contour], rest: [] };
  if (knots.length >= MOST_KNOTS) return { contour, knot: knots[0] };
  const simple = outlinesOf([contour]);
  if (knots.length === 0) return simple;

  // Lobes that wind against each other cancel in the drawn area, and overlaps count twice.
  const slack = CURL * knots.length + (JOIN * pathLength(contour.stroke)) / 10;
  const enclosed = netArea(simple.contours);
  const inner = sumOf(simple.rest, (piece) => (piece.copies === 1 ? pieceLength(piece) : 0));
  const laps = simple.contours.length === 1 && simple.rest.length === 0 ? Math.round(contour.area / enclosed) : 1;
  const agrees = Math.abs(enclosed * Math.max(1, laps) - contour.area) <= slack && inner < 20 * JOIN * knots.length;
  return agrees ? simple : { contour, knot: knots[0] };
}

/** Contours inside another are its holes. */
function netArea(contours: Contour[]): number {
  const index = new BoxIndex(contours, ({ box }) => box);
  return sumOf(contours, (contour) => {
    const point = pointAt(contour.pieces[0], 0.5);
    const holders = index.near(contour.box, 0).filter((other) => other.area > contour.area);
    return holders.some((other) => other.side(point, 0) === 'inside') ? -contour.area : contour.area;
  });
}
