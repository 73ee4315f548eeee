import { distance, type Point } from '../../geometry/point';
import type { Stop, Visit } from './stops';

const MOST_PASSES = 8;
/** In stops. Bounds the cost of one move on a very large sheet. */
const LONGEST_REVERSAL = 2500;
const LEAST_GAIN = 1e-6;

/** Reverses stretches of the route wherever that shortens it and no stop in the stretch must precede another. */
export function twoOpt(
  home: Point,
  stops: readonly Stop[],
  neighboursOf: (stop: number) => number[],
  route: Visit[],
): void {
  const place = new Int32Array(stops.length);
  /** A stop is tried again only once a move next to it has changed. */
  const settled = new Uint8Array(stops.length);
  route.forEach(({ stop }, i) => (place[stop] = i));
  const entry = (i: number): Point => stops[route[i].stop].ways[route[i].way].entry;
  const exit = (i: number): Point => (i < 0 ? home : stops[route[i].stop].ways[route[i].way].exit);
  const onward = (from: Point, i: number): number => (i < route.length ? distance(from, entry(i)) : 0);

  const tryReversing = (first: number, last: number): boolean => {
    if (first >= last || last - first > LONGEST_REVERSAL) return false;
    const old = distance(exit(first - 1), entry(first)) + onward(exit(last), last + 1);
    if (old - distance(exit(first - 1), exit(last)) - onward(entry(first), last + 1) < LEAST_GAIN) return false;
    for (let i = first; i < last; i++)
      if (stops[route[i].stop].before.some((later) => place[later] <= last)) return false;
    route.slice(first, last + 1).forEach((visit, k) => {
      if (stops[visit.stop].open) visit.way = 1 - visit.way;
      route[last - k] = visit;
      place[visit.stop] = last - k;
    });
    for (const i of [first - 1, first, last, last + 1]) if (i >= 0 && i < route.length) settled[route[i].stop] = 0;
    return true;
  };

  for (let pass = 0; pass < MOST_PASSES; pass++)
    for (let stop = 0; stop < stops.length; stop++) {
      if (settled[stop]) continue;
      settled[stop] = 1;
      for (const neighbour of neighboursOf(stop)) {
        const low = Math.min(place[stop], place[neighbour]);
        const high = Math.max(place[stop], place[neighbour]);
        if (!tryReversing(low + 1, high)) tryReversing(low, high - 1);
      }
      tryReversing(place[stop], route.length - 1);
    }
}
