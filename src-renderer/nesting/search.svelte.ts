import type { NestSnapshot } from '../../src-core/bridge';
import type { Layout } from '../../src-core/job/layout';
import { isLastEvent, type NestRequest, type SolverEvent } from '../../src-core/job/nest-request';
import type { Outlook } from '../../src-core/job/outlook';
import { adoptLayout, hasLocks } from '../../src-core/production/nesting';
import { changedSheetNumbers, fitsSpareRoom, placingSeconds } from '../../src-core/production/placing';
import type { Plan } from '../../src-core/production/plan';
import type { Draft } from '../../src-core/production/production';
import { sameOrder } from '../state/draft';
import { COPY_DIAGNOSTICS, notices } from '../state/notices.svelte';
import { work } from '../state/work.svelte';
import { deliver, followRun, type Run, startRun } from './runs';
import { savingOver } from './saving';
import { type Score, scoreOf } from './score';

type Purpose = 'afresh' | 'placing' | 'improving';

const FOLLOWED_RUN = 'followed-run';
/** Layouts can come faster than they can be drawn or seen. */
const SHORTEST_REST_MS = 250;
const LONGEST_REST_MS = 3000;
/** Between those, the rest is this many times as long as the last layout took to show. */
const REST_FACTOR = 5;

interface Alternatives {
  /** Takes the place of a request that does not get everything into spare room. */
  fallback?: NestRequest;
  /** Offered when a request is refused. */
  nestWithoutLocks?: () => unknown;
}

interface Active extends Alternatives {
  run: Run;
  /** What the search started from, which lends its numbers and locks to what is found. */
  before: Plan;
  purpose: Purpose;
  seconds: number | null;
  startedAt: number;
}

/** The latest layout of the latest search. */
interface Outcome {
  layout: Layout;
  /** Square millimetres of stock, against the layout that the search was asked to improve. */
  saved: number;
  outlook?: Outlook;
  /** The numbers of the sheets that missing parts went to. */
  placedOn: number[];
  /** How long the search ran, once it has ended. */
  seconds?: number;
  ended?: Extract<SolverEvent, { type: 'done' }>['reason'];
}

/** The search behind the Nest button. All its layouts together are one step of the history. */
class Search {
  active = $state.raw<Active | null>(null);
  stopping = $state(false);
  outcome = $state.raw<Outcome | null>(null);

  private seed = 0;
  private improved: Score | null = null;
  private step = $state.raw<Draft | null>(null);
  private afresh = $state.raw<Plan | null>(null);
  private latest: Extract<SolverEvent, { type: 'layout' }> | null = null;
  private shown: Layout | null = null;
  private redraw: ReturnType<typeof setTimeout> | undefined;
  private earlyEnd: ReturnType<typeof setTimeout> | undefined;

  /** The plan that nesting afresh has replaced, until the job changes or the operator chooses between them. */
  readonly replaced = $derived(work.draft === this.step && this.afresh?.layout.sheets.length ? this.afresh : null);

  run(asked: NestRequest, before: Plan, purpose: Purpose, alternatives: Alternatives = {}): void {
    this.abandon();
    const request = { ...asked, options: { ...asked.options, seed: ++this.seed } };
    this.begin({ run: startRun('search', request, this.hear), before, purpose, ...alternatives }, request, 0);
    if (purpose === 'improving') this.improved = scoreOf(before);
  }

  goBack(): void {
    if (this.replaced) work.setLayout(this.replaced.layout);
  }

  keepAfresh(): void {
    this.afresh = null;
  }

  /** Picks up the search that was running when the page was reloaded. */
  resume({ run, request, events, elapsedSeconds }: NestSnapshot): void {
    // A new tab has followed nothing, and takes over any search that is still running.
    const followed = sessionStorage.getItem(FOLLOWED_RUN);
    const wanted = followed === null ? run.startsWith('search') && !events.some(isLastEvent) : followed === run;
    // The request is at least as new as the autosave, but for a new name. Once sheets are cut it holds only the rest.
    const newer = !sameOrder(request.job, work.remaining);
    if (!wanted || (newer && work.production.cuts.length > 0)) return followRun(run, () => undefined).abandon();
    if (newer) work.edit({ ...request.job, name: work.job.name || request.job.name, drawings: work.job.drawings });
    this.begin({ run: followRun(run, this.hear), before: work.plan, purpose: 'improving' }, request, elapsedSeconds);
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
    if (this.active && !sameOrder(this.active.before.job, work.remaining)) this.abandon();
  }

