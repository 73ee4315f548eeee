import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { DEFAULT_SEARCH, type NestRequest, type SearchOptions } from '../../src-core/job/nest-request';
import type { Assignment } from '../../src-solver/run/messages';
import { runThread } from '../../src-solver/run/thread';

export interface Nested {
  /** The last one sent, not yet verified. Null after a refusal. */
  layout: Layout | null;
  refusal: string | null;
  outcome: 'expired' | 'exhausted' | 'optimal' | null;
}

/** Runs one search thread here and now. Its default limit is on work, so the result is the same on any machine. */
export function nestInProcess(
  job: Job,
  options: Partial<SearchOptions> = {},
  start?: NestRequest['start'],
  thread: Assignment['thread'] = { index: 0, count: 1 },
): Nested {
  const request = { job, options: { ...DEFAULT_SEARCH, seconds: null, work: 2, threads: 1, ...options }, start };
  const nested: Nested = { layout: null, refusal: null, outcome: null };
  runThread(
    { request, channel: '', thread, attempt: 0, began: performance.timeOrigin + performance.now() },
    {
      receive: () => undefined,
      send(message) {
        if (message.type === 'candidate') nested.layout = message.layout;
        else if (message.type === 'refused') nested.refusal = message.message;
        else nested.outcome = message.outcome;
      },
    },
  );
  return nested;
}
