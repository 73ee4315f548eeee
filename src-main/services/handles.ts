import { randomUUID } from 'node:crypto';
import type { FileHandle } from '../../src-core/bridge';
import { InputError } from '../../src-core/input-error';

/** The files that the operator has chosen. The page can reach these and no others. */
export class Handles {
  private readonly paths = new Map<FileHandle, string>();
  private readonly handles = new Map<string, FileHandle>();

  grant(path: string): FileHandle {
    const handle = this.handles.get(path) ?? randomUUID();
    this.handles.set(path, handle);
    this.paths.set(handle, path);
    return handle;
  }

  pathOf(handle: FileHandle): string {
    const path = this.paths.get(handle);
    if (path === undefined) throw new InputError('Nestwright no longer knows that file. Choose it again.');
    return path;
  }
}
