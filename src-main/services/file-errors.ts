import { InputError } from '../../src-core/input-error';

const FULL = 'the disk is full. Free some space or choose another place';
const NO_PERMISSION = 'the file or its folder is read-only, or open in another program';
const MISSING = 'it or its folder is not there. It may have been moved or deleted';
const NOT_A_FOLDER = 'a file is in the way of its folder';

const CAUSES: Record<string, string> = {
  ENOSPC: FULL,
  EDQUOT: FULL,
  EFBIG: 'it is too large for this disk',
  EROFS: 'the disk is read-only. Choose another place',
  EACCES: NO_PERMISSION,
  EPERM: NO_PERMISSION,
  EBUSY: 'it is open in another program',
  ENOENT: MISSING,
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EISDIR: 'it is a folder',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the disk reported a fault',
};

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code;
}

/** Puts a failure of the file system into an operator's words. Any other error passes through. */
export function explainFileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const code = errorCode(error);
  if (typeof code !== 'string') return error;
  const denied = action === 'read' && CAUSES[code] === NO_PERMISSION;
  const cause = denied ? 'you have no permission to read it' : (CAUSES[code] ?? `the system reported ${code}`);
  return new InputError(`Cannot ${action} ${path}: ${cause}.`, { cause: error });
}
