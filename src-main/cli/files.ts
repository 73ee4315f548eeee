import { lstatSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { explainFileError } from '../services/file-errors';

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw explainFileError(error, 'read', path);
  }
}

export function isFolder(path: string): boolean {
  return reading(path, () => statSync(path).isDirectory());
}

/** Sorted, so that parts get the same ids on every system. Hidden files are left out. */
export function namesIn(folder: string): string[] {
  return reading(folder, () => readdirSync(folder).filter((name) => !name.startsWith('.'))).sort();
}

/** With those in the folders inside it, down to `depth`. Links to folders are not followed. */
export function pathsIn(folder: string, depth: number): string[] {
  const paths = namesIn(folder).map((name) => join(folder, name));
  const descends = (path: string): boolean => depth > 0 && reading(path, () => lstatSync(path).isDirectory());
  return paths.flatMap((path) => (descends(path) ? pathsIn(path, depth - 1) : path));
}
