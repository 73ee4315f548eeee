import type { Box } from '../../geometry/box';
import { pathArea, pathBox, pathLength } from '../../geometry/path';
import { distance, type Point } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { indexContour, liesDeep, type Run } from '../../job/verify/contour';
import { pointAt } from '../../job/verify/span';
import { boxAt, boxHolds, BoxIndex } from '../box-index';
import { JOIN, SAME_POINT } from '../tolerance';
import { cutPiece, meetings, type Piece, pieceBox, piecesOf } from './piece';

export type Side = 'inside' | 'outside' | 'on';

/** A closed stroke, with the questions that are asked of it. */
export class Contour {
  readonly area: number;
  readonly box: Box;
  private builtIndex?: BoxIndex<Piece>;
  private root?: Run;

  constructor(readonly stroke: Stroke) {
    this.area = Math.abs(pathArea(stroke));
    this.box = pathBox(stroke);
  }

  private get index(): BoxIndex<Piece> {
    return (this.builtIndex ??= new BoxIndex(piecesOf(this.stroke), pieceBox));
  }

  get pieces(): readonly Piece[] {
    return this.index.items;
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
    return this.index.near(pieceBox(piece), SAME_POINT).flatMap((own) => meetings(piece, own));
  }

  /** The pieces cut where they meet this contour, each with the side that it lies on. */
  divide(pieces: readonly Piece[]): { piece: Piece; side: Side }[] {
    const cut = pieces.flatMap((piece) => cutPiece(piece, this.meetingsWith(piece)));
    return cut.map((piece) => ({ piece, side: this.side(pointAt(piece, 0.5), JOIN) }));
  }

  /** Where it crosses, touches or doubles back on itself. Stops looking at `most`. */
  knots(most: number): Point[] {
    const found: Point[] = [];
    const passed = new Set<Piece>();
    for (const piece of this.pieces) {
      passed.add(piece);
      for (const other of this.index.near(pieceBox(piece), SAME_POINT)) {
        if (passed.has(other)) continue;
        const joints = [piece.to, piece.from].filter((end, i) => end === (i === 0 ? other.from : other.to));
        for (const point of meetings(piece, other))
          if (joints.every((joint) => distance(joint, point) > 5 * SAME_POINT)) found.push(point);
      }
      if (found.length >= most) break;
    }
    return found;
  }
}
