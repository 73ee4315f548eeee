import { groupBy } from '../../collections';
import type { OrderDetails, Part } from '../../job/part';
import { drawingEnding, FILE_EXTENSIONS, lastStep, MODEL_ENDING, withoutDrawingEnding } from '../file-kinds';
import type { Column } from './columns';
import type { Line } from './grid';
import type { Doubt } from './remarks';

/** Lengths are millimetres. */
export type PlainShape = { kind: 'rectangle'; length: number; width: number } | { kind: 'disc'; diameter: number };

/** What a row asks for. A file's name is as written, with `/` between folders: see `listedFileFinder`. */
export type RowSource = { kind: 'file'; file: string } | PlainShape;

export interface PartRow {
  /** As a spreadsheet numbers it. */
  row: number;
  source: RowSource;
  /** What else its drawing may be called, in the order to try. A drawing that is found comes before a plain shape. */
  otherNames: string[];
  /** The size that the row gives beside a file. */
  statedShape?: PlainShape;
  /** Empty when a file's parts should keep their own names. */
  name: string;
  /** For a file: how many of each part in it. */
  quantity: number;
  /** The row gives no quantity. */
  uncounted?: boolean;
  /** It has a part number, so it is likelier to have a drawing than to be a plain shape. */
  numbered?: boolean;
  /** Why it is no fault if it has no drawing, as in "it is bought in". */
  notFromSheet?: string;
  /** Only what the row states. */
  settings: Partial<Pick<Part, 'material' | 'thickness' | 'rotation' | 'priority' | 'mirror' | 'filler'>> &
    OrderDetails;
}

/** Each message names the list. */
export interface PartList {
  /** The file's, with the sheet where a workbook has several. */
  name: string;
  rows: PartRow[];
  /** Parts may be missing because of these. */
  problems: string[];
  doubts: Doubt[];
  /** What was passed over with good reason. */
  notes: string[];
  /** Of a workbook. */
  sheet?: string;
  /** Of a text that is not Unicode. */
  codePage?: string;
  /** As a spreadsheet numbers it, or 0 if there are no headings. */
  headingRow: number;
  /** From left to right. */
  columns: Column[];
  /** The rows below the headings, as written. */
  lines: (Line & { leftOut?: string })[];
}

/** CAD programs add these to a part's name in a flat pattern's file, or in a bill of materials. */
const FLAT_PATTERN = /^(flat[ _-]?pattern|abwicklung)( of |[ _-]+)|[ _-]+\(?(flat([ _-]?pattern)?|abwicklung)\)?$/g;
const OCCURRENCE = /( v\d+)?(:\d+| ?<[^<>]*>)*$/;

/** In lower case, with `/` between folders and without the ending of a drawing or a model. */
function plainPath(path: string): string {
  const plain = path.normalize().toLowerCase().replaceAll('\\', '/');
  return withoutDrawingEnding(plain.replace(/^(\.\/)+/, '')).replace(MODEL_ENDING, '');
}

/** Also without what programs add to a name, and without the leading zeros that spreadsheets drop. */
function looseName(name: string): string {
  const bare = name.replace(OCCURRENCE, '').replace(FLAT_PATTERN, '');
  return bare.replace(/[\s_/-]+/g, '-').replace(/^0+(?=\d+$)/, '');
}

/**
 * Gives the files that a row may mean: by path, then by name alone, in any case and with any ending or none. A file wins
 * over those in deeper folders, and then by its format. More than one means that the row is ambiguous.
 */
export function listedFileFinder(files: readonly string[]): (listed: string) => string[] {
  const entries = [...new Set(files)].map((file) => ({ file, path: plainPath(file) }));
  const byName = groupBy(entries, ({ path }) => lastStep(path));
  const byLooseName = groupBy(entries, ({ path }) => looseName(lastStep(path)));
  return (listed) => {
    const wanted = plainPath(listed);
    const ending = drawingEnding(listed);
    const loose = ending ? undefined : byLooseName.get(looseName(wanted));
    const named = byName.get(lastStep(wanted)) ?? loose ?? [];
    if (named.some(({ file }) => file === listed)) return [listed];
    const onPath = named.filter(({ path }) => `/${path}`.endsWith(`/${wanted}`));
    let found = onPath.length > 0 ? onPath : named;
    const preferences: ((entry: (typeof entries)[number]) => number)[] = [
      ({ file }) => Number(drawingEnding(file) !== ending),
      ({ path }) => path.split('/').length,
      ({ file }) => FILE_EXTENSIONS.drawing.indexOf(drawingEnding(file)),
    ];
    for (const rankOf of preferences) {
      const best = Math.min(...found.map(rankOf));
      found = found.filter((entry) => rankOf(entry) === best);
    }
    return found.map(({ file }) => file);
  };
}
