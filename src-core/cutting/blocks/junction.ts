// Where shared edges meet, they leave a speck of scrap about a kerf across. The lines run on through it instead.
import { type Path, pathArea, pathLength } from '../../geometry/path';
import { distance, distanceToSegment, type Point, turn } from '../../geometry/point';
import { createSpan, pointAt, spanDistance } from '../../geometry/span';
import { spansOf } from '../contours';
import { sharedEdge } from './blocks';
import { GAP_TOLERANCE } from './facing-edges';
import type { FreeStretch } from './trace-block';

/** More shared edges than this cannot meet within a kerf of each other. */
const MOST_LINES = 12;

/** How the line that a stretch ends at runs on into the junction. */
export interface Extension {
  to: Point;
  /** The stretch whose line it runs straight into. */
  joins: FreeStretch | null;
}

/** The end of a line, and a point one millimetre beyond it. */
interface LineEnd {
  stretch: FreeStretch;
  at: Point;
  beyond: Point;
}

/** One for each stretch of the walk. Null where the lines cannot cut all of it, so that it is scrap to be cut round. */
export function junctionExtensions(walk: FreeStretch[], around: Path, kerf: number): Extension[] | null {
  const kerfWide = Math.abs(pathArea(around)) <= (kerf * pathLength(around)) / 2;
  if (!kerfWide || walk.length > MOST_LINES || around.vertices.some(({ bulge }) => bulge !== 0)) return null;
  const sides = walk.flatMap(({ path }) => spansOf(path));
  const clear = (from: Point, to: Point): boolean =>
    sides.every((side) => spanDistance(createSpan(from, to, 0), side) >= kerf / 2 - GAP_TOLERANCE);

  const ends = walk.map(lineEnd);
  const extensions: Extension[] = [];
  for (const end of ends) {
    const meetings = ends.flatMap((other) => (other === end ? [] : (meeting(end, other) ?? [])));
    const reachable = meetings.filter(({ to }) => clear(end.at, to));
    reachable.sort((a, b) => Number(!a.joins) - Number(!b.joins) || distance(end.at, b.to) - distance(end.at, a.to));
    if (reachable.length === 0) return null;
    extensions.push(reachable[0]);
  }
  const isCut = (point: Point): boolean =>
    extensions.some(({ to }, i) => distanceToSegment(point, ends[i].at, to) <= kerf / 2 + GAP_TOLERANCE);
  // The very corner of a hollow is out of reach of any round cut, so each side is tried at its middle.
  const allCut = sides.every(({ from, to }) => isCut(between(from, to, 0.5)));
  return allCut ? extensions : null;
}

function lineEnd(stretch: FreeStretch): LineEnd {
  const { from, to } = sharedEdge(stretch.endsAt);
  const { along } = stretch.endsAt.first;
  const [at, sign] = stretch.atStart ? [from, -1] : [to, 1];
  return { stretch, at, beyond: { x: at.x + sign * along.x, y: at.y + sign * along.y } };
}

/** Two ends of one straight line meet halfway, and other lines where they cross. */
function meeting(end: LineEnd, other: LineEnd): Extension | null {
  const [aside, asideBeyond] = [end.at, end.beyond].map((point) => turn(other.at, other.beyond, point));
  if (Math.abs(aside - asideBeyond) < GAP_TOLERANCE) {
    const inLine = Math.abs(aside) <= GAP_TOLERANCE;
    return inLine ? { to: between(end.at, other.at, 0.5), joins: other.stretch } : null;
  }
  const ahead = aside / (aside - asideBeyond);
  return ahead >= -GAP_TOLERANCE ? { to: between(end.at, end.beyond, ahead), joins: null } : null;
}

function between(from: Point, to: Point, fraction: number): Point {
  return pointAt({ from, to, arc: null }, fraction);
}
