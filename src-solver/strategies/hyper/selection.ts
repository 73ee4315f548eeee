// The selection operators, which choose the next piece for a lane, a column or a row, by its features.
import type { BoxEdge, BoxedPiece } from './boxed-piece';

/** The way in which a placement operator works. */
export interface Heading {
  /** Whether its lanes are columns. */
  upright: boolean;
  /** Whether it starts each lane from the top or the right. */
  backwards: boolean;
  /** The side of a piece that rests on the one before it, and the side towards the lane before. */
  foot: BoxEdge;
  flank: BoxEdge;
}

export const HEADINGS: Record<string, Heading> = {
  pbu: { upright: true, backwards: false, foot: 'down', flank: 'left' },
  ptd: { upright: true, backwards: true, foot: 'top', flank: 'left' },
  plr: { upright: false, backwards: false, foot: 'left', flank: 'down' },
  prl: { upright: false, backwards: true, foot: 'right', flank: 'down' },
};

/** The room for the next piece, across the lane and along it. */
export interface LaneSpace {
  across: number;
  along: number;
}

/** A piece joins a lane if it is no more than this share narrower. The paper gives no value. */
const NARROWER = 0.1;

export function acrossOf(piece: BoxedPiece, { upright }: Heading): number {
  return upright ? piece.width : piece.height;
}

export function alongOf(piece: BoxedPiece, { upright }: Heading): number {
  return upright ? piece.height : piece.width;
}

/**
 * For the piece that opens a lane: flat towards the corner, large, and taking up the room that is left. The paper
 * ranks by these in turn. As a product they can be weighed at random, so that a second try differs.
 */
export function openingMerit(piece: BoxedPiece, heading: Heading, gap: LaneSpace): number {
  const flat = piece.flatness[heading.foot] * piece.flatness[heading.flank];
  const snug = snugness(acrossOf(piece, heading), gap.across) + snugness(alongOf(piece, heading), gap.along);
  return (0.1 + flat) * piece.rectangularity ** 2 * Math.sqrt(piece.area) * (1 + 2 * snug);
}

/** For the pieces after it: as wide as the lane, with a flat foot to stand on. Zero rules one out. */
export function followingMerit(piece: BoxedPiece, heading: Heading, gap: LaneSpace): number {
  const fills = acrossOf(piece, heading) >= (1 - NARROWER) * gap.across && piece.flatness[heading.foot] > 0;
  return fills ? openingMerit(piece, heading, gap) : 0;
}

/** 1 for a size that takes all the room, and falling fast. */
function snugness(size: number, room: number): number {
  return 1 / (1 + 1000 * Math.max(0, 1 - size / room));
}