  private begin(started: Omit<Active, 'seconds' | 'startedAt'>, { options }: NestRequest, elapsed: number): void {
    this.active = { ...started, seconds: options.seconds, startedAt: performance.now() - 1000 * elapsed };
    this.afresh = started.purpose === 'afresh' ? started.before : null;
    this.outcome = this.step = this.latest = this.shown = null;
    this.improved = null;
    sessionStorage.setItem(FOLLOWED_RUN, started.run.id);
  }

  private end(): void {
    clearTimeout(this.earlyEnd);
    clearTimeout(this.redraw);
    this.redraw = undefined;
    this.active = null;
    this.stopping = false;
    sessionStorage.setItem(FOLLOWED_RUN, '');
  }

  private readonly hear = (event: SolverEvent): void => {
    if (event.type === 'warning') return notices.show({ kind: 'warning', text: event.message, topic: 'nest' });
    if (event.type === 'layout') {
      if (this.active?.fallback && !fitsSpareRoom(this.active.before.layout, event.layout))
        return this.run(this.active.fallback, this.active.before, 'placing');
      this.planEarlyEnd(event);
      // After a reload, events from before the snapshot can still arrive.
      if (event.seconds >= (this.latest?.seconds ?? 0)) this.latest = event;
      if (!this.redraw) this.showLatest();
      return;
    }
    this.showLatest();
    if (event.type === 'done') this.outcome &&= { ...this.outcome, ended: event.reason, seconds: event.seconds };
    else this.explain(event);
    this.end();
  };

  /** A few missing parts do not need the time that was chosen for a whole job. */
  private planEarlyEnd({ layout, seconds }: Extract<SolverEvent, { type: 'layout' }>): void {
    clearTimeout(this.earlyEnd);
    if (this.active?.purpose !== 'placing' || this.active.seconds === null) return;
    const enough = placingSeconds(this.active.before.layout, layout);
    if (enough < this.active.seconds) this.earlyEnd = setTimeout(() => this.stop(), 1000 * (enough - seconds));
  }

  private showLatest(): void {
    clearTimeout(this.redraw);
    this.redraw = undefined;
    this.followEdits();
    if (!this.active || !this.latest || this.latest.layout === this.shown) return;
    const began = performance.now();
    this.shown = this.latest.layout;
    const layout = adoptLayout(this.active.before, work.production, this.shown);
    if (work.draft === this.step) work.history.amend({ job: work.job, layout });
    else work.setLayout(layout);
    this.step = work.draft;

    const saved = savingOver(this.improved, scoreOf(work.plan, work.metrics ?? undefined));
    const { purpose, before } = this.active;
    const placedOn = purpose === 'placing' ? changedSheetNumbers(before.layout, work.plan.layout) : [];
    this.outcome = { layout: work.plan.layout, saved, outlook: this.latest.outlook, placedOn };
    // By the next task the page has been updated, and the cost of that is known.
    this.redraw = setTimeout(() => {
      const rest = Math.min(LONGEST_REST_MS, Math.max(SHORTEST_REST_MS, REST_FACTOR * (performance.now() - began)));
      this.redraw = setTimeout(() => this.showLatest(), rest);
    });
  }

  private explain({ type, message }: Extract<SolverEvent, { type: 'refused' | 'failed' }>): void {
    const run = this.active?.nestWithoutLocks;
    const unlocked = run && { label: 'Nest without locks', run };
    const action = type === 'failed' ? COPY_DIAGNOSTICS : hasLocks(work.plan.layout) ? unlocked : undefined;
    const kept = work.nested ? 'Your job and the last layout are kept.' : 'Your job is kept.';
    const text = type === 'failed' ? `The search broke off. ${kept}` : 'This job was not nested.';
    const { draft } = work;
    const holds = (): boolean => type === 'failed' || work.draft === draft;
    notices.show({ kind: 'error', text, details: [message], action, topic: 'nest', holds });
  }
}

export const search = new Search();
