// The piece merge algorithm: pairs that match well enough become one piece, again and again.
import type { Problem } from '../../model/problem';
import type { Budget } from '../../search/budget';
import type { Piece, Pieces } from '../common/pieces';
import { type Match, Matcher } from './match';

/** How many there are of each piece. */
export type PieceCounts = Map<Piece, number>;

export function largestFirst(counts: PieceCounts): Piece[] {
  return [...counts].flatMap(([piece, count]) => (count > 0 ? [piece] : [])).sort((a, b) => b.area - a.area);
}

export class Merger {
  private readonly matcher: Matcher;
  private readonly matches = new Map<number, (Match & { joined?: Piece }) | null>();

  constructor(
    private readonly problem: Problem,
    private readonly pieces: Pieces,
    lowestThreshold: number,
  ) {
    this.matcher = new Matcher(problem, pieces, lowestThreshold);
  }

  /** Merges until no pair reaches the threshold or the time is up. */
  merge(source: PieceCounts, threshold: number, budget: Budget): PieceCounts {
    const counts = new Map(source);
    for (let merged = true; merged;) {
      merged = false;
      const order = largestFirst(counts);
      for (let i = 0; i < order.length; i++)
        for (let j = order.length - 1; j >= i && counts.get(order[i]); j--) {
          if (j % 8 === 0 && (budget.expired() || this.problem.engine.orientations.nearlyFull)) return counts;
          merged = this.mergePair(counts, order[i], order[j], threshold) || merged;
        }
    }
    return counts;
  }

  /** All the copies that can be paired are, at once. */
  private mergePair(counts: PieceCounts, larger: Piece, smaller: Piece, threshold: number): boolean {
    const countOf = (piece: Piece): number => counts.get(piece) ?? 0;
    const pairs = larger === smaller ? Math.floor(countOf(larger) / 2) : Math.min(countOf(larger), countOf(smaller));
    if (pairs === 0) return false;
    const key = larger.collider.id * 2 ** 20 + smaller.collider.id;
    if (!this.matches.has(key)) this.matches.set(key, this.matcher.best(larger, smaller));
    const match = this.matches.get(key);
    if (!match || match.fitness < threshold) return false;
    match.joined ??= this.pieces.join(match.fixed, match.moving, match.outline);
    for (const piece of [larger, smaller]) counts.set(piece, countOf(piece) - pairs);
    counts.set(match.joined, countOf(match.joined) + pairs);
    return true;
  }
}
