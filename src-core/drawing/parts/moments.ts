import type { Point } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { pointAt } from '../../geometry/span';
import { pieceLength, piecesOf } from '../outlines/piece';

/** Measures of a set of lines that depend neither on how it is turned nor on how it is divided into spans. */
export interface Moments {
  length: number;
  /** The balance point. */
  centre: Point;
  /** The root mean square distance from the centre. */
  spread: number;
}

export function momentsOf(strokes: Stroke[]): Moments {
  const [origin] = strokes[0].vertices;
  let [length, sumX, sumY, sumSquares] = [0, 0, 0, 0];
  for (const stroke of strokes) {
    for (const piece of piecesOf(stroke)) {
      const { arc } = piece;
      const own = pieceLength(piece);
      const middle = pointAt(piece, 0.5);
      const inwards = arc ? 1 - Math.sin(arc.sweep / 2) / (arc.sweep / 2) : 0;
      const x = middle.x - origin.x + (arc ? (arc.centre.x - middle.x) * inwards : 0);
      const y = middle.y - origin.y + (arc ? (arc.centre.y - middle.y) * inwards : 0);
      const variance = arc && inwards > 1e-6 ? arc.radius ** 2 * inwards * (2 - inwards) : own ** 2 / 12;
      length += own;
      sumX += own * x;
      sumY += own * y;
      sumSquares += own * (x * x + y * y + variance);
    }
  }
  const [x, y] = [sumX / length, sumY / length];
  return {
    length,
    centre: { x: origin.x + x, y: origin.y + y },
    spread: Math.sqrt(sumSquares / length - x * x - y * y),
  };
}
