import type { Part } from '../../job/part';

/** What a row asks for. Lengths are millimetres. */
export type RowSource =
  /** The name as written, with `/` between folders. It may lack `.dxf`: see `findListedFile`. */
  { kind: 'file'; file: string } | { kind: 'rectangle'; length: number; width: number };

export interface PartRow {
  /** As a spreadsheet numbers it. */
  row: number;
  source: RowSource;
  /** Empty when a file's parts should keep their own names. */
  name: string;
  /** For a file: how many of each part in it. */
  quantity: number;
  /** Only what the row states. */
  settings: Partial<Pick<Part, 'material' | 'thickness' | 'rotation' | 'priority' | 'mirror' | 'filler'>>;
}

export interface PartList {
  rows: PartRow[];
  /** One message for each bad row, naming the file, the row and the cause. */
  problems: string[];
}

/** Which of the files at hand a row means: by path, then by name alone, in any case, with or without `.dxf`. */
export function findListedFile(listed: string, files: readonly string[]): string | undefined {
  const plain = (path: string): string =>
    path
      .normalize()
      .toLowerCase()
      .replaceAll('\\', '/')
      .replace(/\.dxf$/, '');
  const last = (path: string): string | undefined => plain(path).split('/').at(-1);
  return (
    files.find((file) => file === listed) ??
    files.find((file) => `/${plain(file)}`.endsWith(`/${plain(listed)}`)) ??
    files.find((file) => last(file) === last(listed))
  );
}
