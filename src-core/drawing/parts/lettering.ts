// Finds writing that was exploded into strokes. The loops of its letters are no holes, and its gaps no faults.
import { clusters } from '../../collections';
import { type Box, boxHeight, boxHolds, boxWidth, mergeBoxes } from '../../geometry/box';
import { pathBox, pathLength } from '../../geometry/path';
import { distance } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { BoxIndex } from '../box-index';
import { boxSize, type Contour } from '../outlines/contour';
import { endsOf, isCircle, isStraightLine } from '../outlines/piece';
import { JOIN } from '../tolerance';

/** Millimetres. */
const TALLEST_LETTER = 40;
const FEWEST_STROKES = 3;
// In letter heights.
const SPACING = 1.2;
/** A closed letter may stand between two open ones. */
const WIDEST_SPACE = 2;
const OVERSHOOT = 0.15;
/** The ends of most strokes of a letter lie further apart than this share of their length. */
const WIDE_OPEN = 0.15;
/** A drawing with more short lines is hatching or a picture. */
const MOST_STROKES = 5000;

export class Lettering {
  /** Around each level or upright row of letters, with room for one more at either end. */
  private readonly rows: BoxIndex<Box>;
  private readonly strokes: BoxIndex<Stroke>;

  constructor(open: Stroke[]) {
    const small = open.length > MOST_STROKES ? [] : open.filter((stroke) => boxSize(pathBox(stroke)) <= TALLEST_LETTER);
    this.strokes = new BoxIndex(small, pathBox);
    const beside = (stroke: Stroke): Stroke[] => {
      const box = pathBox(stroke);
      return this.strokes.near(box, Math.min(WIDEST_SPACE * boxSize(box), TALLEST_LETTER));
    };
    this.rows = new BoxIndex(clusters(small, beside).flatMap(rowOf), (box) => box);
  }

  holds(box: Box): boolean {
    return this.rows.near(box, 0).some((row) => boxHolds(row, box));
  }

  /** Circles, slots and rectangles beside writing are holes, unless a stroke ends on them. */
  isLoopOfLetter(contour: Contour): boolean {
    const { box, stroke } = contour;
    if (!this.holds(box) || isCircle(stroke)) return false;
    const joined = this.strokes
      .near(box, JOIN)
      .some((line) => endsOf(line).some((end) => contour.side(end, JOIN) === 'on'));
    return joined || (stroke.vertices.length > 4 && !contour.isRound);
  }
}

function rowOf(strokes: Stroke[]): Box[] {
  const lengths = new Set(strokes.map((stroke) => Math.round(pathLength(stroke) / JOIN)));
  const wideOpen = strokes.filter((stroke) => distance(...endsOf(stroke)) > WIDE_OPEN * pathLength(stroke));
  if (lengths.size < FEWEST_STROKES || 2 * wideOpen.length <= strokes.length || strokes.every(isStraightLine))
    return [];
  const box = mergeBoxes(strokes.map(pathBox));
  const level = boxWidth(box) >= boxHeight(box);
  const height = level ? boxHeight(box) : boxWidth(box);
  if (height > TALLEST_LETTER) return [];
  const [x, y] = (level ? [SPACING, OVERSHOOT] : [OVERSHOOT, SPACING]).map((share) => share * height);
  return [{ minX: box.minX - x, minY: box.minY - y, maxX: box.maxX + x, maxY: box.maxY + y }];
}
