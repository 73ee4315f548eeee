// The files that a nest writes. Their places are checked before the search, so that no search is wasted.
import { existsSync, mkdtempSync, rmdirSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, extname, join } from 'node:path';
import { exportLayout } from '../../src-core/formats/export/export-layout';
import { isExportName } from '../../src-core/formats/export/file-names';
import type { ExportedFile, ExportOptions } from '../../src-core/formats/export/options';
import { fileKind, JOB_EXTENSION } from '../../src-core/formats/file-kinds';
import { type SavedJob, writeJobFile } from '../../src-core/formats/job-file';
import { InputError } from '../../src-core/input-error';
import type { Job } from '../../src-core/job/job';
import type { Layout } from '../../src-core/job/layout';
import { existingNames, writeAtomic, writeFilesAtomic } from '../services/atomic-file';
import { explainFileError } from '../services/file-errors';
import { ensureFolder } from '../services/folders';
import type { Arguments } from './arguments';
import { namesIn } from './files';
import { exportOptions } from './export-flags';
import { tell } from './terminal';

export class Outputs {
  readonly options: ExportOptions;
  private readonly folder?: string;
  private readonly jobFile?: string;
  private readonly reports: string[];
  private readonly overwrite: boolean;

  constructor(args: Arguments) {
    const save = args.text('save');
    this.options = exportOptions(args);
    this.folder = args.text('out');
    this.jobFile = save && (fileKind(save) === 'job' ? save : save + JOB_EXTENSION);
    this.reports = args.all('report');
    this.overwrite = args.has('overwrite');
    const odd = this.reports.find((path) => !/\.(pdf|csv)$/i.test(path));
    if (odd) throw new InputError(`--report ${odd}: the name must end in .pdf or .csv.`);
  }

  check(): void {
    for (const path of [...(this.jobFile ? [this.jobFile] : []), ...this.reports]) {
      this.refuseToReplace(existsSync(path) && path);
      checkWritable(dirname(path));
    }
    if (!this.folder) return;
    checkWritable(this.folder);
    const [earlier] = this.earlierSheets(this.folder);
    this.refuseToReplace(earlier && join(this.folder, earlier));
  }

  /** If anything cannot be written, the layout is saved elsewhere and the InputError says where. */
  async write(saved: SavedJob & { layout: Layout }): Promise<ExportedFile[]> {
    try {
      if (this.jobFile) await this.writeFile(this.jobFile, writeJobFile(saved));
      const files = this.folder ? await this.writeSheets(this.folder, saved.job, saved.layout) : [];
      for (const path of this.reports) await this.writeFile(path, await this.report(path, saved.job, saved.layout));
      return files;
    } catch (error) {
      if (error instanceof InputError) error.message += await rescue(saved);
      throw error;
    }
  }

  private async writeSheets(folder: string, job: Job, layout: Layout): Promise<ExportedFile[]> {
    const files = exportLayout(job, layout, this.options);
    const names = files.map(({ name }) => name);
    const [taken] = await existingNames(folder, names);
    this.refuseToReplace(taken && join(folder, taken));
    await writeFilesAtomic(folder, files);
    const others = this.earlierSheets(folder).filter((name) => !names.includes(name));
    if (others.length > 0) tell(`Warning: ${folder} also holds sheets of another layout: ${others.join(', ')}.`);
    return files;
  }

  private async report(path: string, job: Job, layout: Layout): Promise<Uint8Array> {
    const { buildReport } = await import('../../src-core/formats/report/report');
    const report = buildReport(job, layout, { unit: this.options.unit });
    if (extname(path).toLowerCase() === '.csv')
      return (await import('../../src-core/formats/report/csv')).reportCsv(report);
    return (await import('../../src-core/formats/report/pdf')).reportPdf(report);
  }

  private async writeFile(path: string, bytes: Uint8Array | string): Promise<void> {
    this.refuseToReplace(existsSync(path) && path);
    await writeAtomic(path, bytes);
  }

  private earlierSheets(folder: string): string[] {
    return namesIn(folder).filter((name) => isExportName(name, this.options));
  }

  private refuseToReplace(existing: string | false | undefined): void {
    if (existing && !this.overwrite)
      throw new InputError(`${existing} already exists. Choose another place, or add --overwrite.`);
  }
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

async function rescue(saved: SavedJob): Promise<string> {
  try {
    const path = join(mkdtempSync(join(tmpdir(), 'nestwright-')), `rescued${JOB_EXTENSION}`);
    await writeAtomic(path, writeJobFile(saved));
    return ` The layout is kept: nestwright nest "${path}" --as-saved --out DIR`;
  } catch {
    return ' The layout could not be kept elsewhere either.';
  }
}
