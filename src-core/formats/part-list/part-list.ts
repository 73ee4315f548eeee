import { groupBy } from '../../collections';
import type { Part } from '../../job/part';

/** What a row asks for. Lengths are millimetres. */
export type RowSource =
  /** The name as written, with `/` between folders. It may lack `.dxf`: see `listedFileFinder`. */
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

/** In lower case, with `/` between folders and without `.dxf`. */
function plainPath(path: string): string {
  return path
    .normalize()
    .toLowerCase()
    .replaceAll('\\', '/')
    .replace(/^(\.\/)+|\.dxf$/g, '');
}

function lastStep(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

/**
 * Gives the files that a row may mean: by path, then by name alone, in any case, with or without `.dxf`. A file wins
 * over those in deeper folders. More than one means that the row is ambiguous.
 */
export function listedFileFinder(files: readonly string[]): (listed: string) => string[] {
  const entries = [...new Set(files)].map((file) => ({ file, path: plainPath(file) }));
  const byName = groupBy(entries, ({ path }) => lastStep(path));
  const depth = ({ path }: { path: string }): number => path.split('/').length;
  return (listed) => {
    const wanted = plainPath(listed);
    const named = byName.get(lastStep(wanted)) ?? [];
    if (named.some(({ file }) => file === listed)) return [listed];
    const onPath = named.filter(({ path }) => `/${path}`.endsWith(`/${wanted}`));
    const found = (onPath.length > 0 ? onPath : named).toSorted((a, b) => depth(a) - depth(b));
    return found.filter((entry) => depth(entry) === depth(found[0])).map(({ file }) => file);
  };
}
