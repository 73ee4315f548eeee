// Results go to standard output. Progress, warnings and errors go to standard error.
const BAR_CELLS = 20;
const CLEAR_LINE = '\r\x1b[K';

let barShown = false;

/** Names come from users' files, and must not be able to move the cursor or recolour the terminal. */
function plain(line: string): string {
  return line.replace(/\p{Cc}+/gu, ' ');
}

export function print(lines: string[]): void {
  process.stdout.write(lines.map((line) => `${plain(line)}\n`).join(''));
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function tell(message: string): void {
  clearProgress();
  process.stderr.write(`${plain(message)}\n`);
}

/** Only on a terminal. A search with no time limit has no share to show. */
export function showProgress(share: number | null, text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  const filled = Math.round(Math.min(1, share ?? 0) * BAR_CELLS);
  const bar = share === null ? '' : `[${'#'.repeat(filled).padEnd(BAR_CELLS, '-')}] `;
  process.stderr.write(CLEAR_LINE + (bar + text).slice(0, (process.stderr.columns || 80) - 1));
  barShown = true;
}

export function clearProgress(): void {
  if (barShown) process.stderr.write(CLEAR_LINE);
  barShown = false;
}
