// Lattices of two kinds of row in turn: one of a part, and one of its half turn. Each row drops onto the one below, so
// they are cheap enough to try at every angle of a part that may take any.
import { highest } from '../../../src-core/collections';
import type { Engine } from '../../engine/engine';
import type { Orientation } from '../../model/collider';
import { type Lattice, reachAt, transposed } from './lattice';

/** The shifts along a row that are tried, in one pitch. */
const SHIFTS = 48;
/** Pitches, as multiples of the least. A wider one lets the next row sink between the parts. */
const PITCHES = [1, 1.12, 1.3, 1.55, 2];
const STEPS_PER_LOOK_UP = 4;

export function alternatingRows(engine: Engine, first: Orientation, second: Orientation, upright: boolean): Lattice[] {
  const edgesOf = (moving: Orientation, fixed: Orientation): number[] => {
    const edges = engine.collisions.fields.edges(moving, fixed);
    return upright ? transposed(edges) : edges;
  };
  const [like, over, under] = [edgesOf(first, first), edgesOf(second, first), edgesOf(first, second)];
  const leastPitch = reachAt(like, 1, 0);
  if (!(leastPitch > 0)) return [];
  return PITCHES.flatMap((factor) => {
    const pitch = factor * leastPitch;
    const [likeRise, overRise, underRise] = [like, over, under].map((edges) => risesOf(edges, pitch));
    /** The rows of `first` are shifted by `both` against each other. */
    const closest = (both: number): Lattice => {
      let [least, best] = [Infinity, 0];
      for (let one = 0; one < SHIFTS; one++) {
        const other = (both - one + SHIFTS) % SHIFTS;
        // Each row clears the next three.
        const rise = Math.max(
          overRise[one] + underRise[other],
          likeRise[both],
          overRise[(one + both) % SHIFTS] - overRise[one],
          (underRise[(other + both) % SHIFTS] + overRise[one]) / 2,
        );
        if (rise >= least) continue;
        least = rise;
        best = one;
      }
      const [along, across] = [(best * pitch) / SHIFTS, overRise[best]];
      const motif = [
        { orientation: first, x: 0, y: 0 },
        { orientation: second, x: upright ? across : along, y: upright ? along : across },
      ];
      return { motif, upright, pitch, rise: least, stagger: (both * pitch) / SHIFTS };
    };
    const lattices = Array.from({ length: SHIFTS }, (_, both) => closest(both));
    engine.meter.charge((SHIFTS ** 2 + 3 * like.length) / STEPS_PER_LOOK_UP);
    // With no stagger the rows also end level, which wastes less along two of a sheet's edges.
    return [...new Set([highest(lattices, ({ rise }) => -rise), lattices[0]])];
  }).filter(({ rise }) => rise > 0);
}

/** For each shift, how high a row must lie to clear a row whose parts each have this no-fit polygon. */
function risesOf(edges: number[], pitch: number): Float64Array {
  const rises = new Float64Array(SHIFTS).fill(-Infinity);
  const step = pitch / SHIFTS;
  for (let at = 0; at < edges.length; at += 4) {
    const [from, to] = [edges[at] / step, edges[at + 2] / step];
    for (let shift = Math.ceil(Math.min(from, to)); shift < Math.max(from, to); shift++) {
      const rise = edges[at + 1] + ((edges[at + 3] - edges[at + 1]) * (shift - from)) / (to - from);
      const index = ((shift % SHIFTS) + SHIFTS) % SHIFTS;
      if (rise > rises[index]) rises[index] = rise;
    }
  }
  // Where the rows would pass through each other's gaps, they may at least lie level.
  return rises.map((rise) => (rise === -Infinity ? 0 : rise));
}
