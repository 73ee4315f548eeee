export const JOB_EXTENSION = '.nestwright';

export type FileKind = 'drawing' | 'part-list' | 'job';

export const FILE_EXTENSIONS: Record<FileKind, string[]> = {
  drawing: ['.dxf', '.dwg', '.svg'],
  'part-list': ['.csv', '.tsv', '.txt', '.xlsx', '.xlsm'],
  job: [JOB_EXTENSION],
};

/** What a file is, going by its name. */
export function fileKind(name: string): FileKind | null {
  const kinds = Object.keys(FILE_EXTENSIONS) as FileKind[];
  return kinds.find((kind) => FILE_EXTENSIONS[kind].some((ending) => name.toLowerCase().endsWith(ending))) ?? null;
}

/** Whether a file is taken along with its folder. Hidden files, Excel's lock files and stray notes are not. */
export function belongsInFolderImport(name: string): boolean {
  return !/^(\.|~\$)/.test(name) && (fileKind(name) === 'drawing' || /\.(csv|xlsx)$/i.test(name));
}

/** The endings of CAD programs' own files. Creo adds a version number. */
export const MODEL_ENDING =
  /\.(sld(prt|asm|drw)|ipt|iam|idw|par|psm|dft|(prt|asm|drw)(\.\d+)?|cat(part|product|drawing)|f3[dz]|fcstd|ste?p|ige?s|x_[tb]|sat|3dm|skp|stl)$/i;

/** Which of `FILE_EXTENSIONS.drawing` the name ends in, or '' for none. */
export function drawingEnding(name: string): string {
  return FILE_EXTENSIONS.drawing.find((ending) => name.toLowerCase().endsWith(ending)) ?? '';
}

export function withoutDrawingEnding(name: string): string {
  return name.slice(0, name.length - drawingEnding(name).length);
}

export function lastStep(path: string): string {
  return path.replace(/^.*[\\/]/s, '');
}

/** Folders further up say nothing about the order. */
const NEAR_FOLDERS = 3;

/** A file's name with the nearest folders above it, and `/` between. */
export function pathTail(path: string): string {
  const steps = path.split(/[\\/]/).filter(Boolean);
  return steps.slice(-1 - NEAR_FOLDERS).join('/');
}

/** Keeps a stray video or archive out of memory. Each reader has a limit of its own below this. */
export const MAX_FILE_BYTES = 256 * 2 ** 20;
export const MAX_FOLDER_FILES = 5000;
export const MAX_FOLDER_DEPTH = 8;

export const fileTooLarge = (name: string): string =>
  `${name} is larger than ${MAX_FILE_BYTES / 2 ** 20} MB, and was not read.`;

export const tooManyFiles = (): string =>
  `Only the first ${MAX_FOLDER_FILES} files were read. Add the rest one folder at a time.`;

export const nothingInFolder = (name: string): string =>
  `The folder ${name} holds no drawing (DXF, DWG, SVG) or part list (CSV, Excel).`;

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
