import { distance, type Point } from '../../geometry/point';
import { type Stop, stopTree, type Visit } from './stops';

/** The nearest box need not hold the nearest start, so this many are compared. */
const NEAREST_BOXES = 4;

/** Always goes to about the nearest stop that may be made. */
export function nearestFirst(home: Point, stops: readonly Stop[]): Visit[] {
  const waitingFor = new Int32Array(stops.length);
  for (const { before } of stops) for (const later of before) waitingFor[later]++;
  const route: Visit[] = [];
  let [here, left] = [home, [...stops.keys()]];
  while (left.length > 0) {
    // Finished stops slow the search, so the tree is built again each time half are done.
    const inTree = left;
    const tree = stopTree(inTree.map((stop) => stops[stop]));
    for (let done = 0; done < inTree.length / 2; done++) {
      const ready = tree.neighbors(here.x, here.y, NEAREST_BOXES, Infinity, (i) => waitingFor[inTree[i]] === 0);
      const visit = nearestVisit(
        here,
        stops,
        ready.map((i) => inTree[i]),
      );
      route.push(visit);
      waitingFor[visit.stop] = -1;
      for (const later of stops[visit.stop].before) waitingFor[later]--;
      here = stops[visit.stop].ways[visit.way].exit;
    }
    left = left.filter((stop) => waitingFor[stop] >= 0);
  }
  return route;
}

function nearestVisit(here: Point, stops: readonly Stop[], ready: number[]): Visit {
  let [best, least] = [{ stop: ready[0], way: 0 }, Infinity];
  for (const stop of ready)
    stops[stop].ways.forEach(({ entry }, way) => {
      const away = distance(here, entry);
      if (away < least) [best, least] = [{ stop, way }, away];
    });
  return best;
}
