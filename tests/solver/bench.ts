// One thread's model of a job, for tests of single stages.
import type { Job } from '../../src-core/job/job';
import { createEngine } from '../../src-solver/engine/engine';
import { createProblems } from '../../src-solver/run/materials';
import { Budget } from '../../src-solver/search/budget';

export function benchOf(job: Job) {
  const engine = createEngine(job, 40);
  const [problem] = createProblems(job, [], engine);
  const clock = { now: () => (engine.meter.charge(20), engine.meter.work) };
  return {
    problem,
    work: (lookUps: number) => new Budget(clock, clock.now(), clock.now() + lookUps),
    /** Each part is its item's index and the middle of its box. */
    sheetOf: (...parts: number[][]) => ({
      bin: problem.bins[0],
      count: 1,
      placed: parts.map(([item, x, y]) => ({ orientation: problem.items[item].collider.choices[0], x, y })),
    }),
  };
}
