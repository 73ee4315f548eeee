// Works out which contour lies in which. Even depths are parts, and odd depths their holes.
import { distance, type Point } from '../../geometry/point';
import { BoxIndex } from '../box-index';
import { sumOf } from '../../collections';
import { tangled } from '../limits';
import type { Contour, Side } from '../outlines/contour';
import type { Broken } from '../outlines/find-outlines';
import { pieceLength } from '../outlines/piece';
import { JOIN, SAME_POINT } from '../tolerance';

export interface Nested {
  contour: Contour;
  broken: Broken | null;
  parent: Nested | null;
  children: Nested[];
  depth: number;
  /** The larger contours that it crosses. */
  crosses: { other: Nested; place: Point }[];
  /** Where it touches its parent. */
  touch: Point | null;
  /** It lies across the edge of a much larger part, or from edge to edge of one, and so is neither part nor hole. */
  notch: boolean;
}

/** A shape across an outline is a notch rather than a second part up to this share of the outline's area. */
const NOTCH_SHARE = 0.2;
const MOST_CROSSINGS = 60;

/** In the order given. An open hole and a notch hold nothing: what lies in them belongs to what lies around. */
export function nestContours(contours: Contour[], broken: Broken[]): Nested[] {
  const create = (contour: Contour, fault: Broken | null): Nested => {
    return { contour, broken: fault, parent: null, children: [], depth: 0, crosses: [], touch: null, notch: false };
  };
  const all = [...contours.map((contour) => create(contour, null)), ...broken.map((b) => create(b.contour, b))];
  const ranked = all.toSorted((a, b) => b.contour.area - a.contour.area);
  const index = new BoxIndex([...ranked.keys()], (rank) => ranked[rank].contour.box);
  ranked.forEach((nested, rank) => {
    const larger = Int32Array.from(index.near(nested.contour.box, SAME_POINT).filter((other) => other < rank));
    for (const other of larger.sort().reverse()) if (settle(nested, ranked[other])) break;
  });
  for (const nested of all) nested.parent?.children.push(nested);
  return all;
}

/** Notes how a contour lies to a larger one. True once its parent is found. */
function settle(nested: Nested, other: Nested): boolean {
  if (other.notch || (other.broken && other.depth % 2 === 1)) return false;
  const { inside, outside, meetings } = relation(nested.contour, other.contour);
  const meeting = meetings.at(0) ?? null;
  const sound = !nested.broken && !other.broken;
  if (sound && meeting && inside > 0 && outside > 0) {
    if (nested.crosses.push({ other, place: meeting }) > MOST_CROSSINGS) throw tangled();
    nested.notch ||= other.depth % 2 === 0 && nested.contour.area < NOTCH_SHARE * other.contour.area;
    return false;
  }
  if (outside > 0 && inside <= outside) return false;
  nested.parent = other;
  nested.depth = other.depth + 1;
  nested.touch = sound ? meeting : null;
  nested.notch ||= sound && other.depth % 2 === 0 && meetings.some((point) => distance(point, meetings[0]) > 20 * JOIN);
  return true;
}

/** How much of the smaller contour's length lies on each side of the larger, and where they meet. */
function relation(small: Contour, large: Contour): { inside: number; outside: number; meetings: Point[] } {
  const meetings = large.comesNear(small.box) ? small.pieces.flatMap((piece) => large.meetingsWith(piece)) : [];
  if (meetings.length === 0) {
    const inside = Number(large.side(small.stroke.vertices[0], 0) === 'inside');
    return { inside, outside: 1 - inside, meetings };
  }
  const divided = large.divide(small.pieces);
  const length = (wanted: Side): number =>
    sumOf(divided, ({ piece, side }) => (side === wanted ? pieceLength(piece) : 0));
  return { inside: length('inside'), outside: length('outside'), meetings };
}

export function descendants(nested: Nested): Nested[] {
  const found = [...nested.children];
  for (const { children } of found) for (const child of children) found.push(child);
  return found;
}
