import type { NamedBytes } from '../../src-core/bridge';
import type { ImportOptions } from '../../src-core/drawing/options';
import { wordsOf } from '../../src-core/input-error';
import { importThreads } from '../../src-core/intake/import-threads';
import type { ImportResult } from '../../src-core/intake/intake';
import { type Message, messageText, say } from '../../src-core/message';
import { Background, reader } from './background';

/** Imports drawings on as many workers as pay. Those beyond `reader` end with the import. */
export class ImportPool {
  private helpers: Background[] = [];
  private cancelled = false;

  /** In the order of `files`. After `cancel` some are missing. */
  async run(
    files: NamedBytes[],
    options: ImportOptions,
    onstart: (file: NamedBytes, count: number) => void,
  ): Promise<ImportResult[]> {
    const sizeAt = (i: number): number => files[i].bytes.length;
    // Taken from the end, so the largest go first and no worker starts a long file as the others end.
    const waiting = [...files.keys()].sort((a, b) => sizeAt(a) - sizeAt(b));
    const threads = importThreads(waiting.map(sizeAt), navigator.hardwareConcurrency);
    this.helpers = Array.from({ length: threads - 1 }, () => new Background());
    const results: ImportResult[] = [];
    const work = async (worker: Background): Promise<void> => {
      for (let i; !this.cancelled && (i = waiting.pop()) !== undefined;) {
        onstart(files[i], files.length - waiting.length);
        results[i] = await importOn(worker, files[i], options);
      }
    };
    await Promise.all([reader, ...this.helpers].map(work));
    for (const helper of this.helpers) helper.cancel('Finished.');
    return results;
  }

  cancel(): void {
    this.cancelled = true;
    for (const worker of [reader, ...this.helpers]) worker.cancel('Cancelled.');
  }
}

async function importOn(
  worker: Background,
  { name, bytes }: NamedBytes,
  options: ImportOptions,
): Promise<ImportResult> {
  try {
    return { drawing: await worker.run('importDrawing', name, bytes, options) };
  } catch (error) {
    return { error: aboutFile(name, error) };
  }
}

/** The error's words, with the file's name in front unless they have it. */
export function aboutFile(name: string, error: unknown): Message {
  const words = wordsOf(error);
  return messageText(words).includes(name) ? words : say`${name}: ${words}`;
}
