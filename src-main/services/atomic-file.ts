// Whenever the host is killed or the power fails, a file holds all of its old content or all of its new.
import { randomUUID } from 'node:crypto';
import { access, constants, open, readdir, realpath, rename, rm, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../src-core/input-error';
import { errorCode, explainFileError } from './file-errors';
import { ensureFolder } from './folders';

export interface FileToWrite {
  name: string;
  bytes: Uint8Array | string;
}

const DRAFT_NAME = /^\.nestwright-[\da-f-]{36}\.tmp$/;
const ABANDONED_AFTER_MS = 3_600_000;

export function writeAtomic(path: string, bytes: Uint8Array | string): Promise<void> {
  return writeFilesAtomic(dirname(path), [{ name: basename(path), bytes }]);
}

/** Makes the folder if need be. Nothing is replaced until every file is safely on the disk. */
export async function writeFilesAtomic(folder: string, files: FileToWrite[]): Promise<void> {
  const drafts: { draft: string; target: string }[] = [];
  let target = folder;
  try {
    ensureFolder(folder);
    for (const { name, bytes } of files) {
      const path = pathInFolder(folder, name);
      target = await realpath(path).catch(() => path);
      const draft = join(dirname(target), `.nestwright-${randomUUID()}.tmp`);
      drafts.push({ draft, target });
      await writeDraft(draft, bytes, await modeToKeep(target));
    }
    for (const next of drafts) await replace(next.draft, (target = next.target));
  } catch (error) {
    await Promise.allSettled(drafts.map(({ draft }) => rm(draft, { force: true })));
    throw explainFileError(error, 'write', target);
  }
  // The files are in place, and not every system can sync a folder.
  await Promise.allSettled([syncFolder(folder), removeAbandonedDrafts(folder)]);
}

/** Those of `names` that writing would replace. */
export async function existingNames(folder: string, names: string[]): Promise<string[]> {
  const found = await Promise.allSettled(names.map((name) => access(pathInFolder(folder, name))));
  return names.filter((_, index) => found[index].status === 'fulfilled');
}

function pathInFolder(folder: string, name: string): string {
  if (name !== basename(name) || /^\.{0,2}$/.test(name)) throw new InputError(`"${name}" is not a file name.`);
  return join(folder, name);
}

/** A rename would replace a read-only file, and reset the permissions of any other. */
async function modeToKeep(target: string): Promise<number | null> {
  const existing = await stat(target).catch(() => null);
  if (!existing) return null;
  if (!existing.isFile()) throw new InputError(`Cannot write ${target}: a folder or a device has that name.`);
  await access(target, constants.W_OK);
  return existing.mode & 0o777;
}

async function writeDraft(path: string, bytes: Uint8Array | string, mode: number | null): Promise<void> {
  const file = await open(path, 'wx');
  try {
    await file.writeFile(bytes);
    // Memory sticks and network shares may have no permissions to set.
    if (mode !== null) await file.chmod(mode).catch(() => undefined);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On Windows a virus scanner holds a new file for a moment. */
async function replace(draft: string, target: string, triesLeft = 8): Promise<void> {
  try {
    await rename(draft, target);
  } catch (error) {
    const held = process.platform === 'win32' && ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '');
    if (!held || triesLeft === 0) throw error;
    await sleep(100);
    await replace(draft, target, triesLeft - 1);
  }
}

async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

async function removeAbandonedDrafts(folder: string): Promise<void> {
  for (const name of (await readdir(folder)).filter((entry) => DRAFT_NAME.test(entry))) {
    const path = join(folder, name);
    if (Date.now() - (await stat(path)).mtimeMs > ABANDONED_AFTER_MS) await rm(path);
  }
}
