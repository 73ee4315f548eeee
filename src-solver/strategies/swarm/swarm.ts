// Shalaby and Kashkoush, "A particle swarm optimization algorithm for a 2-D irregular strip packing problem".
// See docs/methods.md.
import type { Problem } from '../../model/problem';
import { keepSimpleOutlinesExact } from '../common/exact-outlines';
import { METHOD_SHARE } from '../common/last-resort';
import type { Search, Strategy } from '../strategy';
import { Decoder, type PlacementMethod } from './decoder';
import { orderedSequences } from './orderings';
import { Swarm } from './particles';
import type { Batch } from './scan';

/** A larger order is sequenced in batches of copies. */
const MOST_PIECES = 2000;
/** As many again as there are ordering rules. The paper does not give the number. */
const RANDOM_PARTICLES = 10;
/** The D-function needs a no-fit polygon for each pair of orientations. The time allows for this many a second. */
const PAIRS_PER_SECOND = 1000;

export const swarm: Strategy = {
  run(search) {
    const { problem, random, variants } = search;
    keepSimpleOutlinesExact(problem);
    const budget = search.budget.share(METHOD_SHARE);
    const pieces = numberPieces(problem);
    const flock = new Swarm(
      new Decoder(search, budget, pieces, placementFor(search)),
      random,
      variants['local-search'] === 'on',
    );
    const scarce = problem.bins.every(({ roll, count }) => !roll && count < Infinity);
    const [first, ...ordered] = orderedSequences(
      pieces.map(({ item }) => item),
      scarce,
    );
    flock.add(first);
    // With one kind of part, every sequence is the same.
    if (pieces.every(({ item }) => item === pieces[0].item)) return budget.expired() ? 'expired' : 'exhausted';
    for (let k = 0; k < ordered.length + RANDOM_PARTICLES && !budget.expired(); k++)
      flock.add(ordered[k] ?? random.shuffle([...first]));
    while (!budget.expired()) flock.iterate();
    return 'expired';
  },
};

/** A piece's number is its rank by area, so that nearby positions mean similar sequences. */
function numberPieces(problem: Problem): Batch[] {
  const supply = problem.remaining(problem.pinned);
  const copies = Math.ceil(supply.reduce((sum, count) => sum + count) / MOST_PIECES);
  return problem.items
    .toSorted((a, b) => a.grossArea - b.grossArea)
    .flatMap((item) => Array.from({ length: Math.ceil(supply[item.index] / copies) || 0 }, () => ({ item, copies })));
}

/** The paper too picks the placement for each data set. */
function placementFor({ problem, budget, variants }: Search): PlacementMethod {
  if (variants.placement !== 'by-job') return variants.placement as PlacementMethod;
  const orientations = problem.items.reduce((sum, { collider }) => sum + collider.choices.length, 0);
  return orientations ** 2 <= PAIRS_PER_SECOND * budget.seconds ? 'd-function' : 'pixel';
}
