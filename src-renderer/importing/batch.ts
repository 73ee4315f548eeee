// Reads one drop of files: part lists first, then the drawings. A file that fails never stops the others.
import type { PickedFile, PickedFiles } from '../../src-core/bridge';
import { groupBy } from '../../src-core/collections';
import type { ImportOptions } from '../../src-core/drawing/options';
import { fileKind, lastStep } from '../../src-core/formats/file-kinds';
import { listedFileFinder, type PartList } from '../../src-core/formats/part-list/part-list';
import {
  drawingNames,
  expectsDrawing,
  type Finding,
  Intake,
  type ListedRow,
  type OrderLine,
} from '../../src-core/intake/intake';
import { ONE_OF_EACH } from '../../src-core/intake/ordered-parts';
import { twinsAmong } from '../../src-core/intake/twins';
import { aboutFile, ImportPool } from '../background/import-pool';
import { showRecalled } from '../lists/batch-notices';
import { type ListAnswer, ListReview } from '../lists/list-review.svelte';
import { host } from '../state/host';

/** A drawing under its own name, which has its folders too where another in the drop has the same. */
export interface DrawingFile extends PickedFile {
  path: string;
}

export interface BatchListener {
  progress(text: string | null): void;
  ask(review: ListReview): Promise<ListAnswer>;
}

type Finder = (listed: string) => DrawingFile[];

function drawingFiles(files: PickedFile[]): DrawingFile[] {
  const located = files.map((file) => ({ ...file, path: file.path ?? file.name }));
  const byName = groupBy(located, ({ path }) => lastStep(path));
  return [...byName].flatMap(([name, same]) =>
    same.map((file) => ({ ...file, name: same.length > 1 ? file.path : name })),
  );
}

/** Several files can have one path, where it is only a name. */
function finderAmong(files: DrawingFile[]): Finder {
  const byPath = groupBy(files, ({ path }) => path);
  const find = listedFileFinder([...byPath.keys()]);
  return (listed) => find(listed).flatMap((path) => byPath.get(path) ?? []);
}

export class Batch {
  lines: OrderLine<DrawingFile>[] = [];
  /** Drawings that came along with a part list which does not name them. */
  unlisted: DrawingFile[] = [];
  /** `later` when the operator put it off. */
  ended: 'cancelled' | 'later' | null = null;
  private readonly intake = new Intake<DrawingFile>(({ path }) => path);
  private readonly pool = new ImportPool();
  private readonly lists: PickedFile[];
  private readonly drawings: DrawingFile[];
  private readonly findDropped: Finder;

  constructor(
    { files, problems }: PickedFiles,
    private readonly listener: BatchListener,
  ) {
    this.record('problem', problems);
    this.lists = files.filter(({ name }) => fileKind(name) === 'part-list');
    this.drawings = drawingFiles(files.filter((file) => !this.lists.includes(file)));
    this.drawings.sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    this.findDropped = finderAmong(this.drawings);
  }

  get findings(): Finding[] {
    return this.intake.findings;
  }

  /** Rows whose drawing has not turned up. */
  get missing(): ListedRow[] {
    return this.intake.missing;
  }

  /** The one file that the whole batch can be named after. */
  get leader(): string | undefined {
    const files = this.lists.length > 0 ? this.lists : this.drawings;
    return files.length === 1 ? files[0].name : undefined;
  }

  /** `waiting` are the rows of earlier lists that still lack their drawing. */
  async read(options: ImportOptions, waiting: ListedRow[]): Promise<void> {
    const { intake } = this;
    const lists: PartList[] = [];
    for (const file of this.lists) lists.push(...(await this.readLists(file)));
    if (this.ended) return;
    // A list that comes again replaces its earlier rows.
    intake.addRows(
      waiting.filter(({ list }) => !lists.some(({ name }) => name === list)),
      this.findDropped,
    );

    const named = new Set(intake.files);
    const twins = twinsAmong(this.drawings, ({ path }) => path).filter((file) => !named.has(file));
    this.record(
      'note',
      twins.map(({ path }) => `${path} is left out, since the drawing is there in another format.`),
    );
    const rest = this.drawings.filter((file) => !named.has(file) && !twins.includes(file));
    if (lists.some(({ rows }) => rows.some(expectsDrawing))) this.unlisted = rest;
    else for (const file of rest) intake.addDrawing(file, ONE_OF_EACH);

    const { files } = intake;
    const results = await this.pool.run(files, options, ({ name }, count) =>
      this.listener.progress(`Reading ${name}${files.length > 1 ? ` (${count} of ${files.length})` : ''}`),
    );
    if (!this.ended) this.lines = intake.order(results);
  }

  cancel(): void {
    this.ended = 'cancelled';
    this.pool.cancel();
  }

  /** Gives those that are taken. */
  private async readLists(file: PickedFile): Promise<PartList[]> {
    const taken: PartList[] = [];
    try {
      if (this.ended) return [];
      this.listener.progress(`Reading ${file.name}`);
      for (const review of await ListReview.open(file)) {
        const seen = !review.isSure;
        if (!(await this.isWanted(review))) continue;
        const { name, rows, problems, notes } = review.list;
        this.record('problem', problems);
        if (!seen) this.record('note', notes);
        if (!seen && review.recalled) showRecalled(review.list);
        this.intake.addRows(
          rows.map((row) => ({ list: name, row })),
          await this.finderFor(file, review.list),
        );
        taken.push(review.list);
      }
    } catch (error) {
      this.findings.push({ severity: 'problem', words: aboutFile(file.name, error) });
    }
    return taken;
  }

  private async isWanted(review: ListReview): Promise<boolean> {
    if (this.ended) return false;
    const answer = review.isSure ? 'add' : await this.listener.ask(review);
    if (answer === 'later') this.ended ??= 'later';
    return answer === 'add';
  }

  /** Looks among the dropped drawings, and then beside the list. */
  private async finderFor({ handle, path = '' }: PickedFile, { rows }: PartList): Promise<Finder> {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const dropped: Finder = (listed) => {
      const found = this.findDropped(listed);
      const beside = found.filter((file) => file.path === folder + lastStep(file.path));
      return beside.length > 0 ? beside : found;
    };
    const lacking = rows
      .filter(expectsDrawing)
      .map(drawingNames)
      .filter((names) => !names.some((name) => dropped(name).length > 0));
    // What is not found here is reported as missing, with the way to supply it.
    if (!handle || lacking.length === 0) return dropped;
    const { files } = await host.readSiblings(handle, [...new Set(lacking.flat())]);
    const distinct = new Map(files.map((file) => [file.path ?? file.name, file]));
    const siblings = new Map(drawingFiles([...distinct.values()]).map((file) => [file.path, file]));
    const byAskedName = groupBy(files, ({ name }) => name);
    return (listed) =>
      byAskedName.get(listed)?.flatMap((file) => siblings.get(file.path ?? file.name) ?? []) ?? dropped(listed);
  }

  private record(severity: Finding['severity'], texts: string[]): void {
    for (const words of texts) this.findings.push({ severity, words });
  }
}
