// Gathers parts that are moved or turned copies of each other, holes, marks, layers and texts included.
import { boxAt } from '../../geometry/box';
import { distance, type Point } from '../../geometry/point';
import { poseMapper } from '../../geometry/pose';
import type { PartGeometry, Stroke, TextMark } from '../../job/part';
import { distanceToSpan, pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { groupBy, highest } from '../../collections';
import type { DrawnPart } from '../drawing';
import { isCircle, type Piece, pieceBox, piecesOf } from '../outlines/piece';
import { SAME_PART } from '../tolerance';
import { type Moments, momentsOf } from './moments';

interface Profile extends Moments {
  geometry: PartGeometry;
  order: number;
  /** Built once it is compared against. */
  indexes?: BoxIndex<Piece>[];
}

/** A part is measured against no more than this many kinds with the same length of line, and laid over still fewer. */
const MOST_RIVALS = 500;
const MOST_OVERLAYS = 12;

/** Rows in the order of their first copies. Parts with different names are never copies. */
export function gatherCopies(parts: { name: string; geometry: PartGeometry }[]): DrawnPart[] {
  const kindOf = ({ geometry: { holes, marks, texts }, order }: Profile): string =>
    JSON.stringify([parts[order].name, holes.length, marks.length, texts.map(({ text }) => text).sort()]);
  const rows: Profile[][] = [];
  for (const alike of groupBy(
    parts.map(({ geometry }, order) => ({ geometry, order, ...momentsOf(strokesOf(geometry).flat()) })),
    kindOf,
  ).values()) {
    const rivals: Profile[][] = [];
    for (const profile of alike.sort((a, b) => a.length - b.length)) {
      const slack = 4 * SAME_PART + 1e-4 * profile.length;
      while (rivals.length > MOST_RIVALS || profile.length - rivals[0]?.[0].length > slack) rivals.shift();
      const likely = rivals
        .filter((row) => Math.abs(row[0].spread - profile.spread) <= SAME_PART / 2)
        .slice(-MOST_OVERLAYS);
      const row = likely.findLast(([first]) => isCopy(profile, first));
      if (row) row.push(profile);
      else rivals.push(rows[rows.push([profile]) - 1]);
    }
  }
  for (const row of rows) row.sort((a, b) => a.order - b.order);
  return rows
    .sort(([a], [b]) => a.order - b.order)
    .map(([{ geometry, order }, ...others]) => {
      return {
        name: parts[order].name,
        quantity: others.length + 1,
        geometry,
        copies: others.map((copy) => copy.geometry),
      };
    });
}

function strokesOf({ holes, marks, outline }: PartGeometry): Stroke[][] {
  return [holes, marks, [outline]];
}

/** Holes, marks and outline, in the order in which they most often differ. */
function piecesByRole({ geometry }: Profile): Piece[][] {
  return strokesOf(geometry).map((strokes) => strokes.flatMap(piecesOf));
}

/** Points that turn with the part: corners, the centres of circles, and texts. */
function landmarks(geometry: PartGeometry): Point[] {
  const points = strokesOf(geometry)
    .flat()
    .flatMap((stroke): Point[] => (isCircle(stroke) ? [momentsOf([stroke]).centre] : stroke.vertices));
  return points.concat(geometry.texts);
}

function isCopy(copy: Profile, original: Profile): boolean {
  const pieces = piecesByRole(copy);
  const indexes = (original.indexes ??= piecesByRole(original).map((own) => new BoxIndex(own, pieceBox)));
  // Everything of the copy must lie on the original. Equal lengths make that mutual.
  const coincides = (rotation: number): boolean => {
    const turn = poseMapper({ x: original.centre.x, y: original.centre.y, rotation, mirrored: false });
    const map = ({ x, y }: Point): Point => turn({ x: x - copy.centre.x, y: y - copy.centre.y });
    const hasTwin = (text: TextMark): boolean =>
      original.geometry.texts.some((other) => other.text === text.text && distance(map(text), other) <= 10 * SAME_PART);
    return (
      pieces.every((own, role) => own.every((piece) => liesOn(piece, map, indexes[role]))) &&
      copy.geometry.texts.every(hasTwin)
    );
  };
  if ([0, 90, 180, 270].some(coincides)) return true;

  const bearing = ({ x, y }: Point, centre: Point): number => (Math.atan2(y - centre.y, x - centre.x) * 180) / Math.PI;
  const farthest = highest(landmarks(copy.geometry), (point) => distance(point, copy.centre));
  const reach = distance(farthest, copy.centre);
  return landmarks(original.geometry)
    .filter((point) => Math.abs(distance(point, original.centre) - reach) <= SAME_PART)
    .some((point) => coincides(bearing(point, original.centre) - bearing(farthest, copy.centre)));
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
