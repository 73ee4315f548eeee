import { basename, dirname, extname, resolve } from 'node:path';
import { deflateRawSync } from 'node:zlib';
import type { ImportedDrawing } from '../../src-core/drawing/drawing';
import { importAnyDrawing } from '../../src-core/drawing/import-drawing';
import { keepDrawing, type KeptDrawing, partSource } from '../../src-core/drawing/kept-drawing';
import type { ImportOptions } from '../../src-core/drawing/options';
import { remnantOf } from '../../src-core/drawing/remnant';
import { fileKind, MAX_FOLDER_DEPTH, pathTail } from '../../src-core/formats/file-kinds';
import type { SavedJob } from '../../src-core/formats/job-file';
import { decodeText } from '../../src-core/formats/text/decode';
import type { Shape } from '../../src-core/geometry/shape';
import { InputError } from '../../src-core/input-error';
import { drawingNames, type Finding, Intake, type OrderLine, placeOf } from '../../src-core/intake/intake';
import { factsInNames, factsText, type NameFacts, namesGiveQuantity, withNameFacts } from '../../src-core/intake/names';
import { type Demand, ONE_OF_EACH, orderedParts } from '../../src-core/intake/ordered-parts';
import { plainPart } from '../../src-core/intake/plain-shapes';
import { twinsAmong } from '../../src-core/intake/twins';
import type { Job } from '../../src-core/job/job';
import type { Part } from '../../src-core/job/part';
import { type Message, messageText, say } from '../../src-core/message';
import { nextPartId } from '../../src-core/production/edits';
import { readBounded } from '../services/read-files';
import { pathsIn } from './files';
import { importFiles } from './input-import';
import { drawingLocator, holdsWholeJob, type Input, inputOf } from './input-names';
import type { InputOptions } from './list-flags';
import { meansLoss, warningText } from './warnings';

const PREFIXES = { problem: 'PROBLEM', warning: 'Warning', note: 'Note' };
const MOST_NAMES = 5;

/** Gathers the parts of all inputs. A drawing or a row that cannot be used is recorded, and the rest still load. */
export class InputReader {
  readonly parts: Part[] = [];
  /** The file that each part came from, by id. */
  readonly sources = new Map<number, string>();
  /** The files of the drawings that were read, if the job is to hold them. */
  readonly drawings: KeptDrawing[] = [];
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
  private readonly intake = new Intake<string>((path) => path);
  /** The demands whose quantity was given outright, so that a file's name does not change it. */
  private readonly counted = new Set<Demand>();
  private readonly announced = new Map<string, KeptDrawing | undefined>();

  constructor(
    private readonly options: ImportOptions,
    private readonly input: InputOptions = { lists: {}, listSheets: [], fromNames: false, keepDrawings: false },
  ) {}

  /** A name that is not there is a slip in the command, so it throws before anything is read. */
  async read(words: string[]): Promise<void> {
    const { intake } = this;
    const inputs = words.map(inputOf);
    const [whole, second] = inputs.filter(holdsWholeJob);
    if (second) throw new InputError(`${whole.path} and ${second.path} are both whole jobs. Nest one at a time.`);
    if (whole) await this.readJob(whole);
    for (const input of inputs.filter((each) => each !== whole)) {
      if (input.folder) this.askForFolder(input);
      else if (fileKind(input.path) === 'part-list') await this.askForList(input);
      else this.askForDrawing(input);
    }

    const lines = intake.order(await importFiles(intake.files, this.options, this.input.threads));
    for (const { severity, words } of intake.findings) this.record(severity, words);
    for (const listed of intake.missing)
      this.record(
        'problem',
        `${placeOf(listed)}: the drawing "${drawingNames(listed.row)[0]}" was not found. Put it beside the list.`,
      );
    for (const line of lines) await this.addLine(line);
  }

  async remnant(path: string): Promise<Shape> {
    const drawing = await importAnyDrawing(path, await readBounded(path), this.options);
    const shape = remnantOf(drawing);
    this.recordWarnings(drawing);
    return shape;
  }

  note(message: Message): void {
    this.record('note', message);
  }

  private async readJob({ path, copies = 1 }: Input): Promise<void> {
    const [{ looksLikeJobFile, readJobFile }, { readInstance }] = await Promise.all([
      import('../../src-core/formats/job-file'),
      import('../../src-core/formats/instance'),
    ]);
    const text = decodeText(await readBounded(path));
    if (fileKind(path) === 'job' || looksLikeJobFile(text)) this.saved = readJobFile(path, text);
    const job = this.saved?.job ?? readInstance(path, text);
    this.base = { ...job, sets: job.sets * copies };
    this.basePath = path;
    this.nextId = nextPartId(this.saved ?? { job });
    for (const part of job.parts) this.add(part, path);
  }

