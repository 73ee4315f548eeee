// What the threads of one solver process tell each other, on one broadcast channel.
import type { Layout } from '../../src-core/job/layout';
import type { NestRequest } from '../../src-core/job/nest-request';
import type { Score } from '../../src-core/job/ranking';

export interface Assignment {
  request: NestRequest;
  channel: string;
  thread: { index: number; count: number };
  /** Differs each time the threads are started again. */
  attempt: number;
  /** When the search began, in milliseconds since the epoch. */
  began: number;
}

export interface Candidate {
  type: 'candidate';
  thread: number;
  layout: Layout;
  score: Score;
  /** With common lines: the strategy's own layout, before its gaps were closed, for the other threads. */
  plain?: { layout: Layout; score: Score };
}

export type ThreadMessage =
  | Candidate
  | { type: 'finished'; thread: number; outcome: 'expired' | 'exhausted' | 'optimal' }
  /** From one thread to the others, about one of the job's materials. */
  | { type: 'note'; problem: number; note: unknown }
  /** From the coordinator: the operator has stopped the search. */
  | { type: 'stop' }
  | { type: 'refused'; message: string };

export function secondsSince(began: number): number {
  return (performance.timeOrigin + performance.now() - began) / 1000;
}
