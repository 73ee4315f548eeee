import { circlePath } from '../../geometry/path';
import { distance } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { distanceToSpan, pointAt } from '../../geometry/span';
import { sumOf } from '../../collections';
import { SAME_POINT } from '../tolerance';
import { createPiece, type Piece, strokeOf } from './piece';

const SPECK = 2 * SAME_POINT;
const DRIFT = SAME_POINT / 10;

/** The same line without specks, and with each straight run or arc in one span. Null if nothing is left. */
export function tidyStroke(pieces: readonly Piece[], closed: boolean): Stroke | null {
  const kept: Piece[] = [];
  for (const drawn of pieces) {
    const last = kept.at(-1);
    const start = last?.to ?? pieces[0].from;
    if (distance(start, drawn.to) < SPECK) continue;
    const piece = start === drawn.from ? drawn : createPiece(start, drawn.to, drawn.bulge, drawn.style);
    const merged = last && merge(last, piece);
    if (merged) kept[kept.length - 1] = merged;
    else kept.push(piece);
  }
  if (kept.length < (closed ? 2 : 1)) return null;
  const wrapped = closed && kept.length > 2 && merge(kept[kept.length - 1], kept[0]);
  const stroke = strokeOf(wrapped ? [wrapped, ...kept.slice(1, -1)] : kept, closed);
  const { arc } = kept[0];
  if (!closed || !arc) return stroke;
  const concentric = kept.every((piece) => piece.arc && distance(piece.arc.centre, arc.centre) < SAME_POINT);
  const round = concentric && Math.abs(sumOf(kept, (piece) => piece.arc?.sweep ?? 0)) > Math.PI;
  return round ? { ...stroke, ...circlePath(arc.centre, arc.radius) } : stroke;
}

function merge(a: Piece, b: Piece): Piece | null {
  if (Math.sign(a.bulge) !== Math.sign(b.bulge)) return null;
  const bulge = Math.tan(Math.atan(a.bulge) + Math.atan(b.bulge));
  if (Math.abs(bulge) > 1 + 1e-6) return null;
  const merged = createPiece(a.from, b.to, bulge, a.style);
  const follows = distanceToSpan(a.to, merged) < DRIFT;
  return follows && [a, b].every((piece) => distanceToSpan(pointAt(piece, 0.5), merged) < DRIFT) ? merged : null;
}
