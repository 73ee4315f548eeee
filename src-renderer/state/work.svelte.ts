import type { JobRef } from '../../src-core/bridge';
import { createJob, type Job } from '../../src-core/job/job';
import { layoutMetrics } from '../../src-core/job/metrics';
import type { Part } from '../../src-core/job/part';
import type { Stock } from '../../src-core/job/stock';
import { type Draft, isStale, type Nested, withAdded, withChanged } from './draft';
import { History } from './history.svelte';
import { withoutExtension } from './words';

/** The open job. Every edit goes through here, as one step of one history. */
class Work {
  readonly history = new History<Draft>({ job: createJob(), nested: null });
  file = $state.raw<JobRef | null>(null);
  /** What would not be lost by closing. */
  saved = $state.raw<Draft | null>(null);

  readonly draft = $derived(this.history.present);
  readonly job = $derived(this.draft.job);
  readonly nested = $derived(this.draft.nested);
  readonly stale = $derived(isStale(this.draft));
  readonly metrics = $derived(this.nested && layoutMetrics(this.nested.job, this.nested.layout));
  readonly dirty = $derived(this.draft !== this.saved && (this.job.parts.length > 0 || this.file !== null));
  readonly title = $derived(this.job.name || withoutExtension(this.file?.name ?? '') || 'Untitled job');

  open(draft: Draft, file: JobRef | null): void {
    this.history.reset(draft);
    this.file = file;
    this.saved = draft;
  }

  edit(change: Partial<Job>): void {
    const job = { ...this.job, ...change };
    const nested = job.parts.length > 0 ? this.nested : null;
    // A layout that still holds takes on the new names and prices.
    this.history.push({ job, nested: nested && !isStale({ job, nested }) ? { ...nested, job } : nested });
  }

  setNested(nested: Nested): void {
    this.history.push({ job: this.job, nested });
  }

  // An out-of-date layout still uses the ids of removed parts and stock, so those are not given out again.
  addParts(parts: Part[], name = ''): void {
    this.edit({ parts: withAdded(this.job.parts, parts, this.nested?.job.parts), name: this.job.name || name });
  }

  addStock(added: Stock[], kept = this.job.stock): void {
    this.edit({ stock: withAdded(kept, added, [...this.job.stock, ...(this.nested?.job.stock ?? [])]) });
  }

  changeParts(ids: Iterable<number>, change: Partial<Part>): void {
    this.edit({ parts: withChanged(this.job.parts, ids, change) });
  }

  removeParts(ids: ReadonlySet<number>): void {
    this.edit({ parts: this.job.parts.filter(({ id }) => !ids.has(id)) });
  }
}

export const work = new Work();
