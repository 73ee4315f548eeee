import { distance, type Point } from '../../geometry/point';
import type { Stop, Visit, Way } from './stops';

/** Ranks nearer than this are spread out again, before halving runs out of digits. */
const CLOSEST_RANKS = 1e-7;

/** A route that stops can leave and join in constant time. It runs from `home`, which is one more stop, back to it. */
export class LinkedRoute {
  readonly home: number;
  readonly next: Int32Array;
  readonly previous: Int32Array;
  readonly way: Int32Array;
  /** Rises along the route from 0 at home. It is -1 for a stop that is out of the route. */
  readonly rank: Float64Array;
  /** The way back home counts for nothing. */
  travel = 0;
  private readonly chosen: Way[];

  constructor(
    start: Point,
    private readonly stops: readonly Stop[],
    visits: readonly Visit[],
  ) {
    this.home = stops.length;
    this.next = new Int32Array(this.home + 1).fill(this.home);
    this.previous = this.next.slice();
    this.way = new Int32Array(this.home);
    this.rank = new Float64Array(this.home + 1);
    this.chosen = new Array<Way>(this.home + 1).fill({ entry: start, exit: start });
    for (const { stop, way } of visits) this.insert(stop, way, this.previous[this.home]);
  }

  visits(): Visit[] {
    const visits: Visit[] = [];
    for (let stop = this.next[this.home]; stop !== this.home; stop = this.next[stop])
      visits.push({ stop, way: this.way[stop] });
    return visits;
  }

  /** What this way would add to the travel, straight after the stop `after`. */
  detour({ entry, exit }: Way, after: number): number {
    const from = this.chosen[after].exit;
    if (this.next[after] === this.home) return distance(from, entry);
    const to = this.chosen[this.next[after]].entry;
    return distance(from, entry) + distance(exit, to) - distance(from, to);
  }

  insert(stop: number, way: number, after: number): void {
    const { next, previous, rank, home } = this;
    const following = next[after];
    this.way[stop] = way;
    this.chosen[stop] = this.stops[stop].ways[way];
    this.travel += this.detour(this.chosen[stop], after);
    next[after] = previous[following] = stop;
    previous[stop] = after;
    next[stop] = following;
    rank[stop] = following === home ? rank[after] + 1 : (rank[after] + rank[following]) / 2;
    if (rank[stop] - rank[after] > CLOSEST_RANKS) return;
    for (let one = next[home]; one !== home; one = next[one]) rank[one] = rank[previous[one]] + 1;
  }

  remove(stop: number): void {
    const { next, previous } = this;
    next[previous[stop]] = next[stop];
    previous[next[stop]] = previous[stop];
    this.rank[stop] = -1;
    this.travel -= this.detour(this.chosen[stop], previous[stop]);
  }
}
