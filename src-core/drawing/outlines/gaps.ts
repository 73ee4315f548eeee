// Pairs the free ends of a web, to close gaps or to show where they are.
import { boxAt } from '../../geometry/box';
import { direction, distance, type Point } from '../../geometry/point';
import { pointAt } from '../../geometry/span';
import { BoxIndex } from '../box-index';
import { sumOf } from '../../collections';
import type { ImportOptions } from '../options';
import { JOIN, SAME_POINT } from '../tolerance';
import { createPiece, cutPiece, meetings, type Piece, pieceLength } from './piece';
import { Web } from './web';

export interface Gap {
  size: number;
  place: Point;
}

const CANDIDATES = 6;
/** A loop with more of its length missing was never meant to be closed. */
const MOST_MISSING = 0.42;
/** The most that is missing from a loop that is nearly closed. */
const SLIP_SHARE = 0.1;
/** Millimetres. Slits are never as close together as this. */
const SLIP = 0.4;
/** The cosine of a turn of about 160 degrees, as between the ends of two slits side by side. */
const TURNS_BACK = -0.94;

/** A bridge is a piece that was never drawn. */
export function isBridge(piece: Piece): boolean {
  return piece.copies === 0;
}

export function gapOf(bridge: Piece): Gap {
  return { size: pieceLength(bridge), place: pointAt(bridge, 0.5) };
}

/** Straight bridges between free ends, nearest pairs first. */
export function bridgeEnds(web: readonly Piece[]): Piece[] {
  const ends = new Web(web, SAME_POINT).freeEnds().map(({ node, piece }, rank) => ({ node, piece, rank }));
  const index = new BoxIndex(ends, ({ node }) => boxAt(node));
  const pairs = ends.flatMap((a) =>
    index
      .nearest(a.node, CANDIDATES)
      .filter((b) => b !== a && (b.piece !== a.piece || Math.abs(a.piece.bulge) > 0.5))
      .map((b) => ({ a, b, size: distance(a.node, b.node) })),
  );
  const taken = new Uint8Array(ends.length);
  const bridges: Piece[] = [];
  for (const { a, b } of pairs.sort((p, q) => p.size - q.size)) {
    if (taken[a.rank] || taken[b.rank]) continue;
    taken[a.rank] = taken[b.rank] = 1;
    bridges.push(createPiece(a.node, b.node, 0, a.piece.style, 0));
  }
  return bridges;
}

export function isToBeClosed(bridge: Piece, { closeGaps = 0, closeGapsAt = [] }: ImportOptions): boolean {
  const { size, place } = gapOf(bridge);
  return size <= Math.max(closeGaps, JOIN) + 1e-6 || closeGapsAt.some((point) => distance(point, place) <= 2 * JOIN);
}

/** Whether a loop closed by bridges looks like an outline with gaps. `isLoose` tells its pieces that close nothing. */
export function looksLikeOutline(loop: readonly Piece[], isLoose: (piece: Piece) => boolean): boolean {
  const missing = sumOf(loop.filter(isBridge), pieceLength);
  const drawn = loop.filter((piece) => !isBridge(piece) && isLoose(piece));
  const substantial = drawn.length > 2 || drawn.some(({ arc }) => arc) || missing < sumOf(drawn, pieceLength) / 20;
  return substantial && missing <= MOST_MISSING * (missing + sumOf(drawn, pieceLength));
}

/** Whether the gaps of a loop are slips of the pen: short, and with the line going on beyond each. */
export function isNearlyClosed(loop: readonly Piece[]): boolean {
  if (sumOf(loop.filter(isBridge), pieceLength) > SLIP_SHARE * sumOf(loop, pieceLength)) return false;
  return loop.every((piece, i) => {
    if (!isBridge(piece) || pieceLength(piece) < SLIP) return true;
    const [before, after] = [loop[(i + loop.length - 1) % loop.length], loop[(i + 1) % loop.length]];
    const turn = direction(after.from, pointAt(after, 0.01)) - direction(pointAt(before, 0.99), before.to);
    return Math.cos(turn) > TURNS_BACK;
  });
}

/** Where the two sides of a bridge overshoot and cross, they are cut back to the crossing instead. */
export function trimOvershoots(loop: readonly Piece[]): Piece[] {
  const pieces: (Piece | null)[] = [...loop];
  loop.forEach((bridge, i) => {
    if (!isBridge(bridge) || loop.length < 4) return;
    const [back, on] = [(i + loop.length - 1) % loop.length, (i + 1) % loop.length];
    const [before, after] = [pieces[back], pieces[on]];
    if (!before || !after) return;
    const crossing = meetings(before, after).find((point) => distance(point, bridge.from) < 10 * pieceLength(bridge));
    if (!crossing) return;
    pieces[back] = cutPiece(before, [crossing])[0];
    pieces[i] = null;
    pieces[on] = cutPiece(after, [crossing]).at(-1) ?? after;
  });
  return pieces.filter((piece) => piece !== null);
}
