// The order of cuts as a travelling salesman problem with precedence, in which each stop can be made in several ways.
import Flatbush from 'flatbush';
import { evenSample } from '../even-sample';
import { boxAround } from '../../geometry/box';
import { distance, type Point } from '../../geometry/point';

export interface Way {
  entry: Point;
  exit: Point;
}

export interface Stop {
  /** A closed path has one for each start. An open path has two, each the other's reverse. */
  ways: Way[];
  open: boolean;
  /** The stops that must come after this one. They form no circle. */
  before: number[];
}

/** Indices of a stop and of one of its ways. */
export interface Visit {
  stop: number;
  way: number;
}

const NEIGHBOURS = 10;
/** Small nodes suit searches for a few nearest boxes. */
const NODE_SIZE = 6;
/** A long contour has different neighbours at each end, so they are sought from this many of its starts. */
const NEIGHBOUR_SOURCES = 4;

/** A tree of the boxes about the stops' entries. There must be a stop. */
export function stopTree(stops: readonly Stop[]): Flatbush {
  const tree = new Flatbush(stops.length, NODE_SIZE);
  for (const { ways } of stops) {
    const { minX, minY, maxX, maxY } = boxAround(ways.map(({ entry }) => entry));
    tree.add(minX, minY, maxX, maxY);
  }
  tree.finish();
  return tree;
}

/** Gives the stops near a stop, and finds them on first use. */
export function neighbourFinder(stops: readonly Stop[]): (stop: number) => number[] {
  const tree = stopTree(stops);
  const known = new Array<number[] | undefined>(stops.length);
  const find = (stop: number): number[] => {
    const sources = evenSample(stops[stop].ways, NEIGHBOUR_SOURCES);
    const each = 2 + Math.ceil(NEIGHBOURS / sources.length);
    const near = new Set(sources.flatMap(({ entry }) => tree.neighbors(entry.x, entry.y, each)));
    near.delete(stop);
    return [...near];
  };
  return (stop) => (known[stop] ??= find(stop));
}

export function travelOf(home: Point, stops: readonly Stop[], route: readonly Visit[]): number {
  let [here, travel] = [home, 0];
  for (const { stop, way } of route) {
    travel += distance(here, stops[stop].ways[way].entry);
    here = stops[stop].ways[way].exit;
  }
  return travel;
}
