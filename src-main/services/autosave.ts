import { randomUUID } from 'node:crypto';
import { readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import * as z from 'zod/mini';
import type { Autosave, JobDocument } from '../../src-core/bridge';
import { JOB_EXTENSION } from '../../src-core/formats/file-kinds';
import { Queue } from '../../src-core/queue';
import { writeAtomic } from './atomic-file';
import type { Handles } from './handles';
import { parseAs, readIfThere, setAside } from './own-files';

const FILE_NAME = /^(\d+)-[\da-f-]{36}\.json$/;
const HEARTBEAT_MS = 5000;
const SILENT_AFTER_MS = 30_000;

const recordSchema = z.object({
  version: z.literal(1),
  name: z.string(),
  path: z.nullable(z.string()),
  savedAt: z.number(),
  text: z.string(),
});

/**
 * Each running host has a file of its own, named after its process, and touches it as a sign of life: after a power
 * cut the same process id may belong to another program. A file without a living owner is there to be recovered.
 */
export class Autosaves {
  private readonly queue = new Queue();
  private readonly own: string;
  private readonly heartbeat = setInterval(() => void this.touch(), HEARTBEAT_MS).unref();

  constructor(
    private readonly folder: string,
    private readonly handles: Handles,
    private readonly notify: (message: string) => void,
  ) {
    this.own = join(folder, `${process.pid}-${randomUUID()}.json`);
  }

  write({ name, text, handle }: JobDocument): Promise<void> {
    const path = handle === null ? null : this.handles.pathOf(handle);
    const record: z.infer<typeof recordSchema> = { version: 1, name, path, savedAt: Date.now(), text };
    return this.queue.run(() => writeAtomic(this.own, JSON.stringify(record)));
  }

  clear(): Promise<void> {
    return this.queue.run(() => rm(this.own, { force: true }));
  }

  recover(): Promise<Autosave | null> {
    return this.queue.run(async () => {
      const own = await this.readOwn(false);
      if (own) return own;
      for (const orphan of await this.orphans()) {
        // Of two hosts that start together, only one can win the rename.
        await rename(orphan, this.own).catch(() => undefined);
        await this.touch();
        const recovered = await this.readOwn(true);
        if (!recovered) continue;
        // The page may not understand the job, and its next autosave would then replace the only copy.
        await writeAtomic(join(this.folder, `last-recovered${JOB_EXTENSION}`), recovered.text).catch(() => undefined);
        return recovered;
      }
      return null;
    });
  }

  /** Leaves the file for the next run. */
  close(): Promise<void> {
    return this.queue.run(() => clearInterval(this.heartbeat));
  }

  private async touch(): Promise<void> {
    await utimes(this.own, new Date(), new Date()).catch(() => undefined);
  }

  private async readOwn(fromEarlierRun: boolean): Promise<Autosave | null> {
    const content = await readIfThere(this.own);
    if (content === null) return null;
    const record = parseAs(recordSchema, content);
    if (!record) {
      const kept = await setAside(this.own, 'unreadable');
      this.notify(`An autosaved job is damaged or comes from a newer Nestwright. It is kept as ${kept}.`);
      return null;
    }
    const { name, text, savedAt, path } = record;
    return { name, text, savedAt, fromEarlierRun, handle: path === null ? null : this.handles.grant(path) };
  }

  /** Newest first. */
  private async orphans(): Promise<string[]> {
    const found: { path: string; touchedAt: number }[] = [];
    for (const name of await readdir(this.folder).catch(() => [])) {
      const owner = FILE_NAME.exec(name)?.[1];
      const path = join(this.folder, name);
      const touchedAt = (await stat(path).catch(() => null))?.mtimeMs;
      if (!owner || touchedAt === undefined) continue;
      if (!isRunning(Number(owner)) || Date.now() - touchedAt > SILENT_AFTER_MS) found.push({ path, touchedAt });
    }
    return found.sort((a, b) => b.touchedAt - a.touchedAt).map(({ path }) => path);
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    // "Not permitted" too means that the id no longer belongs to a host of this user.
    return false;
  }
}
