import { spawn, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Electron's installer states this need. The app inside Electron brings its own Node. */
const INSTALLER_NODE = [22, 12];
const DOWNLOAD_TIMEOUT_MS = 600_000;
/** An Electron that fails sooner than this never showed its window. */
const START_UP_MS = 10_000;

export interface Machine {
  platform: string;
  nodeVersion: string;
  env: NodeJS.ProcessEnv;
}

function thisMachine(): Machine {
  return { platform: process.platform, nodeVersion: process.versions.node, env: process.env };
}

export function hasDisplay({ platform, env } = thisMachine()): boolean {
  return platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Reads the package's own record. Importing the package would start a download. */
export function electronBinary(root: string): string | null {
  const folder = join(root, 'node_modules', 'electron');
  const record = join(folder, 'path.txt');
  const binary = existsSync(record) ? join(folder, 'dist', readFileSync(record, 'utf8').trim()) : null;
  return binary && existsSync(binary) ? binary : null;
}

/** Runs the app in Electron until it closes, and gives the exit status. Where it cannot, it gives the reason. */
export async function runInElectron(root: string, machine = thisMachine()): Promise<number | string> {
  if (!hasDisplay(machine)) return 'there is no display';
  const obstacle = electronBinary(root) ? null : download(root, machine);
  const binary = electronBinary(root);
  if (!binary) return obstacle ?? 'its download failed';

  const startedAt = Date.now();
  // Editors built on Electron leave this set in their terminals, and it would turn the app into plain Node.
  const child = spawn(binary, [root], { stdio: 'inherit', env: { ...machine.env, ELECTRON_RUN_AS_NODE: undefined } });
  return new Promise((resolve) => {
    child.on('error', (error) => resolve(`it did not start: ${error.message}`));
    child.on('exit', (code, signal) => {
      if (code === 0 || signal === 'SIGINT' || signal === 'SIGTERM') resolve(0);
      else resolve(Date.now() - startedAt < START_UP_MS ? `it did not start: ${signal ?? `exit code ${code}`}` : 1);
    });
  });
}

/** Gives the reason, if it does not even try. */
function download(root: string, { nodeVersion, env }: Machine): string | null {
  const installer = join(root, 'node_modules', 'electron', 'install.js');
  if (!existsSync(installer)) return 'it is not part of this installation';
  const [major, minor] = nodeVersion.split('.').map(Number);
  if ((major - INSTALLER_NODE[0] || minor - INSTALLER_NODE[1]) < 0) {
    return `its installer needs Node ${INSTALLER_NODE.join('.')} or later, and this is ${nodeVersion}`;
  }
  console.error('Downloading Electron, once...');
  spawnSync(process.execPath, [installer], { stdio: 'ignore', timeout: DOWNLOAD_TIMEOUT_MS, env });
  return null;
}
