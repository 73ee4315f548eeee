// Exchanges parts between some zones and a pool, so that what is left in the pool takes ever less room. A part is worth
// a little more than its footprint the larger it is, so large parts take the open room and small ones the voids.
import { sumOf } from '../../../../src-core/collections';
import type { Point } from '../../../../src-core/geometry/point';
import type { Random } from '../../../../src-core/random';
import { fitsRoom, type Placed } from '../../../model/collider';
import { footprintsOf } from '../../../model/footprint';
import type { Item } from '../../../model/item';
import type { Problem, Supply } from '../../../model/problem';
import type { Budget } from '../../../search/budget';
import { Inserter } from '../insertion';
import { pickCluster } from '../refit';
import { TUNING } from '../tuning';
import type { ShareSearch } from '../zones/teamwork';
import type { Share, Zone } from '../zones/zones';

interface Change {
  placed: readonly Placed[];
  added: Item[];
  removed: Item[];
}

export class PoolExchange implements ShareSearch {
  readonly name = 'pool';
  private readonly footprints: number[];
  private readonly typical: number;
  private readonly worth: number[];
  private readonly inserter: Inserter;
  private waiting: Item[] = [];
  private temperature = 0;
  private patience = 0;

  constructor(
    private readonly problem: Problem,
    private readonly random: Random,
  ) {
    this.footprints = footprintsOf(problem);
    this.typical = sumOf(problem.remaining(), (count, index) => count * this.footprints[index]) / problem.partCount;
    this.worth = this.footprints.map((footprint) => (footprint / this.typical) ** TUNING.pool.sizePreference);
    this.inserter = new Inserter(problem);
  }

  run({ zones, pool }: Share, progress: number, budget: Budget, stretch: Budget): boolean {
    const { problem, random } = this;
    const { meter } = problem.engine;
    const { firstTemperature, lastTemperature } = TUNING.pool;
    this.temperature = firstTemperature ** (1 - progress) * lastTemperature ** progress;
    this.patience = Math.round(TUNING.pool.firstPatience + TUNING.pool.addedPatience * progress);
    this.waiting = problem.items.filter(({ index }) => pool[index] > 0);
    if (zones.length === 0 || this.waiting.length === 0) return false;
    const fullest = zones.reduce((most, { placed }) => Math.max(most, placed.length), 0);
    while (this.waiting.length > 0 && !stretch.expired()) {
      const zone = random.pick(zones);
      if (random.next() * fullest > zone.placed.length + 1) continue;
      const { count } = zone.sheet;
      meter.charge(20 + pool.length / 4);
      const change = this.squeezeIn(zone, count === 1 ? pool : pool.map((left) => Math.floor(left / count)), budget);
      if (!change) continue;
      zone.placed = change.placed;
      for (const { index } of change.added) pool[index] -= count;
      for (const { index } of change.removed) pool[index] += count;
      this.waiting = problem.items.filter(({ index }) => pool[index] > 0);
    }
    return true;
  }

  private worthOf(items: Item[]): number {
    return sumOf(items, ({ index }) => this.worth[index]);
  }

  private footprintOf(items: Item[]): number {
    return sumOf(items, ({ index }) => this.footprints[index]);
  }

  /** The loss that the annealing allows this time, for a change of this much worth. */
  private leastGain(worth: number): number {
    return this.temperature * Math.min(1, worth) * Math.log(1 - this.random.next());
  }

  private anyPoint({ room }: Zone): Point {
    return { x: this.random.between(room.minX, room.maxX), y: this.random.between(room.minY, room.maxY) };
  }

  /** Puts parts from the pool in place of slightly smaller ones, or of none, and has the separator make room. */
  private squeezeIn(zone: Zone, pool: Supply, budget: Budget): Change | null {
    const { problem, random } = this;
    const { given, taken, likelyRise, leastChance, neighbourhood } = TUNING.pool;
    const added = Array.from({ length: random.pick(given) }, () => random.pick(this.waiting));
    if (added.some((item) => added.filter((other) => other === item).length > pool[item.index])) return null;
    const out = pickCluster(zone, random.pick(taken), random);
    const removed = problem.itemsOf(out);
    const spare = this.worthOf(added) - this.worthOf(removed) - this.leastGain(this.worthOf(added));
    if (spare < 0 || added.some((item) => removed.includes(item))) return null;
    const rise = (this.footprintOf(added) - this.footprintOf(removed)) / this.typical;
    if (random.next() > Math.max(leastChance, Math.exp(-rise / likelyRise))) return null;

    const focus = out[0] ?? this.anyPoint(zone);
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
        neighbourhood,
        mayEject: (ejected) => this.worthOf(problem.itemsOf(ejected)) <= spare,
      },
      { patience: this.patience },
      budget,
    );
    return (
      insertion && { placed: insertion.placed, added, removed: [...removed, ...problem.itemsOf(insertion.ejected)] }
    );
  }
}
