// What a host asks of the solver, and what it hears back. Everything here is plain data.
import type { Job } from './job';
import type { Layout } from './layout';
import type { Outlook } from './outlook';
import type { StrategyName } from './strategies';

export interface SearchOptions {
  strategy: StrategyName;
  /** Choices among the strategy's variants, by option name. What is left out takes its default. */
  variants: Record<string, string>;
  /** For the whole search, preparation included. With neither limit it runs until stopped. */
  seconds: number | null;
  /** A limit in millions of geometry look-ups for each thread. With no time limit, a seed always gives one layout. */
  work: number | null;
  seed: number;
  /** Null for one per core. */
  threads: number | null;
}

export const DEFAULT_SEARCH: SearchOptions = {
  strategy: 'auto',
  variants: {},
  seconds: 10,
  work: null,
  seed: 1,
  threads: null,
};

export interface NestRequest {
  job: Job;
  options: SearchOptions;
  /**
   * An earlier layout. Its locked parts and sheets always stay. With `keep: 'all'` the search continues from the
   * rest of it too; with `keep: 'locked'` the rest is nested afresh.
   */
  start?: { layout: Layout; keep: 'all' | 'locked' };
}

/** One solver process serves one request. */
export type SolverCommand = { type: 'nest'; request: NestRequest } | { type: 'stop' };

export type SolverEvent =
  /** Better than every one before it, and passed by the verifier. */
  | { type: 'layout'; layout: Layout; seconds: number; outlook?: Outlook }
  /** The search carries on, as when one worker of several is lost. */
  | { type: 'warning'; message: string }
  /** The last event. The best layout is the last one sent. `complete` means that nothing more can be gained. */
  | { type: 'done'; reason: 'limit' | 'stopped' | 'complete'; seconds: number; peakMemoryBytes: number }
  /** The last event: the request cannot be served, and the message tells the operator why. */
  | { type: 'refused'; message: string }
  /** The last event: an internal fault. Layouts already sent still hold. */
  | { type: 'failed'; message: string };

export function isLastEvent({ type }: SolverEvent): boolean {
  return type === 'done' || type === 'refused' || type === 'failed';
}