  private askForDrawing({ path, copies }: Input): void {
    const demand = { ...ONE_OF_EACH, quantity: copies ?? 1 };
    if (copies !== undefined) this.counted.add(demand);
    this.intake.addDrawing(path, demand);
  }

  /** Names can sort an order into folders, so with them the folders inside are searched too. */
  private askForFolder({ path: folder, copies = 1 }: Input): void {
    const paths = pathsIn(folder, this.input.fromNames ? MAX_FOLDER_DEPTH : 0);
    const twins = twinsAmong(paths, (path) => path);
    const drawings = paths.filter((path) => fileKind(path) === 'drawing' && !twins.includes(path));
    const passed = paths.filter((path) => /\.(csv|xlsx)$/i.test(path) || !extname(path));
    const names = (some: string[]): string =>
      some
        .slice(0, MOST_NAMES)
        .map((path) => basename(path))
        .join(', ');
    if (drawings.length === 0)
      this.record(
        'problem',
        `${folder} holds no DXF, DWG or SVG files. Folders inside it are searched only with --from-names.`,
      );
    if (passed.length > 0) this.note(`Only the drawings in ${folder} are read, not ${names(passed)}.`);
    if (twins.length > 0)
      this.note(`Of a drawing in several formats, one is read. Left out of ${folder}: ${names(twins)}.`);
    for (const path of drawings) this.intake.addDrawing(path, { ...ONE_OF_EACH, quantity: copies });
  }

  private async askForList({ path, copies = 1 }: Input): Promise<void> {
    const { readLists } = await import('./input-lists');
    try {
      for (const { name, rows, findings } of await readLists(path, this.options.defaultUnit ?? 'mm', this.input)) {
        for (const { severity, words } of findings) this.record(severity, words);
        const listed = rows.map((row) => ({ list: name, row: { ...row, quantity: row.quantity * copies } }));
        this.intake.addRows(listed, await drawingLocator(dirname(path), rows));
      }
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.record('problem', error.words);
    }
  }

  private async addLine(line: OrderLine<string>): Promise<void> {
    if ('shape' in line) {
      const { shape, demand, listed } = line;
      const size = shape.kind === 'disc' ? `Disc ${shape.diameter}` : `${shape.length} x ${shape.width}`;
      return this.add({ ...plainPart(shape, demand, size), id: this.nextId++ }, listed?.list ?? '');
    }
    const { file, drawing, listed } = line;
    if (!this.announced.has(file)) this.announced.set(file, await this.announce(file, drawing, !listed));
    const counted = listed ? !listed.row.uncounted : this.counted.has(line.demand);
    const demand = this.input.fromNames ? withNameFacts(line.demand, nameFacts(file), counted) : line.demand;
    const kept = this.announced.get(file);
    const parts = orderedParts(drawing.parts, [demand], (part, i) => ({
      source: partSource(basename(file), part, i, kept),
    }));
    for (const part of parts) this.add({ ...part, id: this.nextId++ }, file);
  }

  /** Says what there is to say of a drawing, and keeps its file if that is asked. */
  private async announce(path: string, drawing: ImportedDrawing, loose: boolean): Promise<KeptDrawing | undefined> {
    this.recordWarnings(drawing);
    if (drawing.parts.length === 0 && !drawing.warnings.some(meansLoss))
      this.record('problem', `${path} holds no parts.`);
    if (this.input.fromNames) {
      const facts = nameFacts(path);
      this.note(say`${path}: its name and folders give ${factsText(facts) || 'no quantity, material or thickness'}.`);
      if (facts.doubt) this.record('warning', `${path}: ${facts.doubt}`);
    } else if (loose && namesGiveQuantity(namesOf(path)))
      this.note(`${path}: its name gives a quantity. To take it, add --from-names.`);
    if (!this.input.keepDrawings) return undefined;
    const kept = keepDrawing(basename(path), await readBounded(path), this.options, deflateRawSync);
    this.drawings.push(kept);
    return kept;
  }

  private recordWarnings({ name, warnings }: ImportedDrawing): void {
    for (const warning of warnings) {
      const severity = meansLoss(warning) ? 'problem' : warning.severity === 'note' ? 'note' : 'warning';
      this.record(severity, `${name}: ${warningText(warning)}`);
    }
  }

  private add(part: Part, source: string): void {
    this.parts.push(part);
    this.sources.set(part.id, source);
  }

  private record(severity: Finding['severity'], words: Message): void {
    const text = messageText(words, this.options.defaultUnit);
    if (severity !== 'note') (severity === 'problem' ? this.problems : this.warnings).push(text);
    this.messages.push(`${PREFIXES[severity]}: ${text}`);
  }
}

const namesOf = (path: string): string => pathTail(resolve(path));
const nameFacts = (path: string): NameFacts => factsInNames(namesOf(path));
