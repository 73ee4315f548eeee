// Turns a sequence into a plan, by scanning and then compaction, and scores it.
import { compareScores, type Score } from '../../../src-core/job/ranking';
import type { Bin } from '../../model/bin';
import { type Plan, type Sheet } from '../../model/plan';
import { lastSheetIndex } from '../../model/plan-measures';
import type { Supply } from '../../model/problem';
import { scorePlan } from '../../model/score';
import { construct, type Fill } from '../../placement/construct';
import type { Budget } from '../../search/budget';
import { buildPlan } from '../common/build-plan';
import type { Search } from '../strategy';
import { compact } from './compaction';
import { DFunctionSurface } from './d-function';
import type { Objective } from './particles';
import { pitchFor } from './pitch';
import { PixelSurface } from './pixels';
import { type Batch, Scanner } from './scan';

/** The paper gives no step. Pixels need finer ones, since they waste a part of one all round. */
const SURFACES = {
  pixel: { Surface: PixelSurface, fineness: 24 },
  'd-function': { Surface: DFunctionSurface, fineness: 12 },
};
/** A layout more than this many steps behind its rival is not worth compacting. */
const LIKELY_GAIN = 2;
/** Compaction's shortest step, as a share of the scan's, and its passes: for every layout, and for a new best. */
const QUICK = { shortest: 1 / 8, passes: 3 };
const THOROUGH = { shortest: 1 / 1024, passes: 30 };

export type PlacementMethod = keyof typeof SURFACES;

export class Decoder implements Objective {
  private readonly scanners = new Map<Bin, Scanner>();
  private readonly pitches: number[];
  private readonly priorities: number[];
  private record: Score | null = null;

  /** A sequence holds indices into `pieces`. */
  constructor(
    private readonly search: Search,
    private readonly budget: Budget,
    private readonly pieces: readonly Batch[],
    placement: PlacementMethod,
  ) {
    const { problem } = search;
    const { Surface, fineness } = SURFACES[placement];
    this.pitches = problem.bins.map((bin) => pitchFor(problem, bin, fineness));
    for (const bin of problem.bins) {
      const pitch = this.pitches[bin.index];
      this.scanners.set(bin, new Scanner(problem, bin, pitch, new Surface(problem.engine, bin.room, pitch)));
    }
    this.priorities = problem.priorities.toReversed();
  }

  alike(a: number, b: number): boolean {
    return this.pieces[a].item === this.pieces[b].item;
  }

  expired(): boolean {
    return this.budget.expired();
  }

  evaluate(sequence: readonly number[], rival: Score | null): Score {
    const { search, budget } = this;
    const { problem } = search;
    const order = sequence.map((piece) => this.pieces[piece]);
    const fill: Fill = (sheet, supply) =>
      this.scanners.get(sheet.bin)?.fill(sheet, lastCopies(order, supply), budget) ?? sheet;
    problem.engine.meter.charge(100 + 5 * order.length);
    const scanned = this.record
      ? construct(problem, problem.pinned, fill)
      : buildPlan(search, budget, problem.pinned, fill);
    const hope = rival && this.bestHope(scanned);
    if (hope && compareScores(hope, rival) > 0) return hope;
    const plan = this.compacted(scanned, QUICK);
    const score = scorePlan(problem, plan, this.priorities);
    if (!this.record || compareScores(score, this.record) < 0) {
      this.record = score;
      search.offer(plan);
      search.offer(this.compacted(plan, THOROUGH));
    }
    return score;
  }

  private compacted(plan: Plan, { shortest, passes }: typeof QUICK): Plan {
    const { problem, variants } = this.search;
    if (variants.compaction === 'off') return plan;
    return this.withLastSheet(plan, (sheet, step) =>
      compact(problem.engine, sheet, { longest: step, shortest: shortest * step, passes }, this.budget),
    );
  }

  /** The score if compaction did as well as it is likely to. */
  private bestHope(plan: Plan): Score {
    const shorter = this.withLastSheet(plan, (sheet, step) => ({
      ...sheet,
      placed: sheet.placed.map(({ orientation, x, y }) => ({ orientation, x: x - LIKELY_GAIN * step, y })),
    }));
    return scorePlan(this.search.problem, shorter, this.priorities);
  }

  /** Only a roll, or the sheet that leaves the offcut, gains by being shorter. */
  private withLastSheet(plan: Plan, change: (sheet: Sheet, step: number) => Sheet): Plan {
    const last = lastSheetIndex(this.search.problem, plan);
    return last < 0 ? plan : plan.with(last, change(plan[last], this.pitches[plan[last].bin.index]));
  }
}

/** What is left of a sequence once earlier sheets have taken the first copies of each part. */
function lastCopies(order: readonly Batch[], supply: Readonly<Supply>): Batch[] {
  const left = [...supply];
  const rest: Batch[] = [];
  for (const { item, copies } of order.toReversed()) {
    if (left[item.index] > 0) rest.push({ item, copies: Math.min(copies, left[item.index]) });
    left[item.index] -= copies;
  }
  return rest.reverse();
}
