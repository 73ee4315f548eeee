import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { DEFAULT_SEARCH, type SolverEvent } from '../../src-core/job/nest-request';
import { STRATEGIES, STRATEGY_NAMES, type StrategyName } from '../../src-core/job/strategies';
import { startFrom } from '../production/start-search';
import type { Nested } from '../state/draft';
import { method } from './method.svelte';
import { type Run, startRun } from './runs';
import { compareScores, type Score, scoreOf } from './score';

export interface Trial {
  label: string;
  /** Null for the layout that the job already has. */
  strategy: StrategyName | null;
  result?: Score & { layout: Layout };
  /** Stands in for the figures when there are none. */
  note: string;
}

/** Runs every method on one job, in turn. */
export class Comparison {
  trials = $state.raw<Trial[]>([]);
  running = $state<StrategyName | null>(null);
  readonly best = $derived(
    this.trials
      .flatMap(({ result }) => result ?? [])
      .sort(compareScores)
      .at(0),
  );
  private run: Run | null = null;
  private stopped = false;

  constructor(
    readonly job: Job,
    current: Nested | null,
  ) {
    const shown = current && { ...scoreOf(current), layout: current.layout };
    this.trials = [
      ...(shown ? [{ label: 'Current layout', strategy: null, result: shown, note: '' }] : []),
      ...STRATEGY_NAMES.map((strategy) => ({ label: STRATEGIES[strategy].label, strategy, note: 'Not run yet.' })),
    ];
  }

  async start(seconds: number): Promise<void> {
    this.stopped = false;
    for (const strategy of STRATEGY_NAMES) this.update(strategy, { result: undefined, note: 'Not run yet.' });
    for (const strategy of STRATEGY_NAMES) if (!this.stopped) await this.attempt(strategy, seconds);
    this.running = null;
  }

  stop(): void {
    this.stopped = true;
    this.run?.stop();
  }

  private attempt(strategy: StrategyName, seconds: number): Promise<void> {
    this.running = strategy;
    this.update(strategy, { note: 'Running…' });
    const variants = strategy === method.strategy ? method.variants : {};
    const options = { ...DEFAULT_SEARCH, strategy, variants, seconds };
    return new Promise((resolve) => {
      const hear = (event: SolverEvent): void => {
        if (event.type === 'warning') return;
        if (event.type === 'layout') {
          const { layout } = event;
          return this.update(strategy, { result: { ...scoreOf({ job: this.job, layout }), layout } });
        }
        this.update(strategy, { note: event.type === 'done' ? 'It found no layout in the time.' : event.message });
        resolve();
      };
      this.run = startRun('trial', { job: this.job, options, start: startFrom('locked') }, hear);
    });
  }

  private update(strategy: StrategyName, change: Partial<Trial>): void {
    this.trials = this.trials.map((trial) => (trial.strategy === strategy ? { ...trial, ...change } : trial));
  }
}
