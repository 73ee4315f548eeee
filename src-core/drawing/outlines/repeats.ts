// Finds what was drawn twice.
import { boxAt } from '../../geometry/box';
import type { Point } from '../../geometry/point';
import { distanceToSpan, pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { JOIN } from '../tolerance';
import type { Contour } from './contour';
import { type Piece, pieceBox } from './piece';

export function withoutRepeats(contours: Contour[]): Contour[] {
  const corner = ({ box }: Contour): Point => ({ x: box.minX, y: box.minY });
  const index = new BoxIndex(contours, (contour) => boxAt(corner(contour)));
  const settled = new Set<Contour>();
  return contours.filter((contour) => {
    if (settled.has(contour)) return false;
    settled.add(contour);
    for (const other of index.near(boxAt(corner(contour)), JOIN))
      if (!settled.has(other) && liesAlong(other, contour) && liesAlong(contour, other)) settled.add(other);
    return true;
  });
}

function liesAlong(a: Contour, b: Contour): boolean {
  if (Math.abs(a.box.maxX - b.box.maxX) > JOIN || Math.abs(a.box.maxY - b.box.maxY) > JOIN) return false;
  return a.pieces.every((piece) => [0, 0.5].every((fraction) => b.side(pointAt(piece, fraction), JOIN) === 'on'));
}

/** The pieces that do not merely repeat a stretch of some contour. */
export function offContours(pieces: Piece[], contours: Contour[]): Piece[] {
  if (pieces.length === 0) return pieces;
  const index = new BoxIndex(
    contours.flatMap((contour) => contour.pieces),
    pieceBox,
  );
  const covered = (point: Point): boolean =>
    index.near(boxAt(point), JOIN).some((piece) => distanceToSpan(point, piece) <= JOIN);
  return pieces.filter(
    (piece) => ![0.5, 0, 1, 0.2, 0.8, 0.37, 0.63].every((fraction) => covered(pointAt(piece, fraction))),
  );
}
