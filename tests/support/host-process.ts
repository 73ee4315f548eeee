import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { ROOT } from '../../build/project.mjs';

export const CLI = join(ROOT, 'out', 'node', 'cli.js');

export type HostProcess = Awaited<ReturnType<typeof startHost>>;

/** Starts the built browser front, as `nestwright --browser` does. */
export async function startHost(dataFolder: string, { cli = CLI, args = ['--browser', '--no-open'], env = {} } = {}) {
  const child = spawn(process.execPath, [cli, ...args], {
    env: { ...process.env, NESTWRIGHT_DATA: dataFolder, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(child, 'exit');
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (data) => {
      const found = /http:\S+(?=\s)/.exec((output += data));
      if (found) resolve(found[0]);
    });
    void exited.then(() => reject(new Error(`The host ended before it gave an address: ${output}`)));
  });
  return {
    url,
    pid: child.pid!,
    output: () => output,
    /** Gives the exit code. */
    async kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
