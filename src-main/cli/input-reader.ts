import { dirname, extname, join } from 'node:path';
import type { ImportedDrawing } from '../../src-core/drawing/drawing';
import { importDrawing } from '../../src-core/drawing/import-drawing';
import type { ImportOptions } from '../../src-core/drawing/options';
import { remnantOf } from '../../src-core/drawing/remnant';
import { fileKind } from '../../src-core/formats/file-kinds';
import { readInstance } from '../../src-core/formats/instance';
import { looksLikeJobFile, readJobFile, type SavedJob } from '../../src-core/formats/job-file';
import type { PartRow } from '../../src-core/formats/part-list/part-list';
import { readPartList } from '../../src-core/formats/part-list/read-part-list';
import { decodeText } from '../../src-core/formats/text/decode';
import type { Shape } from '../../src-core/geometry/shape';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import { createPart, type Part, type PartGeometry, rectangleGeometry } from '../../src-core/job/part';
import { readBounded } from '../services/read-files';
import { namesIn } from './files';
import { drawingLocator, holdsWholeJob, type Input, inputOf, type Locator } from './input-names';
import { meansLoss, warningText } from './warnings';

/** Gathers the parts of all inputs. A drawing or a row that cannot be used is recorded, and the rest still load. */
export class InputReader {
  readonly parts: Part[] = [];
  /** The file that each part came from, by id. */
  readonly sources = new Map<number, string>();
  /** Parts or holes may be missing because of these. */
  readonly problems: string[] = [];
  readonly warnings: string[] = [];
  /** Problems, warnings and notes, to print. */
  readonly messages: string[] = [];
  /** The saved job or the instance among the inputs. */
  base?: Job;
  basePath?: string;
  saved?: SavedJob;
  private nextId = 0;
  private readonly drawings = new Map<string, ImportedDrawing>();

  constructor(private readonly options: ImportOptions) {}

  /** A name that is not there is a slip in the command, so it throws before anything is read. */
  async read(words: string[]): Promise<void> {
    const inputs = words.map(inputOf);
    const [whole, second] = inputs.filter(holdsWholeJob);
    if (second) throw new InputError(`${whole.path} and ${second.path} are both whole jobs. Nest one at a time.`);
    if (whole) await this.readJob(whole);
    for (const { path, copies, folder } of inputs.filter((input) => input !== whole)) {
      if (folder) await this.readFolder(path, copies);
      else if (fileKind(path) === 'part-list') await this.carryOn(() => this.readList(path, copies));
      else await this.carryOn(() => this.readDrawing(path, copies));
    }
  }

  async remnant(path: string): Promise<Shape> {
    const drawing = importDrawing(path, await readBounded(path), this.options);
    const shape = remnantOf(drawing);
    this.recordWarnings(drawing);
    return shape;
  }

  note(message: string): void {
    this.messages.push(`Note: ${message}`);
  }

  private async readJob({ path, copies }: Input): Promise<void> {
    const text = decodeText(await readBounded(path));
    if (fileKind(path) === 'job' || looksLikeJobFile(text)) this.saved = readJobFile(path, text);
    const job = this.saved?.job ?? readInstance(path, text);
    this.base = { ...job, sets: job.sets * copies };
    this.basePath = path;
    for (const part of job.parts) this.add(part, path);
  }

  private async readFolder(folder: string, copies: number): Promise<void> {
    const names = namesIn(folder);
    const drawings = names.filter((name) => fileKind(name) === 'drawing');
    if (drawings.length === 0) this.problem(`${folder} holds no DXF files. Folders inside it are not searched.`);
    const passed = names.filter((name) => /\.(csv|dwg)$/i.test(name) || !extname(name));
    if (passed.length > 0) this.note(`Only the DXF files in ${folder} are read, not ${passed.slice(0, 5).join(', ')}.`);
    for (const name of drawings) await this.carryOn(() => this.readDrawing(join(folder, name), copies));
  }

  private async readList(path: string, copies: number): Promise<void> {
    const { rows, problems } = readPartList(path, await readBounded(path), this.options.defaultUnit);
    for (const problem of problems) this.problem(problem);
    const locate = drawingLocator(dirname(path));
    for (const row of rows)
      await this.carryOn(() => this.readRow(row, path, copies, locate), `${path}, row ${row.row}: `);
  }

  private async readRow(row: PartRow, list: string, copies: number, locate: Locator): Promise<void> {
    const { source, name, settings } = row;
    const quantity = row.quantity * copies;
    if (source.kind === 'file') return this.readDrawing(await locate(source.file), quantity, name, settings);
    const { length, width } = source;
    this.addNew(name || `${length} x ${width}`, rectangleGeometry(length, width), { ...settings, quantity }, list);
  }

  private async readDrawing(path: string, copies: number, name = '', settings: Partial<Part> = {}): Promise<void> {
    let drawing = this.drawings.get(path);
    if (!drawing) {
      this.drawings.set(path, (drawing = importDrawing(path, await readBounded(path), this.options)));
      this.recordWarnings(drawing);
      if (drawing.parts.length === 0 && !drawing.warnings.some(meansLoss)) this.problem(`${path} holds no parts.`);
    }
    drawing.parts.forEach((part, i, all) => {
      const given = name && all.length > 1 ? `${name} ${i + 1}` : name;
      this.addNew(given || part.name, part.geometry, { ...settings, quantity: part.quantity * copies }, path);
    });
  }

  private recordWarnings({ name, warnings }: ImportedDrawing): void {
    for (const warning of warnings) {
      const message = `${name}: ${warningText(warning)}`;
      if (meansLoss(warning)) this.problem(message);
      else if (warning.severity === 'note') this.note(message);
      else {
        this.warnings.push(message);
        this.messages.push(`Warning: ${message}`);
      }
    }
  }

  private addNew(name: string, geometry: PartGeometry, settings: Partial<Part>, source: string): void {
    this.add(createPart(this.nextId, name, geometry, settings), source);
  }

  private add(part: Part, source: string): void {
    this.parts.push(part);
    this.sources.set(part.id, source);
    this.nextId = Math.max(this.nextId, part.id + 1);
  }

  private problem(message: string): void {
    this.problems.push(message);
    this.messages.push(`PROBLEM: ${message}`);
  }

  private async carryOn(read: () => Promise<void>, prefix = ''): Promise<void> {
    try {
      await read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.problem(prefix + error.message);
    }
  }
}
