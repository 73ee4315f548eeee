import { highest } from '../../collections';
import { boxAt } from '../../geometry/box';
import { direction, distance, type Point } from '../../geometry/point';
import { cosSin } from '../../geometry/pose';
import { distanceToSpan, pointAt } from '../../geometry/span';
import type { PartGeometry, Stroke, TextMark } from '../../job/part';
import { BoxIndex } from '../box-index';
import { isCircle, type Piece, pieceBox, piecesOf } from '../outlines/piece';
import { SAME_PART } from '../tolerance';
import { momentsOf } from './moments';

/** A point that turns with the part, as seen from its centre. */
interface Landmark {
  reach: number;
  degrees: number;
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
    const map = (point: Point): Point => {
      const x = point.x - this.centre.x;
      const y = point.y - this.centre.y;
      return { x: centre.x + cos * x - sin * y, y: centre.y + sin * x + cos * y };
    };
    const hasTwin = (text: TextMark): boolean =>
      geometry.texts.some((other) => other.text === text.text && distance(map(text), other) <= 10 * SAME_PART);
    return (
      this.pieces.every((own, role) => own.every((piece) => liesOn(piece, map, indexes[role]))) &&
      this.geometry.texts.every(hasTwin)
    );
  }
}

function liesOn(piece: Piece, map: (point: Point) => Point, index: BoxIndex<Piece>): boolean {
  const { layer, color } = piece.style;
  const step = piece.arc ? 0.25 : 0.5;
  for (let fraction = 0; fraction < 1; fraction += step) {
    const point = map(pointAt(piece, fraction));
    const matches = (other: Piece): boolean =>
      other.style.layer === layer && other.style.color === color && distanceToSpan(point, other) <= SAME_PART;
    if (!index.near(boxAt(point), SAME_PART).some(matches)) return false;
  }
  return true;
}
