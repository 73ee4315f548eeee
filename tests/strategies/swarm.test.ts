import { expect, test } from 'vitest';
import { Random } from '../../src-core/random';
import { sequenceOf, Swarm } from '../../src-solver/strategies/swarm/particles';
import { nestSoundly, oblong, polygonJob } from './plain-jobs';

const strategy = 'swarm';
const ROLL = { kind: 'roll', width: 100 } as const;

test("a position gives the sequence of the paper's example", () => {
  expect(sequenceOf([1.8, -0.99, 3.01, -0.72, -1.2, 2.15]).map((rank) => rank + 1)).toEqual([4, 2, 6, 3, 1, 5]);
});

test('flight improves on random sequences, and local search finds the best', () => {
  const disorderAfter = (iterations: number, localSearch: boolean) => {
    const random = new Random(1);
    let least = Infinity;
    const evaluate = (sequence: readonly number[]) => {
      const disorder = sequence.reduce((sum, piece, place) => sum + Math.abs(piece - place), 0);
      least = Math.min(least, disorder);
      return [disorder];
    };
    const swarm = new Swarm({ evaluate, alike: (a, b) => a === b, expired: () => false }, random, localSearch);
    for (let k = 0; k < 10; k++) swarm.add(random.shuffle([...Array(15).keys()]));
    for (let k = 0; k < iterations; k++) swarm.iterate();
    return least;
  };
  expect(disorderAfter(30, false)).toBeLessThan(disorderAfter(0, false) / 2);
  expect(disorderAfter(30, true)).toBe(0);
});

test.each(['pixel', 'd-function'])('%s placement finds the order that leaves no waste', (placement) => {
  // Widest first pairs 50 with 40, and then needs a third column.
  const job = polygonJob(
    [
      [oblong(40, 50), 1],
      [oblong(40, 40), 1],
      [oblong(40, 30), 3],
      [oblong(40, 20), 1],
    ],
    ROLL,
  );
  expect(nestSoundly(job, { strategy, variants: { placement }, work: 0.5 }).metrics.density).toBeCloseTo(100, 2);
});

test('compaction closes the gaps that pixels leave along slopes', () => {
  const job = polygonJob([['0,0 33,0 71,100 38,100', 6]], ROLL);
  const density = (compaction: string) =>
    nestSoundly(job, { strategy, variants: { placement: 'pixel', compaction } }).metrics.density;
  expect(density('off')).toBeLessThan(83);
  expect(density('on')).toBeCloseTo((100 * 6 * 33) / (6 * 33 + 38), 1);
});
