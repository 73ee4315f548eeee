import type { Point } from '../../geometry/point';
import { type Piece, reversePiece } from './piece';
import { junctionsOf } from './weld';

export interface Chains {
  /** Closed, and meeting nothing else. */
  rings: Piece[][];
  /** From one free end or branch to the next. */
  runs: Piece[][];
}

/** Strings a web's pieces together wherever exactly two meet. */
export function chainsOf(web: readonly Piece[]): Chains {
  const junctions = junctionsOf(web);
  const used = new Set<Piece>();
  const follow = (start: Point, first: Piece): Piece[] => {
    const chain: Piece[] = [];
    let node = start;
    for (let piece: Piece | undefined = first; piece;) {
      used.add(piece);
      chain.push(piece.from === node ? piece : reversePiece(piece));
      node = chain[chain.length - 1].to;
      const meeting = junctions.get(node) ?? [];
      piece = meeting.length === 2 ? meeting.find((next) => !used.has(next)) : undefined;
    }
    return chain;
  };
  const chains: Chains = { rings: [], runs: [] };
  for (const [node, meeting] of junctions)
    if (meeting.length !== 2) for (const piece of meeting) if (!used.has(piece)) chains.runs.push(follow(node, piece));
  for (const piece of web) if (!used.has(piece)) chains.rings.push(follow(piece.from, piece));
  return chains;
}
