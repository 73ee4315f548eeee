import { appendFileSync, readFileSync, renameSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ensureFolder } from './folders';

const MAX_LOG_BYTES = 2 ** 20;
const MAX_ENTRY_CHARS = 8000;

/** A local text file, with one earlier file kept. It never throws: a full disk must not fail the work it describes. */
export class Log {
  readonly path: string;

  constructor(dataFolder: string) {
    this.path = join(dataFolder, 'logs', 'nestwright.log');
  }

  write(level: 'info' | 'error', message: string): void {
    // Indented, a line break in a part's name cannot pass for an entry.
    const text = message
      .slice(0, MAX_ENTRY_CHARS)
      .trimEnd()
      .replace(/\r\n?|\n/g, '\n    ');
    try {
      ensureFolder(dirname(this.path));
      const size = statSync(this.path, { throwIfNoEntry: false })?.size ?? 0;
      if (size > MAX_LOG_BYTES) renameSync(this.path, `${this.path}.old`);
      appendFileSync(this.path, `${new Date().toISOString()} [${process.pid}] ${level} ${text}\n`);
    } catch {
      // There is nowhere left to report it.
    }
  }

  error(context: string, error: unknown): void {
    this.write('error', `${context}: ${error instanceof Error ? (error.stack ?? error.message) : String(error)}`);
  }

  tail(lines: number): string {
    try {
      return readFileSync(this.path, 'utf8').trimEnd().split('\n').slice(-lines).join('\n');
    } catch {
      return '(no log)';
    }
  }
}
