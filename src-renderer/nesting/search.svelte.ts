import type { NestSnapshot } from '../../src-core/bridge';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import type { NestRequest, SolverEvent } from '../../src-core/job/nest-request';
import { validateJob } from '../../src-core/job/validate';
import { rememberSetup } from '../files/new-job';
import { imports } from '../importing/imports.svelte';
import { carryOver, type Draft, hasLocks, type Nested, sameOrder } from '../state/draft';
import { COPY_DIAGNOSTICS, notices } from '../state/notices.svelte';
import { messageIn } from '../state/message-unit';
import { settings } from '../state/settings';
import { work } from '../state/work.svelte';
import { method } from './method.svelte';
import { deliver, followRun, isLastEvent, type Run, startRun } from './runs';
import { type Saving, savingMeter } from './saving';
import { scoreOf } from './score';

/** What a search takes from the layout shown: all of it, its locks, or nothing. */
export type Keep = 'all' | 'locked' | 'nothing';

const FOLLOWED_RUN = 'followed-run';
/** Layouts can come faster than they can be drawn or seen. */
const SHORTEST_REST_MS = 250;
const LONGEST_REST_MS = 3000;

interface Active {
  run: Run;
  job: Job;
  seconds: number | null;
  startedAt: number;
  hasLocks: boolean;
}

/** The latest layout of the latest search. */
interface Outcome extends Saving {
  layout: Layout;
  ended?: Extract<SolverEvent, { type: 'done' }>['reason'];
}

export function startFrom(keep: Keep): NestRequest['start'] {
  if (!work.nested || keep === 'nothing') return undefined;
  const layout = carryOver(work.nested, work.job);
  return keep === 'all' || hasLocks(layout) ? { layout, keep } : undefined;
}

/** Says what keeps the job from being nested, if anything does. */
export function readyToNest(): boolean {
  const details = validateJob(work.job);
  notices.clear('nest', 'export');
  if (details.length > 0)
    notices.show({ kind: 'error', text: 'This job cannot be nested yet.', details, topic: 'nest' });
  return details.length === 0;
}

/** The search behind the Nest button. All its layouts together are one step of the history. */
class Search {
  active = $state.raw<Active | null>(null);
  stopping = $state(false);
  outcome = $state.raw<Outcome | null>(null);

  private seed = 0;
  private measure = savingMeter();
  private step: Draft | null = null;
  private latest: { layout: Layout; seconds: number } | null = null;
  private redraw: ReturnType<typeof setTimeout> | undefined;

  start(keep: Keep): void {
    if (!readyToNest()) return;
    this.abandon();
    const options = { ...method.options, seed: ++this.seed };
    const request = { job: work.job, options, start: startFrom(keep) };
    this.begin(startRun('search', request, this.hear), request, work.job, 0);
    if (keep === 'all' && work.nested) this.measure = savingMeter(scoreOf(work.nested));
    rememberSetup(work.job);
    imports.noted = [];
  }

  /** Picks up the search that was running when the page was reloaded. */
  resume({ run, request, events, elapsedSeconds }: NestSnapshot): void {
    // A new tab has followed nothing, and takes over any search that is still running.
    const followed = sessionStorage.getItem(FOLLOWED_RUN);
    const wanted = followed === null ? run.startsWith('search') && !events.some(isLastEvent) : followed === run;
    if (!wanted) return followRun(run, () => undefined).abandon();
    // The request is at least as new as the autosave, but for a new name.
    const job = { ...request.job, name: work.job.name || request.job.name };
    const before = request.start?.layout;
    work.history.push({ job, nested: before ? { job, layout: before, outdated: true } : null });
    this.begin(followRun(run, this.hear), request, job, elapsedSeconds);
    for (const event of events) deliver(run, event);
  }

  stop(): void {
    this.stopping = this.active !== null;
    this.active?.run.stop();
  }

  /** Ends the search at once, with the layout that is shown. */
  abandon(): void {
    this.active?.run.abandon();
    this.end();
  }

  /** A search serves the job it was given, so an edit that changes the order ends it. */
  followEdits(): void {
    if (this.active && !sameOrder(this.active.job, work.job)) this.abandon();
  }

  private begin(run: Run, { options, start }: NestRequest, job: Job, elapsed: number): void {
    const startedAt = performance.now() - 1000 * elapsed;
    this.active = { run, job, seconds: options.seconds, startedAt, hasLocks: !!start && hasLocks(start.layout) };
    this.outcome = this.step = this.latest = null;
    this.measure = savingMeter();
    sessionStorage.setItem(FOLLOWED_RUN, run.id);
  }

  private end(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    this.active = null;
    this.stopping = false;
    sessionStorage.setItem(FOLLOWED_RUN, '');
  }

  private readonly hear = (event: SolverEvent): void => {
    if (event.type === 'warning') return notices.show({ kind: 'warning', text: event.message, topic: 'nest' });
    if (event.type === 'layout') {
      // After a reload, events from before the snapshot can still arrive.
      if (event.seconds >= (this.latest?.seconds ?? 0)) this.latest = event;
      if (!this.redraw) this.showLatest();
      return;
    }
    this.showLatest();
    if (event.type === 'done') this.outcome &&= { ...this.outcome, ended: event.reason };
    else this.explain(event);
    this.end();
  };

  private showLatest(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    this.followEdits();
    if (!this.active || !this.latest || this.latest.layout === this.outcome?.layout) return;
    const began = performance.now();
    const nested: Nested = { job: work.job, layout: this.latest.layout };
    if (work.draft === this.step) work.history.amend({ job: work.job, nested });
    else work.setNested(nested);
    this.step = work.draft;

    this.outcome = { layout: nested.layout, ...this.measure(scoreOf(nested, work.metrics ?? undefined)) };
    // By the next task the page has been updated, and the cost of that is known.
    this.redraw = setTimeout(() => {
      const rest = Math.min(LONGEST_REST_MS, Math.max(SHORTEST_REST_MS, 5 * (performance.now() - began)));
      this.redraw = setTimeout(() => this.showLatest(), rest);
    });
  }

  private explain({ type, message }: { type: 'refused' | 'failed'; message: string }): void {
    const unlocked = { label: 'Nest without locks', run: () => this.start('nothing') };
    const action = type === 'failed' ? COPY_DIAGNOSTICS : this.active?.hasLocks ? unlocked : undefined;
    const kept = work.nested ? 'Your job and the last layout are kept.' : 'Your job is kept.';
    const text = type === 'failed' ? `The search broke off. ${kept}` : 'This job was not nested.';
    notices.show({ kind: 'error', text, details: [messageIn(settings.value.unit, message)], action, topic: 'nest' });
  }
}

export const search = new Search();
