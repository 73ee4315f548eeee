import { describe, expect, test } from 'vitest';
import { randomJob } from '../../bench/random-job';
import { UNPLACED_REASONS } from '../../src-core/job/layout';
import { STRATEGIES, STRATEGY_NAMES } from '../../src-core/job/strategies';
import { verifyLayout } from '../../src-core/job/verify';
import { nestInProcess } from '../solver/nest-in-process';

const JOBS_SERVED = 2;
const DEFAULT_JOBS_SERVED = 8;

describe.each(STRATEGY_NAMES)('%s', (strategy) => {
  const choices: Record<string, string>[] = [
    {},
    ...STRATEGIES[strategy].variants.flatMap(({ name, values }) => values.slice(1).map((value) => ({ [name]: value }))),
  ];

  test.each(choices.map((variants, row) => ({ variants, row })))(
    'nests real jobs with $variants',
    ({ variants, row }) => {
      // These two ask for one sheet, whatever is left over.
      const oneSheet = ['knapsack', 'fill'].includes(variants.problem);
      let toServe = row === 0 ? DEFAULT_JOBS_SERVED : JOBS_SERVED;
      for (let seed = 100 * row; toServe > 0 && seed < 100 * (row + 1); seed++) {
        const job = randomJob(seed);
        const { layout, refusal } = nestInProcess(job, { strategy, variants, work: 0.5 });
        if (!layout) {
          expect(refusal, `seed ${seed}`).toContain(STRATEGIES[strategy].label);
          continue;
        }
        expect(verifyLayout(job, layout), `seed ${seed}`).toEqual([]);
        const late = layout.unplaced.filter(({ reason }) => reason === UNPLACED_REASONS.outOfTime);
        if (!oneSheet) expect(late, `seed ${seed}`).toEqual([]);
        if (layout.sheets.length > 0) toServe--;
      }
      expect(toServe).toBe(0);
    },
  );
});
