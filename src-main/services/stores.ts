import { join } from 'node:path';
import * as z from 'zod/mini';
import type { Stored, StoreName } from '../../src-core/bridge';
import { Queue } from '../../src-core/queue';
import { writeAtomic } from './atomic-file';
import { parseAs, readIfThere, setAside } from './own-files';

export const storedSchema = z.object({ version: z.int(), text: z.string() });

type AnyStore = StoreName | 'recent-jobs' | 'folders';

const TITLES: Record<AnyStore, string> = {
  settings: 'The settings file',
  exports: 'The list of exported files',
  'stock-library': 'The stock library',
  'layer-roles': 'The list of layer roles',
  'colour-roles': 'The list of colour roles',
  'list-columns': 'The list of column meanings',
  machines: 'The list of machines',
  materials: 'The list of materials',
  'part-history': 'The list of earlier parts',
  paperwork: 'The file of report settings',
  'recent-jobs': 'The list of recent jobs',
  folders: 'The list of last-used folders',
};

const REASONS = {
  damaged: 'is damaged, so Nestwright starts it afresh',
  newer: 'comes from a newer Nestwright, so this one starts it afresh',
  replaced: 'was also changed by another Nestwright, and this one has replaced it',
};

/** Small versioned texts that outlast a run. Nothing that this host has not read is ever overwritten. */
export class Stores {
  private readonly queue = new Queue();
  private readonly lastSeen = new Map<AnyStore, string>();

  constructor(
    private readonly folder: string,
    private readonly notify: (message: string) => void,
  ) {}

  read(name: AnyStore, newestVersion: number): Promise<Stored | null> {
    return this.queue.run(async () => {
      const content = await readIfThere(this.path(name));
      if (content === null) return null;
      const stored = parseAs(storedSchema, content);
      if (stored && stored.version <= newestVersion) {
        this.lastSeen.set(name, content);
        return stored;
      }
      await this.moveAside(name, stored ? 'newer' : 'damaged');
      return null;
    });
  }

  /** For the host's own stores, which hold JSON at version 1. */
  async readJson<T>(name: AnyStore, schema: z.ZodMiniType<T>): Promise<T | null> {
    const stored = await this.read(name, 1);
    const value = stored && parseAs(schema, stored.text);
    if (stored && value === null) await this.setAside(name);
    return value;
  }

  write(name: AnyStore, { version, text }: Stored): Promise<void> {
    return this.queue.run(async () => {
      const content = JSON.stringify({ version, text });
      const onDisk = await readIfThere(this.path(name));
      if (onDisk !== null && onDisk !== content && onDisk !== this.lastSeen.get(name)) {
        await this.moveAside(name, 'replaced');
      }
      await writeAtomic(this.path(name), content);
      this.lastSeen.set(name, content);
    });
  }

  setAside(name: AnyStore): Promise<void> {
    return this.queue.run(async () => {
      if ((await readIfThere(this.path(name))) !== null) await this.moveAside(name, 'damaged');
    });
  }

  /** Waits for the writes asked for so far. */
  settled(): Promise<void> {
    return this.queue.run(() => undefined);
  }

  private path(name: AnyStore): string {
    return join(this.folder, `${name}.json`);
  }

  private async moveAside(name: AnyStore, why: keyof typeof REASONS): Promise<void> {
    const kept = await setAside(this.path(name), why);
    this.notify(`${TITLES[name]} ${REASONS[why]}. The old file is kept as ${kept}.`);
  }
}
