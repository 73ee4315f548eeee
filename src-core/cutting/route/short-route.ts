import type { Point } from '../../geometry/point';
import { chooseBestWays } from './best-ways';
import { nearestFirst } from './nearest-first';
import { Reinsertion } from './reinsertion';
import { neighbourFinder, type Stop, travelOf, type Visit } from './stops';
import { twoOpt } from './two-opt';

// The effort is counted and not timed, so that a sheet always gets the same order.
const ROUNDS_PER_STOP = 15;
const MOST_ROUNDS = 6000;
/** Beyond this, local search would take many seconds. */
const MOST_STOPS_SEARCHED = 30_000;

/** Every stop once, in an order that keeps their precedence, with little travel. */
export function shortRoute(home: Point, stops: readonly Stop[]): Visit[] {
  const first = nearestFirst(home, stops);
  chooseBestWays(home, stops, first);
  if (stops.length < 2 || stops.length > MOST_STOPS_SEARCHED) return first;

  const neighboursOf = neighbourFinder(stops);
  twoOpt(home, stops, neighboursOf, first);
  const rounds = Math.min(MOST_ROUNDS, ROUNDS_PER_STOP * stops.length);
  const second = new Reinsertion(home, stops, neighboursOf, first).improve(rounds);
  twoOpt(home, stops, neighboursOf, second);
  chooseBestWays(home, stops, second);
  return travelOf(home, stops, second) < travelOf(home, stops, first) ? second : first;
}
