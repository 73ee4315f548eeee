// Chooses the joints of a pass. They are added in an order, each if the constraints still have a solution.
import { sumOf } from '../../../src-core/collections';
import { GAP_TOLERANCE } from '../../../src-core/cutting/blocks/facing-edges';
import type { Random } from '../../../src-core/random';
import type { Limit, Shifts } from './shifts';

/** Two parts share `length` while `second` moves between `least` and `most` further than `first`. */
export interface Joint {
  first: number;
  second: number;
  length: number;
  least: number;
  most: number;
}

/** A limit between two parts, which is looser once they are in one block. */
export interface SpacingLimit {
  other: number;
  limit: Limit;
  spaced: number;
  inBlock: number;
}

export interface JoiningProblem {
  /** With the clearances as its limits. */
  shifts: Shifts;
  /** For each part. */
  spacingLimits: SpacingLimit[][];
  /** Longest first. The parts that these hold together must stay one block. */
  binding: Joint[];
  mayMerge(a: number[], b: number[]): boolean;
  /** At the present shifts. */
  sharedLength(): number;
}

export class Joining {
  private blockOf: number[][] = [];

  constructor(private readonly problem: JoiningProblem) {
    problem.shifts.markStart();
  }

  /** Leaves the shifts at the best solution. An exchange puts a joint that was missed first, and is kept if it gains. */
  solve(firstOrder: Joint[], exchanges: number, random: Random): void {
    let order = firstOrder;
    let { shared, missed } = this.join(order);
    let isCurrent = true;
    for (let left = exchanges; left > 0 && missed.length > 0; left--) {
      let draw = random.between(
        0,
        sumOf(missed, ({ length }) => length),
      );
      const forced = missed.find(({ length }) => (draw -= length) <= 0) ?? missed[0];
      const trialOrder = [forced, ...order.filter((joint) => joint !== forced)];
      const trial = this.join(trialOrder);
      isCurrent = trial.shared > shared + GAP_TOLERANCE;
      if (isCurrent) [order, { shared, missed }] = [trialOrder, trial];
      else missed = missed.filter((joint) => joint !== forced);
    }
    if (!isCurrent) this.join(order);
  }

  private join(order: Joint[]): { shared: number; missed: Joint[] } {
    const { shifts, spacingLimits, binding } = this.problem;
    shifts.backToStart();
    for (const own of spacingLimits) for (const { limit, spaced } of own) limit.most = spaced;
    this.blockOf = spacingLimits.map((_, i) => [i]);
    for (const joint of binding) if (this.blockOf[joint.first] !== this.blockOf[joint.second]) this.tryJoint(joint);
    const missed = order.filter((joint) => !this.tryJoint(joint));
    return { shared: this.problem.sharedLength(), missed };
  }

  private tryJoint({ first, second, least, most }: Joint): boolean {
    const { shifts, spacingLimits } = this.problem;
    const [a, b] = [this.blockOf[first], this.blockOf[second]];
    if (a === b) return shifts.tryRange(first, second, least, most);
    if (!this.problem.mayMerge(a, b)) return false;
    const [small, large] = a.length < b.length ? [a, b] : [b, a];
    const between = small.flatMap((i) => spacingLimits[i].filter(({ other }) => this.blockOf[other] === large));
    for (const { limit, inBlock } of between) limit.most = inBlock;
    const joined = shifts.tryRange(first, second, least, most);
    if (joined) for (const i of small) (this.blockOf[i] = large).push(i);
    else for (const { limit, spaced } of between) limit.most = spaced;
    return joined;
  }
}
