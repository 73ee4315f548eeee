import type { PickedFiles, PickKind } from '../../src-core/bridge';
import { groupBy } from '../../src-core/collections';
import { keptBytes, type KeptDrawing } from '../../src-core/drawing/kept-drawing';
import type { ImportOptions } from '../../src-core/drawing/options';
import type { PlainShape } from '../../src-core/formats/part-list/part-list';
import type { ListedRow, OrderLine } from '../../src-core/intake/intake';
import { factsInNames } from '../../src-core/intake/names';
import { plainPart } from '../../src-core/intake/plain-shapes';
import type { Message } from '../../src-core/message';
import { nextPartId } from '../../src-core/production/edits';
import { Queue } from '../../src-core/queue';
import { formatLength } from '../../src-core/units';
import { reader } from '../background/background';
import { BATCH_TOPICS, showFindings, showPutOff, showUnlisted, wordsAt } from '../lists/batch-notices';
import type { ListAnswer, ListReview } from '../lists/list-review.svelte';
import { nameOffers } from '../lists/name-offers.svelte';
import { addOrRevise } from '../parts/add-or-revise';
import { host } from '../state/host';
import { notices } from '../state/notices.svelte';
import { settings } from '../state/settings';
import { view } from '../state/view.svelte';
import { rectangleName, withoutExtension } from '../state/words';
import { work } from '../state/work.svelte';
import { Batch, type DrawingFile } from './batch';
import { colourRoles, layerRoles } from './layer-roles';
import { Review } from './review.svelte';
import { keptOf, notesOf, partsOf, type Source } from './source';

export function usualOptions(): ImportOptions {
  return {
    defaultUnit: settings.value.unit,
    layerRoles: Object.fromEntries(layerRoles.value),
    usualColourRoles: Object.fromEntries(colourRoles.value),
  };
}

function shapeName(shape: PlainShape): string {
  const { unit } = settings.value;
  return shape.kind === 'disc'
    ? `Disc Ø${formatLength(shape.diameter, unit)}`
    : rectangleName(shape.length, shape.width, unit);
}

/** One for each drawing, with all the rows that name it. The quantity in its name is offered only if none has one. */
function sourcesOf(lines: OrderLine<DrawingFile>[], options: ImportOptions): Source[] {
  const drawn = lines.filter((line) => 'file' in line);
  const firstId = nextPartId(work.state);
  const groups = [...groupBy(drawn, ({ file }) => file)];
  const offers = groups.map(([{ name, path }, own]) => {
    const counted = own.some(({ listed }) => listed && !listed.row.uncounted);
    return { file: name, path, firstId, facts: { ...factsInNames(path), ...(counted && { quantity: undefined }) } };
  });
  nameOffers.offers = [...nameOffers.offers, ...offers];
  return groups.map(([file, own]) => ({
    file,
    options,
    drawing: own[0].drawing,
    rows: own.flatMap(({ listed }) => listed?.row ?? []),
  }));
}

/** Files on their way into the job. Clean ones go straight in, and whatever does not get in is named. */
class Imports {
  progress = $state<string | null>(null);
  /** Drawings that wait for the operator's word. */
  reviews = $state.raw<Review[]>([]);
  reviewing = $state(false);
  /** Rows of part lists that wait for their drawing. */
  missing = $state.raw<ListedRow[]>([]);
  /** The part list that the operator is being asked about. */
  question = $state.raw<{ review: ListReview; answer: (answer: ListAnswer) => void } | null>(null);
  /** The columns, rows and files that were passed over with good reason. */
  passedOver = $state.raw<Message[]>([]);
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

  add(picked: PickedFiles, chosen?: ImportOptions): Promise<void> {
    return this.queue.run(async () => {
      await colourRoles.load();
      const options = chosen ?? usualOptions();
      const batch = (this.batch = new Batch(picked, {
        progress: (text) => (this.progress = text),
        ask: (review) => this.ask(review),
      }));
      await batch.read(options, this.missing).finally(() => (this.progress = this.batch = null));
      if (batch.ended === 'later') showPutOff(picked.files, () => this.add(picked, chosen));
      else if (!batch.ended) this.take(batch, options);
    });
  }

  cancel(): void {
    this.batch?.cancel();
    this.question?.answer('leave-out');
  }

  /** For when another job is opened. */
  forget(): void {
    this.cancel();
    this.dismissNotes();
    [this.reviews, this.missing, this.reviewing] = [[], [], false];
    notices.clear(...BATCH_TOPICS);
  }

  dismissNotes(): void {
    [this.noted, this.passedOver, nameOffers.offers] = [[], [], []];
  }

  review(reviews: Review[]): void {
    this.reviews = [...reviews, ...this.reviews];
    this.reviewing = true;
  }

  /** Reads again the drawing that the job keeps for a part, and shows it. */
  async reopen(kept: KeptDrawing): Promise<void> {
    const { id, name, options } = kept;
    const file = { name, bytes: keptBytes(kept) };
    const drawing = await reader.run('importDrawing', name, file.bytes, options);
    this.review([new Review({ file, options, drawing, rows: [] }, true, id)]);
  }

  /** Takes the operator's word on one drawing. Those that wait are not asked about the same colours again. */
  accept(review: Review): void {
    const answered = new Set(review.remember ? review.colourAnswers.map(([key]) => key) : []);
    review.accept();
    this.settle([review]);
    const { usualColourRoles } = usualOptions();
    for (const other of this.reviews)
      if (
        !other.again &&
        !other.changed &&
        !other.busy &&
        other.source.drawing.colours.some(({ key, doubtful }) => doubtful && answered.has(key))
      )
        void other.change({ usualColourRoles }).then(() => this.acceptIfClear(other));
  }

  settle(done: Review[]): void {
    this.reviews = this.reviews.filter((review) => !done.includes(review));
    this.reviewing &&= this.reviews.length > 0;
  }

  private acceptIfClear(review: Review): void {
    if (this.reviews.includes(review) && !review.source.drawing.needsReview) this.accept(review);
  }

  private ask(review: ListReview): Promise<ListAnswer> {
    this.progress = null;
    return new Promise<ListAnswer>((answer) => (this.question = { review, answer })).finally(
      () => (this.question = null),
    );
  }

  private take({ lines, missing, unlisted, findings, leader }: Batch, options: ImportOptions): void {
    const sources = sourcesOf(lines, options);
    const clean = sources.filter(({ drawing }) => !drawing.needsReview);
    const doubtful = sources.filter(({ drawing }) => drawing.needsReview).map((source) => new Review(source));
    const plain = lines.flatMap((line) =>
      'shape' in line ? plainPart(line.shape, line.demand, shapeName(line.shape)) : [],
    );
    const parts = [...clean.flatMap(partsOf), ...plain];
    const namesJob = !work.file && work.job.parts.length === 0 && !view.naming;
    if (parts.length > 0) addOrRevise(parts, namesJob ? withoutExtension(leader ?? '') : '', clean.map(keptOf));
    this.missing = missing;
    this.noted = [...this.noted, ...clean.filter((source) => notesOf(source).length > 0)];
    this.passedOver = [...this.passedOver, ...wordsAt('note', findings)];
    this.reviews = [...this.reviews, ...doubtful];
    this.reviewing ||= doubtful.length > 0;
    showFindings(findings, lines.length > 0);
    showUnlisted(unlisted, () => this.add({ files: unlisted, problems: [] }));
  }
}

export const imports = new Imports();
