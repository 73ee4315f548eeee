// What the open lines on one part say about themselves.
import { groupBy } from '../../collections';
import { boxAt } from '../../geometry/box';
import { pathBox } from '../../geometry/path';
import { direction, distance, type Point } from '../../geometry/point';
import type { Stroke } from '../../job/part';
import { BoxIndex } from '../box-index';
import { distanceToStroke, endsOf } from '../outlines/piece';
import { JOIN } from '../tolerance';
import type { Draft } from './shapes';

const FEWEST_SLITS = 8;
const FEWEST_ROWS = 4;
// Millimetres.
/** Most slits of a hinge are longer, and the ticks of an engraved scale are not. */
const LONG_SLIT = 10;
const WIDEST_PITCH = 10;
/** Radians. */
const PARALLEL = 0.02;

/** Those that run from one edge of the part, or of a hole in it, to another. */
export function linesAcross(strokes: Stroke[], { outline, holes }: Draft): Stroke[] {
  const index = new BoxIndex(holes, pathBox);
  const onOutline = (end: Point): boolean => outline.side(end, JOIN) === 'on';
  const onHole = (end: Point): boolean =>
    index.near(boxAt(end), JOIN).some((hole) => distanceToStroke(end, hole) <= JOIN);
  return strokes.filter((stroke) => {
    const ends = endsOf(stroke);
    return !stroke.closed && ends.some(onOutline) && ends.every((end) => onOutline(end) || onHole(end));
  });
}

/** Whether all are parallel slits in close rows, in one direction or a few. */
export function isLivingHinge(strokes: Stroke[]): boolean {
  const heading = (stroke: Stroke): number => {
    const steps = Math.round(Math.PI / PARALLEL / 2) * 2;
    return ((Math.round((direction(...endsOf(stroke)) / Math.PI) * steps) % steps) + steps) % steps;
  };
  return [...groupBy(strokes, heading).values()].every((parallel) => {
    const long = parallel.filter((stroke) => distance(...endsOf(stroke)) >= LONG_SLIT);
    if (parallel.length < FEWEST_SLITS || 2 * long.length < parallel.length) return false;
    const angle = direction(...endsOf(long[0]));
    const offsets = parallel
      .map(({ vertices: [{ x, y }] }) => y * Math.cos(angle) - x * Math.sin(angle))
      .sort((a, b) => a - b);
    const pitches = offsets.slice(1).map((offset, i) => offset - offsets[i]);
    const rowsInStep = pitches.filter((pitch) => pitch > 4 * JOIN && pitch <= WIDEST_PITCH).length;
    // In a hinge, slits follow each other along a row.
    return rowsInStep >= FEWEST_ROWS - 1 && pitches.some((pitch) => pitch <= 4 * JOIN);
  });
}
