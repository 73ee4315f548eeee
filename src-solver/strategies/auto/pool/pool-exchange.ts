// Exchanges parts between some zones and a pool, so that what is left in the pool takes ever less room.
import type { Random } from '../../../../src-core/random';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { TUNING } from '../tuning';
import type { ShareSearch } from '../zones/teamwork';
import type { Share, Zone } from '../zones/zones';
import { applyChange, type Change } from './change';
import { Rebuild } from './rebuild';
import { SqueezeIn } from './squeeze-in';
import { Worth } from './worth';

/** One kind of change, with the work that it has lately taken and the worth that it has gained. */
interface Move {
  attempt(zone: Zone, pool: Readonly<Supply>, budget: Budget): Change | null;
  work: number;
  gain: number;
}

export class PoolExchange implements ShareSearch {
  readonly name = 'pool';
  private readonly worth: Worth;
  private readonly squeezeIn: SqueezeIn;
  private readonly moves: [squeezing: Move, rebuilding: Move];

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.worth = new Worth(problem);
    this.squeezeIn = new SqueezeIn(problem, random, this.worth);
    const rebuild = new Rebuild(problem, random, this.worth, this.squeezeIn);
    this.moves = [
      { attempt: (...task) => this.squeezeIn.attempt(...task), work: 0, gain: 0 },
      { attempt: (...task) => rebuild.attempt(...task), work: 0, gain: 0 },
    ];
  }

  run({ zones, pool }: Share, progress: number, budget: Budget, stretch: Budget): boolean {
    const { random, worth } = this;
    const { meter } = this.problem.engine;
    this.squeezeIn.anneal(progress);
    if (zones.length === 0 || !pool.some(Boolean)) return false;
    const fullest = zones.reduce((most, { placed }) => Math.max(most, placed.length), 0);
    while (pool.some(Boolean) && !stretch.expired()) {
      const zone = random.pick(zones);
      if (random.next() * fullest > zone.placed.length + 1) continue;
      const { count } = zone.sheet;
      const [move, before] = [this.nextMove(), meter.work];
      const change = move.attempt(zone, count === 1 ? pool : pool.map((left) => Math.floor(left / count)), budget);
      this.record(move, meter.work - before, change ? worth.of(change.added) - worth.of(change.removed) : 0);
      if (change) applyChange(change, zone, pool, count);
    }
    return true;
  }

  /** The work is shared by what each move gains for it, within limits. */
  private nextMove(): Move {
    const [squeezing, rebuilding] = this.moves;
    const { leastShare, mostShare, usualRate } = TUNING.rebuild;
    const rateOf = ({ gain, work }: Move): number => Math.max(0, gain) / (1 + work);
    const earned = (rateOf(rebuilding) + usualRate) / (rateOf(rebuilding) + usualRate + rateOf(squeezing));
    const share = Math.max(leastShare, Math.min(mostShare, earned));
    return rebuilding.work < share * (rebuilding.work + squeezing.work) ? rebuilding : squeezing;
  }

  private record(move: Move, work: number, gain: number): void {
    const fading = Math.exp(-work / TUNING.rebuild.workRemembered);
    for (const one of this.moves) [one.work, one.gain] = [fading * one.work, fading * one.gain];
    move.work += work;
    move.gain += gain;
  }
}
