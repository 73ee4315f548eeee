// Which files have been written, and which of them no longer belong to the job.
import { checksum } from '../checksum';
import type { ExportedFile } from '../formats/export/options';
import { copiesByNumber, isCurrent, type JobSheet, jobSheets } from './job-sheets';
import { cutsOf, type FileRecord, type JobState, type Production, withRecords } from './production';

/** The files' `sheets` are indices into `sheets`. A file that takes the name of an earlier one replaces its record. */
export function recordExport(state: JobState, sheets: JobSheet[], files: ExportedFile[], at: number): Production {
  const written = files.map((file): FileRecord => {
    return { name: file.name, at, checksum: checksum(file.bytes), sheets: contentsOf(file, sheets) };
  });
  const names = new Set(files.map(({ name }) => name));
  const held = files.flatMap((file) => file.sheets.map((i) => sheets[i].sheet));
  const production = withRecords(state.production, state.job, held);
  return { ...production, files: [...production.files.filter(({ name }) => !names.has(name)), ...written] };
}

export function contentsOf(file: Pick<ExportedFile, 'sheets'>, sheets: JobSheet[]): FileRecord['sheets'] {
  return file.sheets.map((i) => ({ number: sheets[i].number, copies: sheets[i].sheet.count }));
}

/** 'changed' is a sheet that has been exported before, but with other copies, options or cutting settings. */
export type ExportStatus = 'new' | 'changed' | 'exported';

/** `bytes` are what a file of this sheet alone would hold now. */
export function exportStatus({ files }: Production, sheet: JobSheet, bytes: Uint8Array): ExportStatus {
  const holding = files.filter((file) => !file.removed && file.sheets.some(({ number }) => number === sheet.number));
  if (sheet.file === null) return holding.length > 0 ? 'changed' : 'new';
  const now = checksum(bytes);
  const serves = (file: FileRecord): boolean =>
    file.checksum === now || (file.sheets.length > 1 && file.name === sheet.file);
  return holding.some(serves) ? 'exported' : 'changed';
}

/** Files with copies still uncut that the job no longer wants as they are, or has written again under another name. */
export function withdrawnFiles(state: JobState, sheets = jobSheets(state)): FileRecord[] {
  const copies = copiesByNumber(sheets);
  const files = state.production.files.filter(({ removed }) => !removed);
  const latest = new Map(files.map((file) => [purposeOf(file), file]));
  const wanted = (file: FileRecord): boolean => isCurrent(file, copies) && latest.get(purposeOf(file)) === file;
  return files.filter((file) => !wanted(file) && !file.sheets.every((sheet) => isAllCut(state.production, sheet)));
}

export function isAllCut(production: Production, { number, copies }: FileRecord['sheets'][number]): boolean {
  return cutsOf(production, number).length >= copies;
}

/** A picture of a sheet as SVG does not replace its DXF. */
function purposeOf({ name, sheets }: FileRecord): string {
  return JSON.stringify([name.slice(name.lastIndexOf('.')), sheets]);
}

export function withFilesRemoved(production: Production, names: string[]): Production {
  const files = production.files.map((file) => (names.includes(file.name) ? { ...file, removed: true } : file));
  return { ...production, files };
}
