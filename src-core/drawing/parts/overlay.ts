import { highest } from '../../collections';
import { boxAt } from '../../geometry/box';
import { direction, distance, type Point } from '../../geometry/point';
import { cosSin } from '../../geometry/pose';
import { distanceToSpan, pointAt } from '../../geometry/span';
import type { PartGeometry, Stroke } from '../../job/part';
import { BoxIndex } from '../box-index';
import { isCircle, type Piece, pieceBox, piecesOf } from '../outlines/piece';
import { SAME_PART } from '../tolerance';
import { momentsOf } from './moments';

/** A point that turns with the part, as seen from its centre. */
interface Landmark {
  reach: number;
  degrees: number;
}

/** From one centre to another, with a turn about it. */
interface Move {
  from: Point;
  to: Point;
  cos: number;
  sin: number;
}

const RIGHT_ANGLES = [0, 90, 180, 270];

/** A part made ready to be laid over others, centre on centre. Everything is built on first use. */
export class Overlay {
  private builtPieces?: Piece[][];
  private builtIndexes?: BoxIndex<Piece>[];
  private builtLandmarks?: Landmark[];

  constructor(
    private readonly geometry: PartGeometry,
    private readonly centre: Point,
  ) {}

  /** Whether everything of this part lies on the other at some angle. Equal lengths of line make that mutual. */
  isCopyOf(original: Overlay): boolean {
    if (RIGHT_ANGLES.some((degrees) => this.coincides(original, degrees))) return true;
    const farthest = highest(this.landmarks, ({ reach }) => reach);
    return original.landmarks.some(
      ({ reach, degrees }) =>
        Math.abs(reach - farthest.reach) <= SAME_PART && this.coincides(original, degrees - farthest.degrees),
    );
  }

  /** Holes, marks and outline, in the order in which they most often differ. */
  private get strokes(): Stroke[][] {
    return [this.geometry.holes, this.geometry.marks, [this.geometry.outline]];
  }

  private get pieces(): Piece[][] {
    return (this.builtPieces ??= this.strokes.map((own) =>
      own.length === 1 ? piecesOf(own[0]) : own.flatMap(piecesOf),
    ));
  }

  private get indexes(): BoxIndex<Piece>[] {
    return (this.builtIndexes ??= this.pieces.map((own) => new BoxIndex(own, pieceBox)));
  }

  /** Corners, the centres of circles, and texts. */
  private get landmarks(): Landmark[] {
    if (this.builtLandmarks) return this.builtLandmarks;
    const { centre } = this;
    const points: Point[] = [];
    for (const stroke of this.strokes.flat())
      for (const point of isCircle(stroke) ? [momentsOf([stroke]).centre] : stroke.vertices) points.push(point);
    return (this.builtLandmarks = points
      .concat(this.geometry.texts)
      .map((point) => ({ reach: distance(point, centre), degrees: (direction(centre, point) * 180) / Math.PI })));
  }

  private coincides({ centre, indexes, geometry }: Overlay, degrees: number): boolean {
    const [cos, sin] = cosSin(degrees);
    const move = { from: this.centre, to: centre, cos, sin };
    const { pieces } = this;
    for (let role = 0; role < pieces.length; role++)
      for (const piece of pieces[role]) if (!liesOn(piece, move, indexes[role])) return false;
    return this.geometry.texts.every((text) =>
      geometry.texts.some((other) => other.text === text.text && distance(moved(text, move), other) <= 10 * SAME_PART),
    );
  }
}

function moved({ x, y }: Point, { from, to, cos, sin }: Move): Point {
  return { x: to.x + cos * (x - from.x) - sin * (y - from.y), y: to.y + sin * (x - from.x) + cos * (y - from.y) };
}

function liesOn(piece: Piece, move: Move, index: BoxIndex<Piece>): boolean {
  const { layer, color, rgb } = piece.style;
  const step = piece.arc ? 0.25 : 0.5;
  for (let fraction = 0; fraction < 1; fraction += step) {
    const point = moved(pointAt(piece, fraction), move);
    const matched = index
      .near(boxAt(point), SAME_PART)
      .some(
        (other) =>
          other.style.layer === layer &&
          other.style.color === color &&
          other.style.rgb === rgb &&
          distanceToSpan(point, other) <= SAME_PART,
      );
    if (!matched) return false;
  }
  return true;
}
