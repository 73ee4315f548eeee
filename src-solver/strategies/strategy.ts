import type { Random } from '../../src-core/random';
import type { Plan } from '../model/plan';
import type { Problem } from '../model/problem';
import type { Budget } from '../search/budget';

/** Plain data that the threads of one search send to each other. */
export interface Notes {
  send(note: unknown): void;
  /** Those that came since the last call, oldest first. */
  take(): unknown[];
  /** Leaves the processor to others for a moment. */
  pause(): void;
}

/** What a strategy is handed on each thread, for each material. */
export interface Search {
  readonly problem: Problem;
  readonly budget: Budget;
  /** Seeded differently on each thread. */
  readonly random: Random;
  /** A value for every variant option of the strategy. */
  readonly variants: Record<string, string>;
  readonly thread: { index: number; count: number };
  /** Null when the thread is alone, as it is under a work limit. */
  readonly notes: Notes | null;
  /** The search goes on from a finished one: `best` holds that. */
  readonly resumed: boolean;
  /** The best plan so far from any thread, without fillers. Under a work limit, from this thread only. */
  best(): Plan | null;
  /** The same, without taking in what other threads have found since `best` was last called. */
  ownBest(): Plan | null;
  /**
   * Any valid plan may be offered, a partial one too. Says whether it is the best so far. Fillers are added to it.
   * Of two plans that are otherwise equal, the one offered with more `tidiness` wins.
   */
  offer(plan: Plan, tidiness?: number): boolean;
}

/** `exhausted`: this thread has nothing left to try. `optimal`: no thread can do better. */
export type Outcome = 'expired' | 'exhausted' | 'optimal';

export interface Strategy {
  /** Why it cannot serve a problem, in an operator's words, or null when it can. */
  refusal?(problem: Problem, variants: Record<string, string>): string | null;
  /** Offers a first plan at once, before any material gets its search. */
  begin?(search: Search): void;
  /** Its last touches to the best plan, where `run` was stopped before it could make them. */
  conclude?(search: Search): void;
  /** Returns soon after the budget expires. */
  run(search: Search): Outcome;
}
