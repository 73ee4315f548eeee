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

/** Keeps a stray video or archive out of memory. Each reader has a limit of its own below this. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const MAX_FOLDER_FILES = 5000;
export const MAX_FOLDER_DEPTH = 8;

export const fileTooLarge = (name: string): string =>
  `${name} is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, and was not read.`;

export const tooManyFiles = (): string =>
  `Only the first ${MAX_FOLDER_FILES} files were read. Add the rest one folder at a time.`;

export const nothingInFolder = (name: string): string => `The folder ${name} holds no DXF drawing or CSV part list.`;

/** Makes any text a name that every system accepts, short enough in UTF-8 to take an extension. */
export function safeFileStem(text: string, fallback: string): string {
  const cleaned = [...text.replace(/[\p{Cc}<>:"/\\|?*]+/gu, ' ')].slice(0, 60).join('');
  const stem = cleaned.replace(/^[\s.]+|[\s.]+$/g, '') || fallback;
  return /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(stem) ? `_${stem}` : stem;
}

/** From a job's name, or from its file's. */
export function jobFileName(name: string): string {
  return safeFileStem(fileKind(name) === 'job' ? name.slice(0, -JOB_EXTENSION.length) : name, 'Job') + JOB_EXTENSION;
}
