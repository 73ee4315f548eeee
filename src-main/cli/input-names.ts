// From the names of inputs, on the command line or in a part list, to files.
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { drawingEnding, FILE_EXTENSIONS, fileKind } from '../../src-core/formats/file-kinds';
import type { PartRow } from '../../src-core/formats/part-list/part-list';
import { drawingNames, expectsDrawing } from '../../src-core/intake/intake';
import { drawingFinder } from '../services/read-files';
import { wholeOf } from './arguments';
import { isFolder } from './files';

export interface Input {
  path: string;
  /** Left out when the name has no quantity after it. */
  copies?: number;
  folder: boolean;
}

/** Only what follows the last colon can be a quantity, so C:\parts\a.dxf and C:\parts\a.dxf:12 both work. */
export function inputOf(word: string): Input {
  const [, path = word, copies] = (!existsSync(word) && /^(.{2,}|[^a-z]):([^:\\/]*)$/is.exec(word)) || [];
  return { path, copies: copies === undefined ? undefined : wholeOf(copies, word, 1), folder: isFolder(path) };
}

export function holdsWholeJob({ path, folder }: Input): boolean {
  return !folder && (fileKind(path) === 'job' || /\.json$/i.test(path));
}

/** Gives the paths that a name in a row may mean: where it says, or else by name in the list's folder and below. */
export async function drawingLocator(
  folder: string,
  rows: PartRow[],
): Promise<(listed: string, row: PartRow) => string[]> {
  const atHand = (listed: string): string[] => {
    const endings = drawingEnding(listed) ? [''] : FILE_EXTENSIONS.drawing;
    const paths = endings.map((ending) => resolve(folder, listed + ending));
    return paths.filter(existsSync).slice(0, 1);
  };
  const searches = rows.some((row) => expectsDrawing(row) && atHand(drawingNames(row)[0]).length === 0);
  const search = searches ? await drawingFinder(folder) : undefined;
  return (listed, row) => {
    const direct = atHand(listed);
    const found = direct.length === 0 && search && expectsDrawing(row) ? search(listed) : direct;
    return found.map((path) => relative('.', path));
  };
}
