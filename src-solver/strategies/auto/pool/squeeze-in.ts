// Puts parts from the pool in place of slightly smaller ones, or of none, and has the separator make room.
import type { Random } from '../../../../src-core/random';
import { fitsRoom, type Placed } from '../../../model/collider';
import type { Item } from '../../../model/item';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { Inserter } from '../insertion';
import { pickCluster } from '../refit';
import { TUNING } from '../tuning';
import { anyPointIn, type Zone } from '../zones/zones';
import type { Change } from './change';
import type { Worth } from './worth';

interface Proposal {
  added: Item[];
  out: Placed[];
  /** The worth that may be ejected besides. */
  spare: number;
}

export class SqueezeIn {
  private readonly inserter: Inserter;
  private temperature = 0;
  private patience = 0;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
    private readonly worth: Worth,
  ) {
    this.inserter = new Inserter(problem);
  }

  /** It cools, and grows more patient, as `progress` runs from 0 to 1. */
  anneal(progress: number): void {
    const { firstTemperature, lastTemperature, firstPatience, addedPatience } = TUNING.pool;
    this.temperature = firstTemperature ** (1 - progress) * lastTemperature ** progress;
    this.patience = Math.round(firstPatience + addedPatience * progress);
  }

  /** The loss that the annealing allows this time, for a change of this much worth. */
  allowedLoss(worth: number): number {
    return -this.temperature * Math.min(1, worth) * Math.log(1 - this.random.next());
  }

  attempt(zone: Zone, pool: Readonly<Supply>, budget: Budget): Change | null {
    const { problem, random, worth } = this;
    const proposal = this.propose(zone, pool);
    if (!proposal) return null;
    const { added, out, spare } = proposal;
    const focus = out[0] ?? anyPointIn(zone, random);
    const newcomers: Placed[] = [];
    for (const { collider } of added.toSorted((a, b) => b.grossArea - a.grossArea)) {
      const choices = collider.choices.filter((choice) => fitsRoom(choice, zone.room, problem.engine.touch));
      if (choices.length === 0) return null;
      const { x, y } = out[newcomers.length] ?? focus;
      newcomers.push({ orientation: random.pick(choices), x, y });
    }
    const { bin } = zone.sheet;
    const insertion = this.inserter.insert(
      {
        bin: { ...bin, room: zone.room, obstacles: [...bin.obstacles, ...zone.border] },
        kept: zone.placed.filter((one) => !out.includes(one)),
        newcomers,
        focus,
        neighbourhood: TUNING.pool.neighbourhood,
        mayEject: (ejected) => worth.ofPlaced(ejected) <= spare,
      },
      { patience: this.patience },
      budget,
    );
    return insertion && { placed: insertion.placed, added, removed: problem.itemsOf([...out, ...insertion.ejected]) };
  }

  private propose(zone: Zone, pool: Readonly<Supply>): Proposal | null {
    const { problem, random, worth } = this;
    const { given, taken, likelyRise, leastChance, mostProposals } = TUNING.pool;
    const waiting = problem.items.filter(({ index }) => pool[index] > 0);
    problem.engine.meter.charge(pool.length / 4);
    for (let tries = 0; tries < mostProposals && waiting.length > 0; tries++) {
      problem.engine.meter.charge(20);
      const added = Array.from({ length: random.pick(given) }, () => random.pick(waiting));
      if (added.some((item) => added.filter((other) => other === item).length > pool[item.index])) continue;
      const out = pickCluster(zone, random.pick(taken), random);
      const removed = problem.itemsOf(out);
      const spare = worth.of(added) - worth.of(removed) + this.allowedLoss(worth.of(added));
      if (spare < 0 || added.some((item) => removed.includes(item))) continue;
      const rise = worth.footprintOf(added) - worth.footprintOf(removed);
      if (random.next() < Math.max(leastChance, Math.exp(-rise / likelyRise))) return { added, out, spare };
    }
    return null;
  }
}
