// The searches: plain jostling (JS), and with a kick by insertion (IJS1), by swapping sheets (IJS2), or by both in
// turn with pieces joined between kicks (IJS3).
import { compareScores, type Score } from '../../../src-core/job/ranking';
import { type Placed, placedBox, rightmost } from '../../model/collider';
import type { Budget } from '../../search/budget';
import type { Pieces } from '../common/pieces';
import type { Search } from '../strategy';
import { Construction, type Packing, type Sequence } from './construction';
import { Joiner } from './join';
import type { Direction } from './rules';
import { alongSheet, insertKick, jostled, swapKick } from './sequences';

/** The paper's: its trials, the cycles of each, and the cycles without gain that a kick waits for. */
const TRIALS = 10;
const CYCLES = 500;
const PATIENCE: Record<string, number> = { js: Infinity, ijs1: 4, ijs2: 6, ijs3: 6 };

interface Scored extends Packing {
  score: Score;
}

export class Jostler {
  private readonly construction: Construction;
  private readonly joiner: Joiner;
  private readonly priorities: number[];
  private record?: Score;
  private kicks = 0;

  /** `found` hears the parts on each sheet of each better packing. */
  constructor(
    private readonly search: Search,
    private readonly pieces: Pieces,
    private readonly stock: number,
    private readonly found: (sheets: Placed[][]) => void,
  ) {
    this.construction = new Construction(search, pieces);
    this.joiner = new Joiner(search.problem, pieces);
    this.priorities = search.problem.priorities.toReversed();
  }

  /** The first packing may go on to the `deadline`. Says whether all the trials were made. */
  run(first: Sequence, budget: Budget, deadline: Budget): boolean {
    let start = this.pack(first, 1, deadline.share(1));
    for (let trial = 0; trial < TRIALS && !budget.expired(); trial++) {
      if (trial > 0) start = this.pack(this.search.random.shuffle([...first]), 1, budget);
      this.trial(start, budget);
    }
    return !budget.expired();
  }

  private trial(start: Scored, budget: Budget): void {
    let [best, current, idle] = [start, start, 0];
    const accept = (packing: Scored): void => {
      current = packing;
      if (compareScores(packing.score, best.score) < 0) [best, idle] = [packing, 0];
    };
    for (let cycle = 0; cycle < CYCLES && !budget.expired(); cycle++) {
      idle++;
      accept(this.jostle(current, budget));
      accept(this.jostle(current, budget));
      if (idle <= PATIENCE[this.search.variants.search]) continue;
      idle = 0;
      accept(this.pack(this.kick(best), best.direction, budget));
    }
  }

  private jostle({ openBins, direction, left }: Packing, budget: Budget): Scored {
    const joining = this.search.variants.search === 'ijs3';
    const sheets = openBins.map(({ space }) => (joining ? this.joiner.joinPairs(space.placed) : space.placed));
    return this.pack([...jostled(sheets, direction), ...left], direction > 0 ? -1 : 1, budget);
  }

  /** Joined pieces are released. */
  private kick({ sequence, openBins, direction, left }: Packing): Sequence {
    const { variants, random } = this.search;
    const released = (order: Sequence): Sequence =>
      order.flatMap(({ choices }) =>
        alongSheet(this.pieces.release({ orientation: choices[0], x: 0, y: 0 }), direction),
      );
    const swapping = variants.search === 'ijs2' || (variants.search === 'ijs3' && this.kicks++ % 2 === 0);
    if (!swapping || openBins.length < 2) return insertKick(released(sequence), random);
    const sheets = openBins.map(({ space, area }) => ({ order: alongSheet(space.placed, direction), area }));
    return released([...swapKick(sheets, random), ...left]);
  }

  private pack(order: Sequence, direction: Direction, budget: Budget): Scored {
    const { pieces, stock } = this;
    const short = this.record ? this.record.slice(0, this.priorities.length).some(Boolean) : stock < Infinity;
    const sequence = short ? order.toSorted((a, b) => pieces.of(b).priority - pieces.of(a).priority) : order;
    const packing = this.construction.pack(sequence, direction, stock, budget, !this.record);
    const score = this.scoreOf(packing);
    if (!this.record || compareScores(score, this.record) < 0) {
      this.record = score;
      this.found(
        packing.openBins.map(({ space }) => this.fromLeftEdge(space.placed).flatMap((one) => pieces.release(one))),
      );
    }
    return { ...packing, score };
  }

  /** The area left over at each priority, the sheets, then the paper's F, then the length in its K. */
  private scoreOf({ openBins, left }: Packing): Score {
    const score = this.priorities.map(() => 0);
    for (const { area, priority } of left.map((collider) => this.pieces.of(collider)))
      score[this.priorities.indexOf(priority)] += area;
    const emptiest = openBins.reduce((least, openBin) => (openBin.area <= least.area ? openBin : least), openBins[0]);
    const length = emptiest ? rightmost(this.fromLeftEdge(emptiest.space.placed)) : 0;
    return [...score, openBins.length, -openBins.reduce((sum, { area }) => sum + area ** 2, 0), length];
  }

  /** A sheet packed from the right is moved over, so that its offcut is always at the far end. */
  private fromLeftEdge(placed: readonly Placed[]): Placed[] {
    const gap =
      placed.reduce((least, one) => Math.min(least, placedBox(one).minX), Infinity) -
      this.search.problem.bins[0].room.minX;
    return placed.map((one) => ({ ...one, x: one.x - gap }));
  }
}
