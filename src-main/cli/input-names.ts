// From the names of inputs, on the command line or in a part list, to files.
import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileKind } from '../../src-core/formats/file-kinds';
import { InputError } from '../../src-core/input-error';
import { drawingFinder } from '../services/read-files';
import { wholeOf } from './arguments';
import { isFolder } from './files';

export interface Input {
  path: string;
  copies: number;
  folder: boolean;
}

/** Only what follows the last colon can be a quantity, so C:\parts\a.dxf and C:\parts\a.dxf:12 both work. */
export function inputOf(word: string): Input {
  const [, path = word, copies] = (!existsSync(word) && /^(.{2,}|[^a-z]):([^:\\/]*)$/is.exec(word)) || [];
  return { path, copies: copies === undefined ? 1 : wholeOf(copies, word, 1), folder: isFolder(path) };
}

export function holdsWholeJob({ path, folder }: Input): boolean {
  return !folder && (fileKind(path) === 'job' || /\.json$/i.test(path));
}

export type Locator = (listed: string) => Promise<string>;

/** Finds a part list's drawings where it says, or else by name in its folder and below, as the app does. */
export function drawingLocator(folder: string): Locator {
  let find: ((listed: string) => string[]) | undefined;
  return async (listed) => {
    const direct = resolve(folder, fileKind(listed) === 'drawing' ? listed : `${listed}.dxf`);
    if (existsSync(direct)) return relative('.', direct);
    find ??= await drawingFinder(folder);
    const [found, rival] = find(listed);
    if (!found) throw new InputError(`the drawing "${listed}" was not found. Put it beside the list.`);
    if (rival) throw new InputError(`"${listed}" could be ${found} or ${rival}. Give its folder in the list.`);
    return found;
  };
}
