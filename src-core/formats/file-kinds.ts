export const JOB_EXTENSION = '.nestwright';

export type FileKind = 'drawing' | 'part-list' | 'job';

export const FILE_EXTENSIONS: Record<FileKind, string[]> = {
  drawing: ['.dxf'],
  'part-list': ['.csv', '.tsv', '.txt'],
  job: [JOB_EXTENSION],
};

/** What a file is, going by its name. */
export function fileKind(name: string): FileKind | null {
  const kinds = Object.keys(FILE_EXTENSIONS) as FileKind[];
  return kinds.find((kind) => FILE_EXTENSIONS[kind].some((ending) => name.toLowerCase().endsWith(ending))) ?? null;
}

/** Whether a file is taken along with its folder. Hidden files and stray notes are not. */
export function belongsInFolderImport(name: string): boolean {
  return /^[^.].*\.(dxf|csv)$/is.test(name);
}
