import type { Ring } from '../../src-core/geometry/ring';
import { Random } from '../../src-core/random';
import { EPSILONS } from '../tolerances';
import { Loops, resolveWinding } from './winding';

const ATTEMPTS = 4;
const NOISE = (() => {
  const random = new Random(1);
  return Float64Array.from({ length: 4099 }, () => random.between(-1, 1));
})();

/** Tiny repeatable displacements. They put drawings full of parallel edges into general position. */
export class Jitter {
  constructor(
    private readonly amplitude: number,
    private cursor: number,
  ) {}

  next(): number {
    if (++this.cursor >= NOISE.length) this.cursor = 0;
    return NOISE[this.cursor] * this.amplitude;
  }
}

const loops = new Loops();

/** Resolves the loops that `draw` makes from jittered input, with fresh jitter if rounding spoils an attempt. */
export function resolveJittered(epsilon: number, draw: (loops: Loops, jitter: Jitter) => boolean): Ring[] | null {
  const amplitude = EPSILONS.jitter * epsilon;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    loops.clear();
    if (!draw(loops, new Jitter(amplitude, attempt * 997))) continue;
    const rings = resolveWinding(loops, 6 * amplitude);
    if (rings?.length) return rings;
  }
  return null;
}
