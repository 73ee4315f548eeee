// Reading what the operator picked, dropped or opened from the desktop.
import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import type { PickedFiles } from '../../src-core/bridge';
import { noFiles } from '../../src-core/bridge-wire';
import * as kinds from '../../src-core/formats/file-kinds';
import { listedFileFinder } from '../../src-core/formats/part-list/part-list';
import { InputError } from '../../src-core/input-error';
import { explainFileError } from './file-errors';
import type { Handles } from './handles';

export async function readBounded(path: string): Promise<Buffer> {
  try {
    const found = await stat(path);
    if (!found.isFile()) throw new InputError(`${path} is not a file.`);
    if (found.size > kinds.MAX_FILE_BYTES) throw new InputError(kinds.fileTooLarge(path));
    return await readFile(path);
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

/** A folder stands for the drawings and part lists in it. A file that cannot be read does not hold up the rest. */
export async function readPaths(paths: string[], handles: Handles): Promise<PickedFiles> {
  const picked = noFiles();
  for (const path of paths) {
    const isFolder = (await stat(path).catch(() => null))?.isDirectory();
    const files = isFolder ? await listFolder(path, picked.problems) : [path];
    if (files.length === 0) picked.problems.push(kinds.nothingInFolder(basename(path)));
    for (const file of files) await add(picked, basename(file), file, handles);
  }
  return picked;
}

/** Names are matched against a listing, never joined to a path, so a part list cannot reach out of its folder. */
export async function readSiblings(partList: string, names: string[], handles: Handles): Promise<PickedFiles> {
  const picked = noFiles();
  const find = await drawingFinder(dirname(partList));
  for (const name of new Set(names)) for (const path of find(name)) await add(picked, name, path, handles);
  return picked;
}

/** Gives the paths of the drawings, in this folder or below, that a part list's row may mean. */
export async function drawingFinder(folder: string): Promise<(listed: string) => string[]> {
  const drawings = (await listFolder(folder, [])).filter((path) => kinds.fileKind(path) === 'drawing');
  const find = listedFileFinder(drawings.map((path) => relative(folder, path)));
  return (listed) => find(listed).map((path) => join(folder, path));
}

async function add(picked: PickedFiles, name: string, path: string, handles: Handles): Promise<void> {
  try {
    // A copy: a small Buffer shares its memory with others, and IPC would send all of it.
    const bytes = new Uint8Array(await readBounded(path));
    picked.files.push({ name, bytes, path: kinds.pathTail(path), handle: handles.grant(path) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    picked.problems.push(error.message);
  }
}

/** Nearest first. Links to folders are not followed. */
async function listFolder(root: string, problems: string[]): Promise<string[]> {
  const files: string[] = [];
  const pending = [{ folder: root, depth: 0 }];
  for (const { folder, depth } of pending) {
    const entries = await readdir(folder, { withFileTypes: true }).catch((error: unknown) => {
      problems.push((explainFileError(error, 'read', folder) as Error).message);
      return [];
    });
    for (const entry of entries.sort((a, b) => a.name.localeCompare(b.name))) {
      const path = join(folder, entry.name);
      if (!entry.isDirectory()) {
        if (kinds.belongsInFolderImport(entry.name)) files.push(path);
      } else if (depth < kinds.MAX_FOLDER_DEPTH && !entry.name.startsWith('.')) {
        pending.push({ folder: path, depth: depth + 1 });
      }
    }
    if (files.length > kinds.MAX_FOLDER_FILES) {
      problems.push(kinds.tooManyFiles());
      break;
    }
  }
  return files.slice(0, kinds.MAX_FOLDER_FILES);
}
