import { existsSync } from 'node:fs';
import type { ImportOptions } from '../../src-core/drawing/options';
import { fileKind } from '../../src-core/formats/file-kinds';
import { readInstance } from '../../src-core/formats/instance';
import { looksLikeJobFile, readJobFile, type SavedJob } from '../../src-core/formats/job-file';
import { decodeText } from '../../src-core/formats/text/decode';
import type { Shape } from '../../src-core/geometry/shape';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import { type Part } from '../../src-core/job/part';
import { readBounded } from '../services/read-files';
import { wholeOf } from './arguments';
import { isFolder } from './files';

interface Input {
  path: string;
  copies: number;
  folder: boolean;
}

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

  constructor(private readonly options: ImportOptions) {}

  /** A name that is not there is a slip in the command, so it throws before anything is read. */
  async read(words: string[]): Promise<void> {
    const inputs = words.map(inputOf);
    const [whole, second] = inputs.filter(holdsWholeJob);
    if (second) throw new InputError(`${whole.path} and ${second.path} are both whole jobs. Nest one at a time.`);
    if (whole) await this.readJob(whole);
    const other = inputs.find((input) => input !== whole);
    if (other) throw new InputError(`${other.path} is not a saved job or a benchmark instance.`);
  }

  remnant(path: string): Promise<Shape> {
    throw new InputError(`${path} cannot be read as a sheet. Give a size such as 3000x1500.`);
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

  private add(part: Part, source: string): void {
    this.parts.push(part);
    this.sources.set(part.id, source);
    this.nextId = Math.max(this.nextId, part.id + 1);
  }
}

/** Only what follows the last colon can be a quantity, so C:\parts\a.dxf and C:\parts\a.dxf:12 both work. */
function inputOf(word: string): Input {
  const [, path = word, copies] = (!existsSync(word) && /^(.{2,}|[^a-z]):([^:\\/]*)$/is.exec(word)) || [];
  return { path, copies: copies === undefined ? 1 : wholeOf(copies, word, 1), folder: isFolder(path) };
}

function holdsWholeJob({ path, folder }: Input): boolean {
  return !folder && (fileKind(path) === 'job' || /\.json$/i.test(path));
}
