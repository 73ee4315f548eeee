import type { PickedFiles, PickKind } from '../../src-core/bridge';
import { counted } from '../../src-core/counted';
import type { ImportOptions } from '../../src-core/drawing/options';
import { Queue } from '../../src-core/queue';
import { reader } from '../background/background';
import { host } from '../state/host';
import { notices } from '../state/notices.svelte';
import { settings } from '../state/settings';
import { view } from '../state/view.svelte';
import { withoutExtension } from '../state/words';
import { work } from '../state/work.svelte';
import { Batch, type Wanted } from './batch';
import { layerRoles } from './layer-roles';
import { Review } from './review.svelte';
import { notesOf, partsOf, rectanglesOf, type Source } from './source';

export function usualOptions(): ImportOptions {
  return { defaultUnit: settings.value.unit, layerRoles: Object.fromEntries(layerRoles.value) };
}

/** A file that is dropped twice, or a new revision beside the old, would otherwise double the order unnoticed. */
function warnOfRepeats(added: { name: string }[]): void {
  const known = new Set(work.job.parts.map(({ name }) => name));
  const details = [...new Set(added.map(({ name }) => name))].filter((name) => known.has(name));
  const text = 'The job already had parts of these names. Both will be cut unless you remove one.';
  if (details.length > 0) notices.show({ kind: 'warning', text, details, topic: 'repeats' });
}

/** Files on their way into the job. Clean ones go straight in, and whatever does not get in is named. */
class Imports {
  progress = $state<string | null>(null);
  /** Drawings that wait for the operator's word. */
  reviews = $state.raw<Review[]>([]);
  reviewing = $state(false);
  /** Rows of part lists that wait for their drawing. */
  missing = $state.raw<Wanted[]>([]);
  /** Drawings that went straight in, with notes that the operator has yet to see. */
  noted = $state.raw<Source[]>([]);
  private readonly queue = new Queue();
  private batch: Batch | null = null;

  /** How many drawings and rows are not in the job yet. */
  get waiting(): number {
    return this.reviews.length + this.missing.length;
  }

  async pick(kind: PickKind): Promise<void> {
    await this.add(await host.pickFiles(kind));
  }

  add(picked: PickedFiles, options?: ImportOptions): Promise<void> {
    return this.queue.run(async () => {
      const batch = (this.batch = new Batch(picked, this.missing));
      await batch.read(options ?? usualOptions(), (text) => (this.progress = text));
      this.progress = this.batch = null;
      if (!batch.cancelled) this.take(batch);
    });
  }

  cancel(): void {
    if (!this.batch) return;
    this.batch.cancelled = true;
    reader.cancel('Cancelled.');
  }

  /** For when another job is opened. */
  forget(): void {
    this.cancel();
    [this.reviews, this.missing, this.noted, this.reviewing] = [[], [], [], false];
    notices.clear('unreadable', 'unlisted', 'repeats');
  }

  review(reviews: Review[]): void {
    this.reviews = [...reviews, ...this.reviews];
    this.reviewing = true;
  }

  settle(done: Review[]): void {
    this.reviews = this.reviews.filter((review) => !done.includes(review));
    this.reviewing &&= this.reviews.length > 0;
  }

  private take({ sources, rows, missing, unlisted, problems, leader }: Batch): void {
    const clean = sources.filter(({ drawing }) => !drawing.needsReview);
    const parts = [...clean.flatMap(partsOf), ...rectanglesOf(rows, settings.value.unit)];
    const doubtful = sources.filter(({ drawing }) => drawing.needsReview).map((source) => new Review(source));
    warnOfRepeats([...parts, ...doubtful.flatMap(({ source }) => source.drawing.parts)]);
    const namesJob = !work.file && work.job.parts.length === 0 && !view.naming;
    if (parts.length > 0) work.addParts(parts, namesJob ? withoutExtension(leader ?? '') : '');
    this.missing = missing;
    this.noted = [...this.noted, ...clean.filter((source) => notesOf(source).length > 0)];
    this.reviews = [...this.reviews, ...doubtful];
    this.reviewing ||= doubtful.length > 0;
    if (problems.length > 0) {
      const text = parts.length + doubtful.length > 0 ? 'Not everything could be read.' : 'Nothing was added.';
      notices.show({ kind: 'error', text, details: problems, topic: 'unreadable' });
    }
    if (unlisted.length > 0)
      notices.show({
        kind: 'warning',
        text: `Left out ${counted(unlisted.length, 'drawing')} that the part list does not name.`,
        details: unlisted.map(({ name }) => name),
        action: { label: 'Add anyway', run: () => this.add({ files: unlisted, problems: [] }) },
        topic: 'unlisted',
      });
  }
}

export const imports = new Imports();
