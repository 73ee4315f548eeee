import type { ZodMiniType } from 'zod/mini';
import type { StoreName } from '../../src-core/bridge';
import { Queue } from '../../src-core/queue';
import { host } from './host';
import { showError } from './notices.svelte';

/** A value that outlasts the run. Each change is made again on what is stored, which another window may have changed. */
export class Remembered<T> {
  value: T;
  private readonly queue = new Queue();
  private unwritten: ((old: T) => T)[] = [];

  constructor(
    private readonly name: StoreName,
    private readonly schema: ZodMiniType<T>,
    private readonly initial: T,
    /** Each turns what one version stored into the next version, starting from version 1. */
    private readonly migrations: ((old: unknown) => unknown)[] = [],
  ) {
    this.value = $state.raw(initial);
  }

  load(): Promise<void> {
    return this.queue.run(async () => this.show(await this.read())).catch(showError);
  }

  /** Shows at once, and says whether it was written. If not, it holds for this run, and goes along with the next. */
  async change(edit: (old: T) => T): Promise<boolean> {
    this.value = edit(this.value);
    this.unwritten.push(edit);
    try {
      await this.queue.run(() => this.write());
      return true;
    } catch (error) {
      showError(error);
      return false;
    }
  }

  private get version(): number {
    return this.migrations.length + 1;
  }

  private async write(): Promise<void> {
    const count = this.unwritten.length;
    if (count === 0) return;
    const value = this.unwritten.slice(0, count).reduce<T>((old, edit) => edit(old), await this.read());
    await host.writeStore(this.name, { version: this.version, text: JSON.stringify(value) });
    this.unwritten.splice(0, count);
    this.show(value);
  }

  private show(stored: T): void {
    this.value = this.unwritten.reduce((old, edit) => edit(old), stored);
  }

  private async read(): Promise<T> {
    const stored = await host.readStore(this.name, this.version);
    if (!stored) return this.initial;
    try {
      const due = this.migrations.slice(stored.version - 1);
      return this.schema.parse(due.reduce<unknown>((old, migrate) => migrate(old), JSON.parse(stored.text)));
    } catch {
      await host.setStoreAside(this.name);
      return this.initial;
    }
  }
}
