// Gathers parts that are moved or turned copies of each other, holes, marks, layers and texts included.
import { pathLength } from '../../geometry/path';
import { distance, type Point } from '../../geometry/point';
import { poseMapper } from '../../geometry/pose';
import type { PartGeometry, Stroke } from '../../job/part';
import { distanceToSpan, pointAt } from '../../job/verify/span';
import { boxAt, BoxIndex } from '../box-index';
import { groupBy, highest, sumOf } from '../collections';
import type { DrawnPart } from '../drawing';
import { type Piece, pieceBox, pieceLength, piecesOf } from '../outlines/piece';
import { SAME_PART } from '../tolerance';

interface Profile {
  geometry: PartGeometry;
  order: number;
  length: number;
  centre: Point;
  /** Holes, marks and outline, in the order in which they most often differ. */
  pieces?: Piece[][];
  indexes?: BoxIndex<Piece>[];
}

/** Among parts of the same length of line, a part is compared with no more than this many kinds. */
const MOST_RIVALS = 40;

/** Rows in the order of their first copies. Parts with different names are never copies. */
export function gatherCopies(parts: { name: string; geometry: PartGeometry }[]): DrawnPart[] {
  const kindOf = ({ geometry: { holes, marks, texts }, order }: Profile): string =>
    JSON.stringify([parts[order].name, holes.length, marks.length, texts.map(({ text }) => text).sort()]);
  const rows: Profile[][] = [];
  for (const alike of groupBy(
    parts.map(({ geometry }, order) => profileOf(geometry, order)),
    kindOf,
  ).values()) {
    let rivals: Profile[][] = [];
    for (const profile of alike.sort((a, b) => a.length - b.length)) {
      const slack = 4 * SAME_PART + 1e-4 * profile.length;
      rivals = rivals.filter(([first]) => profile.length - first.length <= slack).slice(-MOST_RIVALS);
      const row = rivals.findLast(([first]) => isCopy(profile, first));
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

function profileOf(geometry: PartGeometry, order: number): Profile {
  return { geometry, order, length: sumOf(strokesOf(geometry).flat(), pathLength), centre: centreOf(geometry.outline) };
}

function piecesByRole(profile: Profile): Piece[][] {
  return (profile.pieces ??= strokesOf(profile.geometry).map((strokes) => strokes.flatMap(piecesOf)));
}

/** The balance point of the line, which does not depend on how it is divided into spans. */
function centreOf(stroke: Stroke): Point {
  const [origin] = stroke.vertices;
  const sum = { x: 0, y: 0, length: 0 };
  for (const piece of piecesOf(stroke)) {
    const [middle, length] = [pointAt(piece, 0.5), pieceLength(piece)];
    const { centre = middle, sweep = 0 } = piece.arc ?? {};
    const inwards = sweep && 1 - Math.sin(sweep / 2) / (sweep / 2);
    sum.x += length * (middle.x + (centre.x - middle.x) * inwards - origin.x);
    sum.y += length * (middle.y + (centre.y - middle.y) * inwards - origin.y);
    sum.length += length;
  }
  return { x: origin.x + sum.x / sum.length, y: origin.y + sum.y / sum.length };
}

/** Points that turn with the part: corners, the centres of circles, and texts. */
function landmarks(geometry: PartGeometry): Point[] {
  const isCircle = ({ vertices, closed }: Stroke): boolean =>
    closed && vertices.length === 2 && vertices.every(({ bulge }) => Math.abs(bulge) === 1);
  const points = strokesOf(geometry)
    .flat()
    .flatMap((stroke): Point[] => (isCircle(stroke) ? [centreOf(stroke)] : stroke.vertices));
  return points.concat(geometry.texts);
}

function isCopy(copy: Profile, original: Profile): boolean {
  if ([0, 90, 180, 270].some((rotation) => coincides(copy, original, rotation))) return true;
  const bearing = ({ x, y }: Point, centre: Point): number => (Math.atan2(y - centre.y, x - centre.x) * 180) / Math.PI;
  const farthest = highest(landmarks(copy.geometry), (point) => distance(point, copy.centre));
  const reach = distance(farthest, copy.centre);
  return landmarks(original.geometry)
    .filter((point) => Math.abs(distance(point, original.centre) - reach) <= SAME_PART)
    .some((point) => coincides(copy, original, bearing(point, original.centre) - bearing(farthest, copy.centre)));
}

/** Whether all of the copy, turned about its centre, lies on the original. Equal lengths make that mutual. */
function coincides(copy: Profile, original: Profile, rotation: number): boolean {
  const turn = poseMapper({ ...original.centre, rotation, mirrored: false });
  const map = ({ x, y }: Point): Point => turn({ x: x - copy.centre.x, y: y - copy.centre.y });
  const indexes = (original.indexes ??= piecesByRole(original).map((pieces) => new BoxIndex(pieces, pieceBox)));
  const liesOn = (piece: Piece, fraction: number, index: BoxIndex<Piece>): boolean => {
    const point = map(pointAt(piece, fraction));
    const sameStyle = ({ style }: Piece): boolean =>
      style.layer === piece.style.layer && style.color === piece.style.color;
    return index
      .near(boxAt(point), SAME_PART)
      .some((other) => sameStyle(other) && distanceToSpan(point, other) <= SAME_PART);
  };
  return (
    piecesByRole(copy).every((pieces, role) =>
      pieces.every((piece) =>
        (piece.arc ? [0, 0.25, 0.5, 0.75] : [0, 0.5]).every((at) => liesOn(piece, at, indexes[role])),
      ),
    ) &&
    copy.geometry.texts.every((text) =>
      original.geometry.texts.some((other) => other.text === text.text && distance(map(text), other) <= 10 * SAME_PART),
    )
  );
}
