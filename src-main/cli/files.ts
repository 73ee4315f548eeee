import { readdirSync, statSync } from 'node:fs';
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
