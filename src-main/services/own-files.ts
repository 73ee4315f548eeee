// The JSON files that the host keeps in its data folder.
import { readFile, rename } from 'node:fs/promises';
import type { ZodMiniType } from 'zod/mini';
import { parseJson } from '../../src-core/formats/text/json';
import { errorCode, explainFileError } from './file-errors';

/** Null when there is no such file. */
export async function readIfThere(path: string): Promise<string | null> {
  try {
    return await readFile(path, 'utf8');
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes(errorCode(error) ?? '')) return null;
    throw explainFileError(error, 'read', path);
  }
}

/** Null when the text is not JSON of that shape. */
export function parseAs<T>(schema: ZodMiniType<T>, text: string): T | null {
  return schema.safeParse(parseJson(text)).data ?? null;
}

/** Moves a file out of use, and gives its new path. */
export async function setAside(path: string, why: string): Promise<string> {
  const kept = `${path}.${why}-${new Date().toISOString().replace(/[:.]/g, '-')}`;
  await rename(path, kept).catch((error: unknown) => Promise.reject(explainFileError(error, 'write', kept)));
  return kept;
}
