import { type Box, boxAt, boxHolds } from '../../geometry/box';
import { pathArea, pathBox, pathLength } from '../../geometry/path';
import { distance, type Point } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { indexContour, liesDeep, type Run } from '../../geometry/contour';
import { pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { JOIN, SAME_POINT } from '../tolerance';
import { cutPiece, isCircle, isPlainCorner, meetings, type Piece, pieceBox, piecesOf } from './piece';

export type Side = 'inside' | 'outside' | 'on';

function indexPieces(pieces: readonly Piece[]): BoxIndex<number> {
  return new BoxIndex(
    pieces.map((_, i) => i),
    (i) => pieceBox(pieces[i]),
  );
}

/** A closed stroke, with the questions that are asked of it. */
export class Contour {
  readonly area: number;
  readonly box: Box;
  private builtPieces?: Piece[];
  private builtIndex?: BoxIndex<number>;
  private root?: Run;

  constructor(readonly stroke: Stroke) {
    this.area = Math.abs(pathArea(stroke));
    this.box = pathBox(stroke);
  }

  get pieces(): readonly Piece[] {
    return (this.builtPieces ??= piecesOf(this.stroke));
  }

  private get index(): BoxIndex<number> {
    return (this.builtIndex ??= indexPieces(this.pieces));
  }

  /** Too thin to be told from a line. */
  get isSliver(): boolean {
    return this.area < Math.max(JOIN ** 2, (pathLength(this.stroke) * JOIN) / 4);
  }

  /** A point within `band` of the line is on it. */
  side(point: Point, band: number): Side {
    this.root ??= indexContour(this.stroke).root;
    if (boxHolds(this.box, boxAt(point)) && liesDeep(this.root, point, 'inside', band)) return 'inside';
    return liesDeep(this.root, point, 'outside', band) ? 'outside' : 'on';
  }

  meetingsWith(piece: Piece): Point[] {
    return this.index.near(pieceBox(piece), SAME_POINT).flatMap((i) => meetings(piece, this.pieces[i]));
  }

  comesNear(box: Box): boolean {
    return this.index.near(box, SAME_POINT).length > 0;
  }

  /** The pieces cut where they meet this contour, each with the side that it lies on. */
  divide(pieces: readonly Piece[]): { piece: Piece; side: Side }[] {
    const cut = pieces.flatMap((piece) => cutPiece(piece, this.meetingsWith(piece)));
    return cut.map((piece) => ({ piece, side: this.side(pointAt(piece, 0.5), JOIN) }));
  }

  /** Where it crosses, touches or doubles back on itself. Stops looking at `most`. */
  knots(most: number): Point[] {
    const found: Point[] = [];
    if (isCircle(this.stroke)) return found;
    // Most contours are asked nothing else, so these are not kept.
    const pieces = piecesOf(this.stroke);
    const index = indexPieces(pieces);
    for (let i = 0; i < pieces.length; i++) {
      const piece = pieces[i];
      for (const j of index.near(pieceBox(piece), SAME_POINT)) {
        const other = pieces[j];
        if (j <= i || isPlainCorner(piece, other) || isPlainCorner(other, piece)) continue;
        const joints = [piece.to, piece.from].filter((end, k) => end === (k === 0 ? other.from : other.to));
        for (const point of meetings(piece, other))
          if (joints.every((joint) => distance(joint, point) > 5 * SAME_POINT)) found.push(point);
      }
      if (found.length >= most) break;
    }
    return found;
  }
}
