// What the Nest buttons do before a search: check the job and the library, and decide what stays.
import { withoutDrawings } from '../../src-core/job/job';
import type { NestRequest } from '../../src-core/job/nest-request';
import { jobProblems } from '../../src-core/job/validate';
import { jobSheets } from '../../src-core/production/job-sheets';
import { adoptLayout, hasLocks, missingPartIds, missingPartsRequest } from '../../src-core/production/nesting';
import { sparingExported } from '../../src-core/production/placing';
import { planOrEmpty } from '../../src-core/production/plan';
import { isOrderCut } from '../../src-core/production/remaining';
import { background } from '../background/background';
import { rememberSetup } from '../files/new-job';
import { imports } from '../importing/imports.svelte';
import { stockCheck } from './stock-check.svelte';
import StockQuestion from './StockQuestion.svelte';
import { notices } from '../state/notices.svelte';
import { view } from '../state/view.svelte';
import { work } from '../state/work.svelte';
import { library } from '../stock/library';
import { method } from '../nesting/method.svelte';
import { search } from '../nesting/search.svelte';

/** What a search takes from the layout shown: all of it to improve on, its locks, or nothing. */
export type Keep = 'all' | 'locked' | 'nothing';

export function startFrom(keep: Keep): NestRequest['start'] {
  const layout = work.nested?.layout;
  return layout && keep !== 'nothing' && (keep === 'all' || hasLocks(layout)) ? { layout, keep } : undefined;
}

/** Says what keeps the job from being nested, if anything does. */
export function readyToNest(): boolean {
  const details = jobProblems(work.job);
  const holds = (): boolean => jobProblems(work.job).length > 0;
  notices.clear('nest', 'export');
  if (details.length > 0)
    notices.show({ kind: 'error', text: 'This job cannot be nested yet.', details, topic: 'nest', holds });
  return details.length === 0;
}

/** With no `keep`, it places what is missing and leaves the rest. Only if nothing is missing does it nest afresh. */
export async function nest(keep?: Keep): Promise<void> {
  if (!readyToNest()) return;
  search.abandon();
  await library.load();
  if (stockCheck.shortages.length > 0) return view.showDialog(StockQuestion, { onanswer: () => void nest(keep) });
  rememberSetup(work.job);
  imports.noted = [];
  if (keep || work.sheets.length === 0 || !(await placeMissing())) nestAgain(keep ?? 'locked');
}

const nestWithoutLocks = (): Promise<void> => nest('nothing');

/** False if the layout needs no change. */
async function placeMissing(): Promise<boolean> {
  const { state, plan } = work;
  const job = withoutDrawings(plan.job);
  const { faults, layout } = await background.run('trimLayout', job, plan.layout);
  if (work.state !== state) return placeMissing();
  if (faults.length === 0 && missingPartIds(layout).length === 0) return false;
  const kept = planOrEmpty({ ...state, layout }, plan.job);
  const request = missingPartsRequest(job, kept.layout, method.options);
  const sparing = request && sparingExported(request, jobSheets(state, kept));
  if (sparing) search.run(sparing, kept, 'placing', { fallback: request, nestWithoutLocks });
  else if (request) search.run(request, kept, 'placing', { nestWithoutLocks });
  else work.setLayout(adoptLayout(kept, state.production, kept.layout));
  return true;
}

function nestAgain(keep: Keep): void {
  const { plan } = work;
  if (work.production.cuts.length > 0 && isOrderCut(plan.job)) {
    if (plan.layout.sheets.length > 0) work.setLayout(null);
    return notices.show({ kind: 'done', text: 'Every part has been cut, so there is nothing to nest.', topic: 'nest' });
  }
  const request = { job: withoutDrawings(plan.job), options: method.options, start: startFrom(keep) };
  search.run(request, plan, keep === 'all' ? 'improving' : 'afresh', { nestWithoutLocks });
}
