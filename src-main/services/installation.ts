import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { version } from '../../package.json';

export const VERSION: string = version;

/** This file and every bundle that holds it lie two folders below the root. */
export const APP_ROOT = resolve(dirname(fileURLToPath(import.meta.url)), '..', '..');

export const PAGE_FOLDER = join(APP_ROOT, 'out', 'renderer');

/** Worker threads have not always been able to start from an asar archive, so a package holds the solver beside it. */
export const SOLVER_FILE = join(APP_ROOT.replace(/\.asar$/, '.asar.unpacked'), 'out', 'node', 'solver.js');

/** Electron's `userData`, so that both fronts share settings, stock and recovery. */
export function dataFolder(): string {
  const { NESTWRIGHT_DATA, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (NESTWRIGHT_DATA) return resolve(NESTWRIGHT_DATA);
  if (process.platform === 'win32') return join(APPDATA || join(homedir(), 'AppData', 'Roaming'), 'Nestwright');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support', 'Nestwright');
  return join(XDG_CONFIG_HOME || join(homedir(), '.config'), 'Nestwright');
}
