// Reads one drop of files: part lists first, then the drawings. A file that fails never stops the others.
import type { PickedFile, PickedFiles } from '../../src-core/bridge';
import { addTo, groupBy } from '../../src-core/collections';
import type { ImportOptions } from '../../src-core/drawing/options';
import { fileKind } from '../../src-core/formats/file-kinds';
import { listedFileFinder, type PartRow } from '../../src-core/formats/part-list/part-list';
import { messageOf } from '../../src-core/input-error';
import { reader } from '../background/background';
import { host } from '../state/host';
import { settings } from '../state/settings';
import type { Source } from './source';

/** A row of a part list that names a drawing. */
export interface Wanted {
  list: string;
  file: string;
  row: PartRow;
}

/** Finds the files that a row may mean. Several can have one name. */
function fileFinder(files: PickedFile[]): (listed: string) => PickedFile[] {
  const byName = groupBy(files, ({ name }) => name);
  const find = listedFileFinder([...byName.keys()]);
  return (listed) => find(listed).flatMap((name) => byName.get(name) ?? []);
}

export class Batch {
  readonly sources: Source[] = [];
  readonly rows: PartRow[] = [];
  /** Rows whose drawing has not turned up. */
  missing: Wanted[];
  /** Drawings that came along with a part list which does not name them. */
  readonly unlisted: PickedFile[] = [];
  readonly problems: string[];
  cancelled = false;
  private readonly lists: PickedFile[];
  private readonly drawings: PickedFile[];

  constructor({ files, problems }: PickedFiles, stillMissing: Wanted[]) {
    this.problems = [...problems];
    this.lists = files.filter(({ name }) => fileKind(name) === 'part-list');
    this.drawings = files
      .filter(({ name }) => fileKind(name) !== 'part-list')
      .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
    // A list that comes again replaces its earlier rows.
    this.missing = stillMissing.filter(({ list }) => !this.lists.some(({ name }) => name === list));
  }

  /** The one file that the whole batch can be named after. */
  get leader(): string | undefined {
    const files = this.lists.length > 0 ? this.lists : this.drawings;
    return files.length === 1 ? files[0].name : undefined;
  }

  async read(options: ImportOptions, onprogress: (text: string) => void): Promise<void> {
    const waitingBefore = this.missing.length;
    for (const list of this.lists) await this.attempt(list, () => this.readList(list));
    const listed = this.missing.length > waitingBefore;
    const rowsByFile = this.matchRows();
    for (const [i, file] of this.drawings.entries()) {
      const rows = rowsByFile.get(file) ?? [];
      onprogress(`Reading ${file.name}${this.drawings.length > 1 ? ` (${i + 1} of ${this.drawings.length})` : ''}`);
      if (listed && rows.length === 0) this.unlisted.push(file);
      else
        await this.attempt(file, async () => {
          const drawing = await reader.run('importDrawing', file.name, file.bytes, options);
          this.sources.push({ file, options, drawing, rows });
        });
    }
    const place = new Map(this.rows.map((row, i) => [row, i]));
    this.sources.sort((a, b) => (place.get(a.rows[0]) ?? 0) - (place.get(b.rows[0]) ?? 0));
  }

  private async readList({ name, bytes, handle }: PickedFile): Promise<void> {
    const { rows, problems } = await reader.run('readPartList', name, bytes, settings.value.unit);
    const wanted = rows.flatMap((row) =>
      row.source.kind === 'file' ? { list: name, file: row.source.file, row } : [],
    );
    for (const row of rows) this.rows.push(row);
    for (const problem of problems) this.problems.push(problem);
    this.missing = [...this.missing, ...wanted];

    const find = fileFinder(this.drawings);
    const absent = new Set(wanted.map(({ file }) => file).filter((file) => find(file).length === 0));
    // What is not found here is reported as missing, with the way to supply it.
    if (handle && absent.size > 0) this.drawings.push(...(await host.readSiblings(handle, [...absent])).files);
  }

  private matchRows(): Map<PickedFile, PartRow[]> {
    const find = fileFinder(this.drawings);
    const matches = new Map<PickedFile, PartRow[]>();
    this.missing = this.missing.filter(({ list, file: listed, row }) => {
      const files = find(listed);
      if (files.length === 1) addTo(matches, files[0], row);
      if (files.length > 1)
        this.problems.push(`${list}, row ${row.row}: ${files.length} drawings are called ${listed}.`);
      return files.length !== 1;
    });
    return matches;
  }

  private async attempt({ name }: PickedFile, read: () => Promise<void>): Promise<void> {
    try {
      if (!this.cancelled) await read();
    } catch (error) {
      const message = messageOf(error);
      this.problems.push(message.includes(name) ? message : `${name}: ${message}`);
    }
  }
}
