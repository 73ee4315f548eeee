import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

/** Running processes, as [id, parent's id]. One that has ended but is not yet reaped does not count. */
function processes(): number[][] {
  const lines = existsSync('/proc/self/stat')
    ? readdirSync('/proc').flatMap(statusLine)
    : execFileSync('ps', ['-axo', 'pid=,state=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  const rows = lines.map((line) => line.trim().split(/\s+/));
  return rows.filter(([, state]) => !state.startsWith('Z')).map(([pid, , parent]) => [Number(pid), Number(parent)]);
}

function statusLine(entry: string) {
  try {
    return /^\d+$/.test(entry) ? [readFileSync(`/proc/${entry}/stat`, 'utf8').replace(/\(.*\)/s, '')] : [];
  } catch {
    return [];
  }
}

/** Not on Windows. */
export const childrenOf = (pid: number) => processes().flatMap(([id, parent]) => (parent === pid ? [id] : []));

/** Not on Windows. */
export const isRunning = (pid: number) => processes().some(([id]) => id === pid);

/** For `expect.poll`: long enough for a loaded machine. */
export const PATIENTLY = { timeout: 60_000, interval: 25 };
