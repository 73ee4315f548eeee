import { describe, expect, test } from 'vitest';
import { nestSoundly, oblong, polygonJob, SQUARE_SHEET } from './plain-jobs';

describe.each(['one-pass', 'swarm', 'hyper'] as const)('%s', (strategy) => {
  const jobOf = (quantity: number) =>
    polygonJob(
      [
        [oblong(31, 22), quantity],
        ['0,0 40,0 9,27', quantity],
        ['0,0 30,0 30,9 9,9 9,30 0,30', quantity],
      ],
      SQUARE_SHEET,
    );

  test('completes a large order with next to no time', () => {
    expect(nestSoundly(jobOf(30_000), { strategy, work: 0.001 }).layout.unplaced).toEqual([]);
  });

  test('nests around a locked part', () => {
    const locked = { part: 0, x: 33.3, y: 41.7, rotation: 0, mirrored: false, locked: true };
    const earlier = { sheets: [{ stock: 0, count: 1, placements: [locked] }], unplaced: [] };
    const { layout } = nestSoundly(jobOf(2), { strategy, work: 0.5 }, { layout: earlier, keep: 'locked' });
    expect(layout.sheets[0].placements).toContainEqual(locked);
    expect(layout.sheets[0].placements).toHaveLength(6);
  });

  test('gives scarce stock to the higher priority', () => {
    const job = polygonJob(
      [
        [oblong(90, 90), 1],
        [oblong(60, 60), 1],
      ],
      SQUARE_SHEET,
      1,
    );
    job.parts[1].priority = 1;
    expect(nestSoundly(job, { strategy, work: 0.1 }).layout.unplaced).toMatchObject([{ part: 0 }]);
  });

  test('repeats its layout under a work limit', () => {
    const nest = () => nestSoundly(jobOf(7), { strategy, work: 0.5 }).layout;
    expect(nest()).toEqual(nest());
  });
});
