import { boxAt } from '../../geometry/box';
import type { Point } from '../../geometry/point';
import { distanceToSpan } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { tangled } from '../limits';
import { JOIN } from '../tolerance';
import { cutPiece, type Piece, pieceBox } from './piece';
import { Web } from './web';

const FREE_CUTS = 200_000;

/**
 * Welds at the joining tolerance, and also joins an end to the middle of a piece that it touches. That makes
 * T-junctions, and cuts lines that partly overlap into stretches that repeat exactly.
 */
export function weldThoroughly(pieces: readonly Piece[], fixed: readonly Point[]): Piece[] {
  const web = new Web(pieces, JOIN, fixed);
  const nodes = new BoxIndex(web.nodes(1), boxAt);
  const cuts: Point[] = [];
  const cut = web.pieces.flatMap((piece) => {
    const touches = (node: Point): boolean =>
      node !== piece.from && node !== piece.to && distanceToSpan(node, piece) <= JOIN;
    const parts = cutPiece(piece, nodes.near(pieceBox(piece), JOIN).filter(touches));
    for (let i = 1; i < parts.length; i++) cuts.push(parts[i].from);
    if (cuts.length > FREE_CUTS + 4 * pieces.length) throw tangled();
    return parts;
  });
  // A free end moves onto the piece that it touches, so that the piece stays true.
  return cuts.length === 0 ? web.pieces : new Web(cut, JOIN, web.nodes(2).concat(cuts)).pieces;
}
