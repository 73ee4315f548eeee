// One line or arc of a stroke, and the ways to take strokes apart and put them together.
import { arcOfBulge } from '../../geometry/arc';
import type { Box } from '../../geometry/box';
import { forEachSpan, pathBox } from '../../geometry/path';
import { distance, type Point, turn } from '../../geometry/point';
import type { Stroke, Styled } from '../../job/part';
import { arcFraction, crossings, distanceToSpan, pointAt, type Span } from '../../geometry/span';
import { highest } from '../../collections';
import { JOIN, SAME_POINT } from '../tolerance';

export interface Piece extends Span {
  bulge: number;
  style: Styled;
  /** How many times it was drawn. */
  copies: number;
}

/** Millimetres. An arc that bows less is a line. */
const FLAT = 1e-5;
const TOUCH = SAME_POINT / 10;

export function createPiece(from: Point, to: Point, bulge: number, style: Styled, copies = 1): Piece {
  const curved = bulge !== 0 && (Math.abs(bulge) * distance(from, to)) / 2 > FLAT;
  return { from, to, arc: curved ? arcOfBulge(from, to, bulge) : null, bulge: curved ? bulge : 0, style, copies };
}

/** No piece is more than a half circle, so moving an end never moves the rest by more. */
export function piecesOf(stroke: Stroke): Piece[] {
  const [first, second] = stroke.vertices;
  if (isStraightLine(stroke)) return [createPiece(first, second, 0, stroke)];
  const pieces: Piece[] = [];
  forEachSpan(stroke, (from, to) => {
    const piece = createPiece(from, to, from.bulge, stroke);
    if (Math.abs(piece.bulge) > 1 + 1e-6) pieces.push(...cutPiece(piece, [pointAt(piece, 0.5)]));
    else pieces.push(piece);
  });
  return pieces;
}

export function isCircle({ vertices, closed }: Stroke): boolean {
  return (
    closed && vertices.length === 2 && Math.abs(vertices[0].bulge) === 1 && vertices[1].bulge === vertices[0].bulge
  );
}

/** Joins pieces that follow on. The stroke takes the style of the longest. */
export function strokeOf(pieces: readonly Piece[], closed: boolean): Stroke {
  const { layer, color, rgb, lineType } = highest(pieces, pieceLength).style;
  const vertices = pieces.map(({ from, bulge }) => ({ x: from.x, y: from.y, bulge }));
  const { x, y } = pieces[pieces.length - 1].to;
  if (!closed) vertices.push({ x, y, bulge: 0 });
  const stroke: Stroke = { vertices, closed, layer, color };
  if (rgb !== undefined) stroke.rgb = rgb;
  if (lineType) stroke.lineType = lineType;
  return stroke;
}

export function reversePiece({ from, to, bulge, style, copies }: Piece): Piece {
  return createPiece(to, from, -bulge, style, copies);
}

export function pieceLength({ from, to, arc }: Piece): number {
  return arc ? arc.radius * Math.abs(arc.sweep) : distance(from, to);
}

export function pieceBox({ from, to, bulge }: Piece): Box {
  if (bulge === 0) {
    return {
      minX: Math.min(from.x, to.x),
      minY: Math.min(from.y, to.y),
      maxX: Math.max(from.x, to.x),
      maxY: Math.max(from.y, to.y),
    };
  }
  return pathBox({ vertices: [from, to].map(({ x, y }) => ({ x, y, bulge })), closed: false });
}

/** How far along the piece a point on or beside it lies. Outside 0 to 1 when it is past an end. */
function fractionAlong({ from, to, arc }: Piece, { x, y }: Point): number {
  if (arc) return arcFraction(arc, Math.atan2(y - arc.centre.y, x - arc.centre.x));
  return ((x - from.x) * (to.x - from.x) + (y - from.y) * (to.y - from.y)) / distance(from, to) ** 2;
}

export function nearestOnPiece(piece: Piece, point: Point): Point {
  const fraction = fractionAlong(piece, point);
  if (fraction >= 0 && fraction <= 1) return pointAt(piece, fraction);
  return distance(point, piece.from) < distance(point, piece.to) ? piece.from : piece.to;
}

/** A level or upright line. */
export function isRuled({ from, to, arc }: Piece): boolean {
  return !arc && Math.min(Math.abs(from.x - to.x), Math.abs(from.y - to.y)) < JOIN;
}

export function endsOf({ vertices }: Stroke): [Point, Point] {
  return [vertices[0], vertices[vertices.length - 1]];
}

export function middleOf(stroke: Stroke): Point {
  const pieces = piecesOf(stroke);
  return pointAt(pieces[pieces.length >> 1], 0.5);
}

export function isStraightLine({ vertices, closed }: Stroke): boolean {
  return !closed && vertices.length === 2 && vertices[0].bulge === 0;
}

export function distanceToStroke(point: Point, stroke: Stroke): number {
  return piecesOf(stroke).reduce((least, piece) => Math.min(least, distanceToSpan(point, piece)), Infinity);
}

/** Cuts the piece abreast of each point. */
export function cutPiece(piece: Piece, points: readonly Point[]): Piece[] {
  const least = TOUCH / pieceLength(piece);
  const fractions = points.map((point) => fractionAlong(piece, point)).filter((f) => f > least && f < 1 - least);
  if (fractions.length === 0) return [piece];
  const pieces: Piece[] = [];
  let [from, reached] = [piece.from, 0];
  for (const fraction of [...fractions.sort((a, b) => a - b), 1]) {
    if (fraction - reached <= least) continue;
    const to = fraction === 1 ? piece.to : pointAt(piece, fraction);
    const bulge = Math.tan(Math.atan(piece.bulge) * (fraction - reached));
    pieces.push(createPiece(from, to, bulge, piece.style, piece.copies));
    [from, reached] = [to, fraction];
  }
  return pieces;
}

/** Where two pieces cross or touch. A stretch that they share gives its ends. */
export function meetings(a: Piece, b: Piece): Point[] {
  if (!a.arc && !b.arc && (clearOf(a, b) || clearOf(b, a))) return [];
  const onA = [b.from, b.to].filter((end) => distanceToSpan(end, a) <= TOUCH);
  const onB = [a.from, a.to, ...crossings(a, b, 0).map((fraction) => pointAt(a, fraction))];
  return onA.concat(onB.filter((point) => distanceToSpan(point, b) <= TOUCH));
}

/** Whether a line lies wholly to one side of another's extension. */
function clearOf(a: Piece, b: Piece): boolean {
  const margin = TOUCH * distance(b.from, b.to);
  const start = turn(b.from, b.to, a.from);
  const end = turn(b.from, b.to, a.to);
  return Math.min(start, end) > margin || Math.max(start, end) < -margin;
}

/** Whether two lines that follow on meet at their joint and nowhere else. */
export function isPlainCorner(first: Piece, second: Piece): boolean {
  if (first.arc || second.arc || first.to !== second.from) return false;
  return distanceToSpan(first.from, second) > TOUCH && distanceToSpan(second.to, first) > TOUCH;
}
