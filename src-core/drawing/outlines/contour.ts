import { highest } from '../../collections';
import { type Box, boxAt, boxCentre, boxHeight, boxHolds, boxWidth } from '../../geometry/box';
import { pathArea, pathBox, pathLength } from '../../geometry/path';
import { distance, type Point } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { indexContour, liesDeep, type Run } from '../../geometry/contour';
import { pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { JOIN, SAME_POINT } from '../tolerance';
import {
  cutPiece,
  isCircle,
  isPlainCorner,
  isRuled,
  meetings,
  nearestOnPiece,
  type Piece,
  pieceBox,
  piecesOf,
} from './piece';

export type Side = 'inside' | 'outside' | 'on';

/** As a share of the radius. A polygon of twelve sides is within it. */
const ROUNDNESS = 0.04;

export function boxSize(box: Box): number {
  return Math.max(boxWidth(box), boxHeight(box));
}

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

  /** Level and upright. */
  get isRectangle(): boolean {
    return this.area > 0.999 * boxWidth(this.box) * boxHeight(this.box) && this.pieces.every(isRuled);
  }

  /** A circle, or a polygon that stands for one. */
  get isRound(): boolean {
    if (isCircle(this.stroke)) return true;
    const [centre, radius] = [boxCentre(this.box), (boxWidth(this.box) + boxHeight(this.box)) / 4];
    const onCircle = (point: Point): boolean => Math.abs(distance(point, centre) - radius) < ROUNDNESS * radius;
    return this.pieces.every((piece) => onCircle(piece.from) && onCircle(pointAt(piece, 0.5)));
  }

  /** The longer side of its box. */
  get size(): number {
    return boxSize(this.box);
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

  /** The nearest point of its line, if there is one within `reach`. */
  nearestPoint(point: Point, reach: number): Point | null {
    const feet = this.index.near(boxAt(point), reach).map((i) => nearestOnPiece(this.pieces[i], point));
    const nearest = feet.length > 0 ? highest(feet, (foot) => -distance(foot, point)) : null;
    return nearest && distance(nearest, point) <= reach ? nearest : null;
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
