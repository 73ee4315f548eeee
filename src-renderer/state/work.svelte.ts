import type { JobRef } from '../../src-core/bridge';
import type { KeptDrawing } from '../../src-core/drawing/kept-drawing';
import { createJob, type Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { layoutMetrics } from '../../src-core/job/metrics';
import type { Material, Part } from '../../src-core/job/part';
import { materialKey, type Stock } from '../../src-core/job/stock';
import { withRemembered } from '../../src-core/materials/material-settings';
import { followCuts } from '../../src-core/production/cuts';
import { countWithCut, editedJob, newParts, newStock } from '../../src-core/production/edits';
import { withdrawnFiles } from '../../src-core/production/exports';
import { jobSheets } from '../../src-core/production/job-sheets';
import { pricedForJob } from '../../src-core/production/ledger';
import { awaitsNesting, planOf, planOrEmpty } from '../../src-core/production/plan';
import { createProduction, type Draft, type JobState, type Production } from '../../src-core/production/production';
import { partProgress } from '../../src-core/production/progress';
import { remainingJob } from '../../src-core/production/remaining';
import { libraryStore } from '../stock/library';
import { materialStore } from '../stock/material-store';
import { withChanged } from './draft';
import { History } from './history.svelte';
import { withoutExtension } from './words';

/** The open job. Every edit goes through here, as one step of one history. Exports and cuts are outside the history. */
class Work {
  readonly history = new History<Draft>({ job: createJob(), layout: null });
  production = $state.raw(createProduction());
  /** `jobName` is the job's name in that file. */
  file = $state.raw<(JobRef & { jobName: string }) | null>(null);
  /** What would not be lost by closing. */
  saved = $state.raw<JobState | null>(null);

  readonly draft = $derived(this.history.present);
  readonly job = $derived(this.draft.job);
  readonly state: JobState = $derived({ job: this.job, layout: this.draft.layout, production: this.production });
  /** The job less what has been cut. */
  readonly remaining = $derived(remainingJob(this.job, this.production));
  /** What is still to cut. */
  readonly nested = $derived(planOf(this.state, this.remaining));
  readonly plan = $derived(this.nested ?? planOrEmpty(this.state, this.remaining));
  readonly sheets = $derived(jobSheets(this.state, this.plan));
  readonly withdrawn = $derived(withdrawnFiles(this.state, this.sheets));
  readonly progress = $derived(partProgress(this.state, this.plan));
  /** Parts have been ordered since the last search. */
  readonly stale = $derived(this.nested !== null && awaitsNesting(this.nested.layout));
  readonly metrics = $derived(this.nested && layoutMetrics(this.nested.job, this.nested.layout));
  readonly dirty = $derived(
    !isSame(this.state, this.saved) && (this.job.parts.length + this.production.cuts.length > 0 || this.file !== null),
  );
  /** A job that has been given another name is not saved over the file of the old one. */
  readonly renamed = $derived(this.file !== null && this.job.name !== '' && this.job.name !== this.file.jobName);
  readonly title = $derived(this.job.name || withoutExtension(this.file?.name ?? '') || 'Untitled job');

  open({ job, layout, production }: Pick<JobState, 'job'> & Partial<JobState>, file: JobRef | null): void {
    this.history.reset({ job, layout: layout ?? null });
    this.production = production ?? createProduction(crypto.randomUUID());
    this.file = file && { ...file, jobName: job.name };
    this.saved = this.state;
  }

  /** `layout` is for an edit that changes the plan as well. */
  edit(change: Partial<Job>, layout: Layout | null = this.draft.layout): void {
    const job = editedJob(this.job, change);
    const materials = withRemembered(job.materials, materialStore.value, arrivingMaterials(this.job, job));
    this.history.push({ job: { ...job, materials }, layout: job.parts.length > 0 ? layout : null });
  }

  setLayout(layout: Layout | null): void {
    this.history.push({ job: this.job, layout });
  }

  /** Every step of the history follows a change of the cuts, so that Undo cannot bring a cut sheet back. */
  setProduction(production: Production): void {
    const before = this.production;
    if (production.cuts.length !== before.cuts.length)
      this.history.rewrite((draft) => followCuts(draft, before, production));
    this.production = production;
  }

  addParts(parts: Part[], name = '', drawings: KeptDrawing[] = []): void {
    this.edit({
      parts: [...this.job.parts, ...newParts(this.state, parts)],
      drawings: [...(this.job.drawings ?? []), ...drawings],
      name: this.job.name || (this.file ? '' : name),
    });
  }

  addStock(added: Stock[], kept = this.job.stock): void {
    const priced = added.map((stock) => pricedForJob(libraryStore.value, this.production, stock));
    this.edit({ stock: [...kept, ...newStock(this.state, priced)] });
  }

  /** A count in `change` is of the sheets on hand, as in `remaining`. */
  changeStock(id: number, change: Partial<Stock>): void {
    const count = change.count === undefined ? {} : { count: countWithCut(this.state, id, change.count) };
    this.edit({ stock: withChanged(this.job.stock, [id], { ...change, ...count }) });
  }

  changeParts(ids: Iterable<number>, change: Partial<Part>): void {
    this.edit({ parts: withChanged(this.job.parts, ids, change) });
  }

  removeParts(ids: ReadonlySet<number>): void {
    this.edit({ parts: this.job.parts.filter(({ id }) => !ids.has(id)) });
  }
}

function isSame(a: JobState, b: JobState | null): boolean {
  return a.job === b?.job && a.layout === b.layout && a.production === b.production;
}

function arrivingMaterials(before: Job, after: Job): Material[] {
  if (before.parts === after.parts && before.stock === after.stock) return [];
  const known = new Set([...before.parts, ...before.stock].map(materialKey));
  return [...after.parts, ...after.stock].filter((item) => !known.has(materialKey(item)));
}

export const work = new Work();
