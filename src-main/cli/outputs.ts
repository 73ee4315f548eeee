// The files that a nest writes. Their places are checked before the search, so that no search is wasted.
import { existsSync, mkdtempSync, rmdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isExportName } from '../../src-core/formats/export/file-names';
import type { ExportedFile, ExportOptions } from '../../src-core/formats/export/options';
import { JOB_EXTENSION } from '../../src-core/formats/file-kinds';
import type { SavedJob } from '../../src-core/formats/job-file';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import { messageText } from '../../src-core/message';
import { isAllCut, recordExport, withdrawnFiles } from '../../src-core/production/exports';
import { jobSheets } from '../../src-core/production/job-sheets';
import { awaitsNesting, planOrEmpty } from '../../src-core/production/plan';
import type { JobState } from '../../src-core/production/production';
import { existingNames, writeAtomic, writeFilesAtomic } from '../services/atomic-file';
import { explainFileError } from '../services/file-errors';
import { ensureFolder } from '../services/folders';
import type { Arguments } from './arguments';
import { cutFlagGiven } from './cut-flags';
import { exportOptions } from './export-flags';
import { namesIn } from './files';
import type { Reports } from './report';
import { pathToSave, savesInPlace, withNumbersReserved } from './saved-job';
import { tell } from './terminal';

const UNSAVED_NUMBERS = 'Without --save, the job will not know the new sheets, and may give their numbers to others.';

type JobSettings = Pick<SavedJob, 'unit' | 'search' | 'export'>;

interface Written {
  /** By sheet number. */
  files: Map<number, string>;
  warnings: string[];
  /** A signal stopped a report. */
  interrupted: boolean;
}

export class Outputs {
  readonly options: ExportOptions;
  private readonly folder?: string;
  private readonly jobFile?: string;
  private readonly overwrite: boolean;
  /** Recording what happened at the table needs no --overwrite for the job's own file. */
  private readonly updatesJob: boolean;

  constructor(
    args: Arguments,
    job: Job,
    private readonly reports: Reports,
    savedPath = '',
  ) {
    this.options = exportOptions(args, job);
    this.folder = args.text('out');
    this.jobFile = pathToSave(args);
    this.overwrite = args.has('overwrite');
    this.updatesJob = savesInPlace(args, savedPath) && !!cutFlagGiven(args) && args.has('as-saved');
  }

  check(): void {
    for (const path of [...(this.jobFile ? [this.jobFile] : []), ...this.reports.paths]) {
      this.checkFree(path);
      checkWritable(dirname(path));
    }
    if (!this.folder) return;
    checkWritable(this.folder);
    const [earlier] = this.earlierSheets(this.folder);
    this.refuseToReplace(earlier && join(this.folder, earlier));
  }

  /** If anything cannot be written, the layout is saved elsewhere and the InputError says where. */
  async write(nested: JobState, settings: JobSettings): Promise<Written> {
    // Loaded only now, so that the first layout does not wait for them.
    const [{ exportLayout }, { writeJobFile }] = await Promise.all([
      import('../../src-core/formats/export/export-layout'),
      import('../../src-core/formats/job-file'),
    ]);
    const { job, layout } = planOrEmpty(nested);
    const fileText = ({ production }: JobState): string =>
      writeJobFile({ ...settings, job: nested.job, layout, production, stale: awaitsNesting(layout) });
    try {
      const files = this.folder ? exportLayout(job, layout, this.options) : [];
      const state = withExport(nested, files);
      // The job goes first: a number that it reserves in vain costs nothing, and one that it lacks may be used twice.
      if (this.jobFile) await this.writeFile(this.jobFile, fileText(state));
      if (this.folder) await this.writeSheets(this.folder, files, state);
      const warnings = [
        ...files.flatMap((file) =>
          file.warnings.map((words) => `${file.name}: ${messageText(words, this.options.unit)}`),
        ),
        ...withdrawnFiles(state).map(({ name }) => `${name} must no longer be cut.`),
      ];
      const numbersTaken = files.length > 0 && state.production.sheets.length > nested.production.sheets.length;
      if (numbersTaken && state.production.cuts.length > 0 && !this.jobFile) warnings.push(UNSAVED_NUMBERS);
      for (const warning of warnings) tell(`Warning: ${warning}`);
      const finished = await this.reports.write(state, (path, bytes) => this.writeFile(path, bytes));
      const names = files.flatMap(({ name, sheets }) => sheets.map((i) => [layout.sheets[i].number, name] as const));
      return { files: new Map(names), warnings, interrupted: !finished };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError([error.words, await rescue(fileText(nested))].flat(), { cause: error });
    }
  }

  private async writeSheets(folder: string, files: ExportedFile[], { production }: JobState): Promise<void> {
    const names = files.map(({ name }) => name);
    const [taken] = await existingNames(folder, names);
    this.refuseToReplace(taken && join(folder, taken));
    await writeFilesAtomic(folder, files);
    const own = new Map(production.files.map((file) => [file.name, file]));
    const earlier = this.earlierSheets(folder).filter((name) => !names.includes(name));
    const done = earlier.filter((name) => own.get(name)?.sheets.every((sheet) => isAllCut(production, sheet)));
    const others = earlier.filter((name) => !own.has(name));
    if (done.length > 0) tell(`Warning: ${folder} also holds sheets that have been cut: ${done.join(', ')}.`);
    if (others.length > 0) tell(`Warning: ${folder} also holds sheets of another layout: ${others.join(', ')}.`);
  }

  private async writeFile(path: string, bytes: Uint8Array | string): Promise<void> {
    this.checkFree(path);
    await writeAtomic(path, bytes);
  }

  private checkFree(path: string): void {
    if (!(this.updatesJob && path === this.jobFile)) this.refuseToReplace(existsSync(path) && path);
  }

  private earlierSheets(folder: string): string[] {
    return namesIn(folder).filter((name) => isExportName(name, this.options));
  }

  private refuseToReplace(existing: string | false | undefined): void {
    if (existing && !this.overwrite)
      throw new InputError(`${existing} already exists. Choose another place, or add --overwrite.`);
  }
}

/** The files' `sheets` are indices into the plan's. */
function withExport(state: JobState, files: ExportedFile[]): JobState {
  const planned = jobSheets(state).filter(({ left }) => left > 0);
  const exported = { ...state, production: recordExport(state, planned, files, Date.now()) };
  return state.production.cuts.length > 0 ? { ...exported, production: withNumbersReserved(exported) } : exported;
}

/** Only a real attempt tells, on a network share or a read-only disk. */
function checkWritable(folder: string): void {
  try {
    ensureFolder(folder);
    rmdirSync(mkdtempSync(join(folder, '.nestwright-')));
  } catch (error) {
    throw explainFileError(error, 'write', folder);
  }
}

async function rescue(jobText: string): Promise<string> {
  try {
    const path = join(mkdtempSync(join(tmpdir(), 'nestwright-')), `rescued${JOB_EXTENSION}`);
    await writeAtomic(path, jobText);
    return ` The layout is kept: nestwright nest "${path}" --as-saved --out DIR`;
  } catch {
    return ' The layout could not be kept elsewhere either.';
  }
}
