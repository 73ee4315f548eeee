// Ruin and recreate: takes two short strings of nearby stops out of the route, and puts each stop back where it adds
// least. A round that lengthens the route by more than a falling threshold is undone.
import type { Point } from '../../geometry/point';
import { Random } from '../../random';
import { LinkedRoute } from './linked-route';
import type { Stop, Visit } from './stops';

const LONGEST_STRING = 5;
/** The first threshold, as a share of the mean move between stops. */
const FIRST_THRESHOLD = 0.5;
/** A stop that must follow more than this many others is too dear to move. */
const MOST_EARLIER = 64;

export class Reinsertion {
  private readonly route: LinkedRoute;
  private readonly earlier: number[][];
  private readonly random = new Random(1);

  constructor(
    home: Point,
    private readonly stops: readonly Stop[],
    private readonly neighboursOf: (stop: number) => number[],
    visits: readonly Visit[],
  ) {
    this.route = new LinkedRoute(home, stops, visits);
    this.earlier = stops.map(() => []);
    stops.forEach(({ before }, stop) => before.forEach((later) => this.earlier[later].push(stop)));
  }

  improve(rounds: number): Visit[] {
    const { route, random, stops } = this;
    const threshold = (FIRST_THRESHOLD * route.travel) / stops.length;
    for (let round = 0; round < rounds; round++) {
      const travel = route.travel;
      const seed = random.below(stops.length);
      const removed = [...this.removeString(seed), ...this.removeString(random.pick(this.neighboursOf(seed)))];
      for (const { stop } of random.shuffle([...removed])) this.insertCheapest(stop);
      if (route.travel <= travel + threshold * (1 - round / rounds) * random.next()) continue;
      for (const { stop } of removed) route.remove(stop);
      for (const { stop, way, after } of removed.reverse()) route.insert(stop, way, after);
    }
    return route.visits();
  }

  private removeString(first: number): (Visit & { after: number })[] {
    const { route, random } = this;
    const onward = random.next() < 0.5 ? route.next : route.previous;
    const removed = [];
    let left = 1 + random.below(LONGEST_STRING);
    for (let stop = first; left-- > 0 && route.rank[stop] > 0; stop = onward[stop]) {
      if (this.earlier[stop].length > MOST_EARLIER) continue;
      removed.push({ stop, way: route.way[stop], after: route.previous[stop] });
      route.remove(stop);
    }
    return removed;
  }

  private insertCheapest(stop: number): void {
    const { route } = this;
    const { ways } = this.stops[stop];
    const [floor, ceiling] = [this.lastEarlier(stop), this.firstLater(stop)];
    const highest = route.previous[ceiling];
    let [least, bestWay, bestAfter] = [Infinity, 0, floor];
    const tryAfter = (after: number): void => {
      if (route.rank[after] < route.rank[floor] || route.rank[after] > route.rank[highest]) return;
      for (let way = 0; way < ways.length; way++) {
        const detour = route.detour(ways[way], after);
        if (detour >= least) continue;
        least = detour;
        bestWay = way;
        bestAfter = after;
      }
    };
    tryAfter(floor);
    tryAfter(highest);
    const neighbours = this.neighboursOf(stop);
    for (const neighbour of neighbours) {
      if (route.rank[neighbour] < 0) continue;
      tryAfter(neighbour);
      if (!neighbours.includes(route.previous[neighbour])) tryAfter(route.previous[neighbour]);
    }
    route.insert(stop, bestWay, bestAfter);
  }

  /** Of the stops in the route that this one must follow, even by way of stops that are out of it. Home if none. */
  private lastEarlier(stop: number): number {
    const { rank, home } = this.route;
    let last = home;
    for (const one of this.earlier[stop]) {
      const bound = rank[one] < 0 ? this.lastEarlier(one) : one;
      if (rank[bound] > rank[last]) last = bound;
    }
    return last;
  }

  private firstLater(stop: number): number {
    const { rank, home } = this.route;
    let first = home;
    for (const one of this.stops[stop].before) {
      const bound = rank[one] < 0 ? this.firstLater(one) : one;
      if (bound !== home && (first === home || rank[bound] < rank[first])) first = bound;
    }
    return first;
  }
}
