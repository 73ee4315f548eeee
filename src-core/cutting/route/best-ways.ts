import { distance, type Point } from '../../geometry/point';
import type { Stop, Visit } from './stops';

/** Keeps the order, and gives each visit the way that makes the whole route shortest, by dynamic programming. */
export function chooseBestWays(home: Point, stops: readonly Stop[], route: Visit[]): void {
  let reached = [{ exit: home, travel: 0 }];
  const cameFrom = route.map(({ stop }) => {
    const earlier = reached;
    const from: number[] = [];
    reached = stops[stop].ways.map(({ entry, exit }) => {
      let [best, travel] = [0, Infinity];
      for (let i = 0; i < earlier.length; i++) {
        const total = earlier[i].travel + distance(earlier[i].exit, entry);
        if (total >= travel) continue;
        best = i;
        travel = total;
      }
      from.push(best);
      return { exit, travel };
    });
    return from;
  });
  let way = reached.reduce((best, { travel }, i) => (travel < reached[best].travel ? i : best), 0);
  for (let i = route.length - 1; i >= 0; i--) {
    route[i].way = way;
    way = cameFrom[i][way];
  }
}
