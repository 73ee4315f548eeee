// The low-level heuristics, each a placement and a filling operator, and the queue that learns which to try first.
import type { Random } from '../../../src-core/random';
import type { BoxedPiece } from './boxed-piece';

export interface Heuristic {
  /** A heading, `hha`, `hhb` or `none`. */
  readonly placement: string;
  readonly filling: string;
  /** How full its sheets have been, next to the best heuristic's. */
  priority: number;
}

/** In the order of how often each won in the paper. */
const PLACEMENTS = ['pbu', 'hhb', 'hha', 'prl', 'ptd', 'plr', 'none'];
const FILLINGS = ['fa', 'fb', 'fc'];
/** How far one reward moves a priority. */
const LEARNING_RATE = 0.2;

export class HeuristicQueue {
  private readonly heuristics: Heuristic[];

  /** In the parallel version each thread has a share of the heuristics. */
  constructor(
    variants: Record<string, string>,
    pieces: readonly Pick<BoxedPiece, 'rectangularity'>[],
    share: { index: number; count: number },
  ) {
    const chosen = (all: string[], choice: string): string[] => (choice === 'all' ? all : [choice]);
    // Stacking boxes suits rectangular pieces, and the others need clusters or filling.
    const boxy = pieces.reduce((sum, { rectangularity }) => sum + rectangularity, 0) / pieces.length;
    const prior = (placement: string): number => (placement === 'hhb' ? 1 : placement === 'none' ? 1 - boxy : boxy);
    this.heuristics = chosen(PLACEMENTS, variants.placement)
      .flatMap((placement) =>
        chosen(FILLINGS, variants.filling).map((filling) => ({ placement, filling, priority: prior(placement) })),
      )
      .filter((_, rank, all) => rank % Math.min(share.count, all.length) === share.index % all.length);
  }

  /** Highest priority first. */
  ranked(): Heuristic[] {
    return this.heuristics.toSorted((a, b) => b.priority - a.priority);
  }

  /** Half of all draws are from the first quarter of the queue. */
  draw(random: Random): Heuristic {
    return this.ranked()[Math.floor(random.next() ** 2 * this.heuristics.length)];
  }

  /** `fitness` runs from 0 to 1. */
  reward(heuristic: Heuristic, fitness: number): void {
    heuristic.priority += LEARNING_RATE * (fitness - heuristic.priority);
  }
}
