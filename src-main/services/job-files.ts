import { randomUUID } from 'node:crypto';
import { stat } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import * as z from 'zod/mini';
import type { JobDocument, JobRef, RecentJob } from '../../src-core/bridge';
import { jobFileName } from '../../src-core/formats/file-kinds';
import { Queue } from '../../src-core/queue';
import { writeAtomic } from './atomic-file';
import type { Handles } from './handles';
import { readBounded } from './read-files';
import type { Stores } from './stores';

const MAX_RECENT = 12;
const recentSchema = z.array(z.object({ path: z.string(), usedAt: z.number() }));

export interface JobFilesOptions {
  /** Where jobs with no place of their own are kept. */
  copiesFolder: string;
  stores: Stores;
  handles: Handles;
  /** Asks where to save, and gives null if cancelled. A front without it saves only copies. */
  choosePath?: (suggestion: string) => Promise<string | null>;
  notify(message: string): void;
}

/** Opens and saves jobs, whose text means nothing here, and keeps the list of recent ones. */
export class JobFiles {
  private readonly queue = new Queue();
  private readonly modifiedWhenSeen = new Map<string, number | null>();

  constructor(private readonly options: JobFilesOptions) {}

  async recent(): Promise<RecentJob[]> {
    return (await this.queue.run(() => this.readRecent())).map(({ path, usedAt }) => ({
      ...this.refer(path),
      folder: this.isCopy(path) ? null : dirname(path),
      usedAt,
    }));
  }

  async open(path: string): Promise<JobDocument> {
    return { ...this.refer(path), text: new TextDecoder().decode(await readBounded(path)) };
  }

  remember(job: JobDocument): Promise<JobRef> {
    return this.queue.run(async () => {
      return this.noteUse(job.handle === null ? await this.copyOf(job) : this.options.handles.pathOf(job.handle));
    });
  }

  async save(job: JobDocument): Promise<JobRef | null> {
    const { choosePath } = this.options;
    const chosen = await this.queue.run(() => this.pathToSaveOver(job));
    const path = chosen ?? (choosePath ? await choosePath(jobFileName(job.name)) : this.newCopyPath(job));
    if (path === null) return null;
    return this.queue.run(async () => {
      await writeAtomic(path, job.text);
      return this.noteUse(path);
    });
  }

  /** Waits for the saves under way. */
  settled(): Promise<void> {
    return this.queue.run(() => undefined);
  }

  private async pathToSaveOver({ handle }: JobDocument): Promise<string | null> {
    if (handle === null) return null;
    const path = this.options.handles.pathOf(handle);
    // The browser front writes only its copies, and the desktop never hides a job among them.
    if (this.isCopy(path) === Boolean(this.options.choosePath)) return null;
    const [seen, now] = [this.modifiedWhenSeen.get(path), await modifiedAt(path)];
    if (seen === undefined || now === null || seen === now) return path;
    this.options.notify(`${basename(path)} was changed elsewhere since you opened it, so it was not saved over.`);
    return null;
  }

  private async copyOf(job: JobDocument): Promise<string> {
    for (const { path } of await this.readRecent()) {
      if (!this.isCopy(path) || basename(path) !== jobFileName(job.name)) continue;
      if ((await this.open(path).catch(() => null))?.text === job.text) return path;
    }
    const path = this.newCopyPath(job);
    await writeAtomic(path, job.text);
    return path;
  }

  private newCopyPath({ name }: JobDocument): string {
    return join(this.options.copiesFolder, randomUUID(), jobFileName(name));
  }

  private isCopy(path: string): boolean {
    return path.startsWith(this.options.copiesFolder + sep);
  }

  private refer(path: string): JobRef {
    return { name: basename(path), handle: this.options.handles.grant(path) };
  }

  private async readRecent(): Promise<z.infer<typeof recentSchema>> {
    return (await this.options.stores.readJson('recent-jobs', recentSchema)) ?? [];
  }

  private async noteUse(path: string): Promise<JobRef> {
    this.modifiedWhenSeen.set(path, await modifiedAt(path));
    try {
      const others = (await this.readRecent()).filter((entry) => entry.path !== path);
      const text = JSON.stringify([{ path, usedAt: Date.now() }, ...others].slice(0, MAX_RECENT));
      await this.options.stores.write('recent-jobs', { version: 1, text });
    } catch (error) {
      // The job itself is open or saved, and must not be reported as failed.
      this.options.notify(`The list of recent jobs was not updated. ${(error as Error).message}`);
    }
    return this.refer(path);
  }
}

async function modifiedAt(path: string): Promise<number | null> {
  return (await stat(path).catch(() => null))?.mtimeMs ?? null;
}
